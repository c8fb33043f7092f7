package org.planish.cut;

import org.planish.material.StrainLimits;

/**
 * What a piece may spend on its double curvature.
 *
 * @param strain either way from the middle of the material's range
 * @param shift of the surface along its normal, in mm
 */
record Budget(double strain, double shift) {
  /** What counts as unstrained when the job sets no limit. */
  private static final double UNLIMITED_STRAIN = 0.02;

  private static final double LEAST_STRAIN = 1e-4;

  /** The stages keep the mean deviation low, not the worst, so they use the tolerance unevenly. */
  private static final double USABLE_TOLERANCE = 0.3;

  static Budget of(CutOptions options) {
    StrainLimits limits = options.strain();
    double tighter = Math.min(limits.stretch(), limits.compression());
    double looser = Math.max(limits.stretch(), limits.compression());
    double range = (tighter + (Double.isFinite(looser) ? looser : 4 * tighter)) / 2;
    double strain = Math.min(range, (limits.alongGrain() + limits.acrossGrain()) / 2);
    return new Budget(
        Double.isFinite(strain) ? Math.max(strain, LEAST_STRAIN) : UNLIMITED_STRAIN,
        options.keepsShape() ? 0 : USABLE_TOLERANCE * options.tolerance());
  }

  /** With all of the tolerance, not only the usable part. */
  Budget whole() {
    return new Budget(strain, shift / USABLE_TOLERANCE);
  }

  Budget times(double factor) {
    return new Budget(strain * factor, shift * factor);
  }
}
