package org.planish.scan.colour;

import java.util.Locale;

/** Colours as {@code 0xRRGGBB} in sRGB. */
public final class Rgb {
  /** Stands where a colour is not known. */
  public static final int NONE = -1;

  public static final int WHITE = 0xffffff;

  private Rgb() {}

  /** From channels between 0 and 1. */
  public static int of(double red, double green, double blue) {
    return level(red) << 16 | level(green) << 8 | level(blue);
  }

  /** From channels that are proportional to the amount of light. */
  public static int ofLinear(double red, double green, double blue) {
    return of(encoded(red), encoded(green), encoded(blue));
  }

  /** Red, green or blue for 0, 1 or 2, between 0 and 1. */
  public static double channel(int rgb, int index) {
    return (rgb >> (16 - 8 * index) & 0xff) / 255.0;
  }

  /** One colour seen through the other. An unknown one changes nothing. */
  static int tinted(int one, int other) {
    if (one == NONE || other == NONE) {
      return one == NONE ? other : one;
    }
    return of(
        channel(one, 0) * channel(other, 0),
        channel(one, 1) * channel(other, 1),
        channel(one, 2) * channel(other, 2));
  }

  static String hex(int rgb) {
    return String.format(Locale.ROOT, "#%06x", rgb);
  }

  private static int level(double share) {
    return (int) (255 * Math.max(0, Math.min(1, share)) + 0.5);
  }

  private static double encoded(double linear) {
    return linear <= 0.0031308 ? 12.92 * linear : 1.055 * Math.pow(linear, 1 / 2.4) - 0.055;
  }
}
