package org.planish.viewer;

import com.jme3.renderer.Caps;
import com.jme3.renderer.Renderer;
import com.jme3.texture.FrameBuffer;
import com.jme3.texture.FrameBuffer.FrameBufferTarget;
import com.jme3.texture.Image;
import org.jspecify.annotations.Nullable;
import org.lwjgl.opengl.GL11;
import org.lwjgl.opengl.GL13;

/** Smooths edges on a display whose windows have one sample a pixel, as virtual ones do. */
final class Smoothing {
  static final int SAMPLES = 4;

  private final Renderer renderer;
  private final boolean needed;
  private @Nullable FrameBuffer buffer;

  Smoothing(Renderer renderer) {
    this.renderer = renderer;
    needed =
        GL11.glGetInteger(GL13.GL_SAMPLES) == 0
            && renderer.getCaps().contains(Caps.FrameBufferMultisample);
  }

  /** Draws a frame, by way of a buffer with more samples if need be. */
  void draw(int width, int height, Runnable frame) {
    if (!needed) {
      frame.run();
      return;
    }
    FrameBuffer sampled = sized(width, height);
    renderer.setMainFrameBufferOverride(sampled);
    frame.run();
    renderer.setMainFrameBufferOverride(null);
    renderer.clearClipRect();
    renderer.copyFrameBuffer(sampled, null, true, false);
    renderer.setFrameBuffer(null);
  }

  private FrameBuffer sized(int width, int height) {
    if (buffer != null && buffer.getWidth() == width && buffer.getHeight() == height) {
      return buffer;
    }
    if (buffer != null) {
      renderer.deleteFrameBuffer(buffer);
    }
    buffer = new FrameBuffer(width, height, SAMPLES);
    buffer.setDepthTarget(FrameBufferTarget.newTarget(Image.Format.Depth));
    buffer.addColorTarget(FrameBufferTarget.newTarget(Image.Format.RGBA8));
    return buffer;
  }
}
