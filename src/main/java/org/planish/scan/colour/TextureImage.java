package org.planish.scan.colour;

import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Iterator;
import javax.imageio.ImageIO;
import javax.imageio.ImageReadParam;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;

/** A picture that is laid on a mesh, still packed as in its file. */
public record TextureImage(String name, byte[] bytes, Wrap across, Wrap down) {
  private static final long MOST_PIXELS = 16_384L * 16_384;

  /** What lies beyond a picture's edge. */
  public enum Wrap {
    REPEAT,
    CLAMP,
    MIRROR;

    int pixel(double at, int size) {
      double inside =
          switch (this) {
            case REPEAT -> at - Math.floor(at);
            case CLAMP -> at;
            case MIRROR -> Math.abs(at - 2 * Math.rint(at / 2));
          };
      return Math.max(0, Math.min(size - 1, (int) (inside * size)));
    }
  }

  public static TextureImage repeating(String name, byte[] bytes) {
    return new TextureImage(name, bytes, Wrap.REPEAT, Wrap.REPEAT);
  }

  private interface Reading<T> {
    T from(ImageReader reader, long pixels) throws IOException;
  }

  /** How many pixels it has; none if it cannot be read. */
  long pixels() {
    try {
      return read((reader, pixels) -> pixels);
    } catch (IOException e) {
      return 0;
    }
  }

  /** The pixels, or of a larger picture an even choice of at most so many. */
  BufferedImage unpacked(long mostPixels) throws IOException {
    return read(
        (reader, pixels) -> {
          int step = Math.max(1, (int) Math.ceil(Math.sqrt((double) pixels / (double) mostPixels)));
          ImageReadParam thinned = reader.getDefaultReadParam();
          thinned.setSourceSubsampling(step, step, 0, 0);
          return reader.read(0, thinned);
        });
  }

  private <T> T read(Reading<T> reading) throws IOException {
    String problem = "it is neither PNG nor JPEG";
    try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(bytes))) {
      Iterator<ImageReader> readers = ImageIO.getImageReaders(in);
      if (readers.hasNext()) {
        ImageReader reader = readers.next();
        try {
          reader.setInput(in, true, true);
          long pixels = (long) reader.getWidth(0) * reader.getHeight(0);
          // Not even a blank picture packs better than this.
          if (pixels <= MOST_PIXELS && pixels <= 10_000L * bytes.length) {
            return reading.from(reader, pixels);
          }
          problem = "it claims too many pixels";
        } finally {
          reader.dispose();
        }
      }
    } catch (IOException | RuntimeException e) {
      // The JDK's decoders meet damage with all kinds of exception.
      problem = "it is damaged";
    } catch (LinkageError e) {
      problem = "this Java lacks its picture libraries";
    }
    throw new IOException(problem);
  }

  /** The colour at a place that counts from the top left corner, in widths and heights. */
  int at(BufferedImage pixels, double u, double v) {
    return pixels.getRGB(across.pixel(u, pixels.getWidth()), down.pixel(v, pixels.getHeight()))
        & Rgb.WHITE;
  }
}
