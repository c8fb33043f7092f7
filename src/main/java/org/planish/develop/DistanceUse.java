package org.planish.develop;

import org.planish.fit.Feet;
import org.planish.spline.SplineSurface;

/**
 * The shares of its two distance limits that a shape uses. The verdict measures other points than
 * these, so each is a share of what is safe, and a shape that uses no more than one of both passes.
 *
 * @param ofTolerance by the 99th percentile
 * @param ofMaxDeviation by the farthest feature; zero if none is near the limit
 */
record DistanceUse(double ofTolerance, double ofMaxDeviation) {
  /** Misses by more than these factors cannot be made up for by giving up mean closeness. */
  private static final double TOLERANCE_IN_REACH = 1.35;

  private static final double MAX_DEVIATION_IN_REACH = 2;

  static DistanceUse of(Workpiece work, SplineSurface surface) {
    double tolerance = work.options().tolerance();
    double most = work.options().maxDeviation();
    if (Double.isInfinite(tolerance) && Double.isInfinite(most)) {
      return new DistanceUse(0, 0);
    }
    Feet feet = work.sheet().points().feetOn(surface, 4);
    return new DistanceUse(
        feet.quantile(0.99) / (0.98 * tolerance),
        feet.farthestFeature(most / 2, work.size()) / (0.95 * most));
  }

  double worst() {
    return Math.max(ofTolerance, ofMaxDeviation);
  }

  boolean missesNarrowly() {
    return worst() > 1
        && ofTolerance < TOLERANCE_IN_REACH
        && ofMaxDeviation < MAX_DEVIATION_IN_REACH;
  }
}
