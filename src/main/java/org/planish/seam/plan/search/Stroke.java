package org.planish.seam.plan.search;

import java.util.List;
import org.planish.geometry.Vec3;

/**
 * The course that a planned cut takes. It runs from its middle both ways, and straight on beyond
 * its points, until it meets a border or an earlier stroke. So strokes stay joined however they
 * move.
 *
 * @param points on the positive side of the mirror, if there is one
 * @param central whether it lies in the mirror, and so has no image
 */
record Stroke(List<Vec3> points, Form form, boolean central) {
  /** A dart ends at its last point. */
  enum Form {
    SEAM,
    RING,
    DART
  }

  Stroke along(List<Vec3> others) {
    return new Stroke(others, form, central);
  }
}
