package org.planish.pattern;

/**
 * What the pieces are cut from, in mm. The grain runs along the length, which is the drawing's x.
 *
 * @param length infinite for a roll
 */
public record Stock(double width, double length) {
  public Stock {
    if (!(width > 0 && length > 0 && Double.isFinite(width))) {
      throw new IllegalArgumentException("stock needs a width and a length");
    }
  }

  public static Stock roll(double width) {
    return new Stock(width, Double.POSITIVE_INFINITY);
  }

  /** By how much a blank may be too large and still count as fitting: a cut line's own accuracy. */
  public double overhang() {
    return Math.min(0.01, 1e-4 * width);
  }

  public boolean isRoll() {
    return Double.isInfinite(length);
  }
}
