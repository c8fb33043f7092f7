package org.planish.viewer;

import com.jme3.renderer.Renderer;
import com.jme3.texture.Image;
import com.jme3.util.BufferUtils;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import org.planish.report.draw.Png;

/** Saves what the window shows. */
final class Screenshot {
  private Screenshot() {}

  /** The first of planish-1.png, planish-2.png and so on that the working folder lacks. */
  static Path freeName() {
    int number = 1;
    while (Files.exists(Path.of("planish-" + number + ".png"))) {
      number++;
    }
    return Path.of("planish-" + number + ".png");
  }

  /** Saves the frame that was just drawn, whole or not at all. */
  static void save(Renderer renderer, int width, int height, Path file) throws IOException {
    ByteBuffer bytes = BufferUtils.createByteBuffer(4 * width * height);
    renderer.setViewPort(0, 0, width, height);
    renderer.readFrameBufferWithFormat(null, bytes, Image.Format.RGBA8);
    int[] pixels = new int[width * height];
    for (int i = 0; i < pixels.length; i++) {
      int at = 4 * ((height - 1 - i / width) * width + i % width);
      pixels[i] =
          (bytes.get(at) & 255) << 16 | (bytes.get(at + 1) & 255) << 8 | (bytes.get(at + 2) & 255);
    }
    Path draft =
        file.resolveSibling("." + file.getFileName() + "." + ProcessHandle.current().pid());
    try {
      Files.write(draft, Png.encode(pixels, width, height));
      Files.move(draft, file, StandardCopyOption.ATOMIC_MOVE);
    } finally {
      Files.deleteIfExists(draft);
    }
  }
}
