package org.planish.material;

/**
 * How far lengths may change from flat to formed, as fractions. None is negative; infinity is no
 * limit.
 *
 * @param stretch in any direction
 * @param compression in any direction
 * @param alongGrain either way, along the pattern's x axis
 * @param acrossGrain either way, along its y axis
 */
public record StrainLimits(
    double stretch, double compression, double alongGrain, double acrossGrain) {
  public static final StrainLimits NONE = even(Double.POSITIVE_INFINITY);

  /** The same limit for stretch and compression, whatever the grain. */
  public static StrainLimits even(double limit) {
    return of(limit, limit);
  }

  public static StrainLimits of(double stretch, double compression) {
    return new StrainLimits(
        stretch, compression, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  public StrainLimits times(double factor) {
    return new StrainLimits(
        factor * stretch, factor * compression, factor * alongGrain, factor * acrossGrain);
  }

  public boolean hasGrain() {
    return Math.min(alongGrain, acrossGrain) < Math.max(stretch, compression);
  }

  public boolean limitsAnything() {
    return Double.isFinite(
        Math.min(Math.min(stretch, compression), Math.min(alongGrain, acrossGrain)));
  }
}
