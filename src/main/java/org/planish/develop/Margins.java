package org.planish.develop;

import org.planish.flatten.StrainBounds;

/**
 * How far inside its limits a result is kept. The written triangles are chords of the surface, and
 * show a little strain of their own, which has to fit into the margin too.
 */
final class Margins {
  private static final double AIMED = 0.045;
  private static final double ACCEPTED = 0.025;

  private Margins() {}

  /** What the solver aims for. */
  static StrainBounds aimed(StrainBounds limits) {
    return narrowed(limits, AIMED);
  }

  /** What a result must keep. */
  static StrainBounds accepted(StrainBounds limits) {
    return narrowed(limits, ACCEPTED);
  }

  private static StrainBounds narrowed(StrainBounds limits, double share) {
    return Double.isFinite(limits.scale()) ? limits.narrowed(share * limits.scale()) : limits;
  }
}
