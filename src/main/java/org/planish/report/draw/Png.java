package org.planish.report.draw;

import java.io.ByteArrayOutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.zip.CRC32;
import java.util.zip.Deflater;

/** Writes PNG quickly. ImageIO would load the desktop's native libraries, which servers lack. */
public final class Png {
  private static final long SIGNATURE = 0x89504E470D0A1A0AL;
  private static final byte TRUE_COLOUR = 2;
  private static final byte MINUS_LEFT_PIXEL = 1;

  private Png() {}

  /** Encodes rows of 0xRRGGBB, from the top. */
  public static byte[] encode(int[] pixels, int width, int height) {
    byte[] rows = new byte[height * (3 * width + 1)];
    for (int row = 0; row < height; row++) {
      filter(pixels, row * width, width, rows, row * (3 * width + 1));
    }
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    out.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
    ByteBuffer header = ByteBuffer.allocate(13).putInt(width).putInt(height);
    chunk(out, "IHDR", header.put((byte) 8).put(TRUE_COLOUR).array());
    chunk(out, "IDAT", deflated(rows));
    chunk(out, "IEND", new byte[0]);
    return out.toByteArray();
  }

  private static void filter(int[] pixels, int from, int width, byte[] rows, int start) {
    rows[start] = MINUS_LEFT_PIXEL;
    int left = 0;
    for (int i = 0; i < width; i++) {
      int pixel = pixels[from + i];
      if (pixel != left) {
        rows[start + 3 * i + 1] = (byte) ((pixel >> 16) - (left >> 16));
        rows[start + 3 * i + 2] = (byte) ((pixel >> 8) - (left >> 8));
        rows[start + 3 * i + 3] = (byte) (pixel - left);
        left = pixel;
      }
    }
  }

  private static byte[] deflated(byte[] rows) {
    Deflater deflater = new Deflater(Deflater.BEST_SPEED);
    try {
      deflater.setInput(rows);
      deflater.finish();
      ByteArrayOutputStream out = new ByteArrayOutputStream();
      byte[] buffer = new byte[1 << 16];
      while (!deflater.finished()) {
        out.write(buffer, 0, deflater.deflate(buffer));
      }
      return out.toByteArray();
    } finally {
      deflater.end();
    }
  }

  private static void chunk(ByteArrayOutputStream out, String name, byte[] data) {
    ByteBuffer chunk = ByteBuffer.allocate(data.length + 12);
    chunk.putInt(data.length).put(name.getBytes(StandardCharsets.US_ASCII)).put(data);
    CRC32 sum = new CRC32();
    sum.update(chunk.array(), 4, data.length + 4);
    out.writeBytes(chunk.putInt((int) sum.getValue()).array());
  }
}
