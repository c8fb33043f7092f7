package org.planish.panel;

/**
 * Turns least squares into a bound on the worst value, after Lawson: a residual's weight rises for
 * as long as its value passes an aim, and falls back towards one below it.
 *
 * @param most the largest weight, which decides who yields where aims conflict
 */
record Pressure(double aim, double most) {
  static final Pressure NONE = new Pressure(Double.POSITIVE_INFINITY, 1);

  /** A weight changes by at most this factor at once. */
  private static final double FASTEST = 3;

  /** The weight that follows one at which this value was reached. */
  double next(double weight, double value) {
    double ratio = value / aim;
    double factor =
        Math.max(1 / Math.sqrt(FASTEST), Math.min(FASTEST, ratio > 1 ? ratio * ratio : ratio));
    return Math.max(1, Math.min(most, weight * factor));
  }
}
