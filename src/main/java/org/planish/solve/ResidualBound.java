package org.planish.solve;

/**
 * A limit on residuals that a problem makes small anyway, such as gaps. It needs no {@link
 * LimitTerm} of its own, since the multiplier of such a limit is just a further weight on the
 * residual. After Lawson (1961), that weight rises for as long as the value passes the aim, and
 * falls back towards one below it.
 *
 * @param most the largest multiplier, which decides who yields where limits conflict
 */
public record ResidualBound(double aim, double most) {
  public static final ResidualBound NONE = new ResidualBound(Double.POSITIVE_INFINITY, 1);

  /** A weight changes by at most this factor at once. */
  private static final double FASTEST = 3;

  /** The weight that follows one at which this value was reached. */
  public double next(double weight, double value) {
    double ratio = value / aim;
    double factor =
        Math.max(1 / Math.sqrt(FASTEST), Math.min(FASTEST, ratio > 1 ? ratio * ratio : ratio));
    return Math.max(1, Math.min(most, weight * factor));
  }
}
