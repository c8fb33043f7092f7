package org.planish.flatten;

import org.planish.material.StrainLimits;

/**
 * The ranges that strains are drawn into, as fractions; infinite where there is no bound.
 *
 * @param low for both principal strains; negative is compression
 * @param high for both principal strains
 * @param along for the size of the strain along the grain
 * @param across for the size of the strain across it
 */
public record StrainBounds(double low, double high, double along, double across) {
  /** No room at all, which makes the excess the strain itself. */
  public static final StrainBounds ZERO =
      new StrainBounds(0, 0, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  public static StrainBounds of(StrainLimits limits) {
    boolean grain = limits.hasGrain();
    return new StrainBounds(
        -limits.compression(),
        limits.stretch(),
        grain ? limits.alongGrain() : Double.POSITIVE_INFINITY,
        grain ? limits.acrossGrain() : Double.POSITIVE_INFINITY);
  }

  /**
   * Half the narrowest range: the strain that these bounds are about. Infinite if none is bound.
   */
  public double scale() {
    double principal =
        Double.isFinite(high - low) ? (high - low) / 2 : Math.max(1e-3, Math.min(high, -low));
    return Math.min(principal, Math.min(along, across));
  }

  public boolean hasGrain() {
    return Double.isFinite(Math.min(along, across));
  }

  /** Each range, narrowed by the margin at both ends. */
  public StrainBounds narrowed(double margin) {
    return new StrainBounds(low + margin, high - margin, along - margin, across - margin);
  }

  /** Each bound times a positive factor. */
  public StrainBounds times(double factor) {
    return new StrainBounds(low * factor, high * factor, along * factor, across * factor);
  }

  /** The tensor strain of a length that changes by the given fraction. See the probe. */
  static double tensor(double strain) {
    double square = (1 + strain) * (1 + strain);
    return strain <= -1 ? Double.NEGATIVE_INFINITY : (square - 1 / square) / 4;
  }

  /** The Green strain of a length that changes by the given fraction. */
  static double green(double strain) {
    return strain <= -1 ? Double.NEGATIVE_INFINITY : strain + strain * strain / 2;
  }
}
