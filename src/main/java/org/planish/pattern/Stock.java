package org.planish.pattern;

/**
 * What the pieces are cut from, in mm. The grain runs along the length, which is the drawing's x.
 *
 * @param length infinite for a roll
 */
public record Stock(double width, double length) {
  static final double MOST_OVERHANG = 0.01;

  public Stock {
    if (!(width > 0 && length > 0 && Double.isFinite(width))) {
      throw new IllegalArgumentException("stock needs a width and a length");
    }
  }

  /** A sheet, with its grain along the longer side. */
  public static Stock sheet(double side, double otherSide) {
    return new Stock(Math.min(side, otherSide), Math.max(side, otherSide));
  }

  public static Stock roll(double width) {
    return new Stock(width, Double.POSITIVE_INFINITY);
  }

  /** By how much a blank may be too large and still count as fitting: a cut line's own accuracy. */
  public double overhang() {
    return Math.min(MOST_OVERHANG, 1e-4 * width);
  }

  public boolean isRoll() {
    return Double.isInfinite(length);
  }
}
