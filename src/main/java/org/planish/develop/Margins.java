package org.planish.develop;

import org.planish.flatten.StrainBounds;

/**
 * How far inside its limits a result is kept. The written triangles are chords of the surface, and
 * show a little strain of their own, which has to fit into the margin too.
 */
final class Margins {
  private static final double AIMED = 0.045;
  private static final double ACCEPTED = 0.025;

  private static final int PATIENCE = 6;
  private static final double BY_ROUND = 0.02;
  private static final double MOST = 0.25;

  private Margins() {}

  /** What the solver aims for. Where the last peaks are slow to come down, it aims ever lower. */
  static StrainBounds aimed(StrainBounds limits, int round) {
    return narrowed(limits, Math.min(MOST, AIMED + BY_ROUND * Math.max(0, round - PATIENCE)));
  }

  /** What a result must keep. */
  static StrainBounds accepted(StrainBounds limits) {
    return narrowed(limits, ACCEPTED);
  }

  private static StrainBounds narrowed(StrainBounds limits, double share) {
    return Double.isFinite(limits.scale()) ? limits.narrowed(share * limits.scale()) : limits;
  }
}
