package org.planish.cut;

import java.util.List;
import org.planish.geometry.Vec3;

/**
 * Where a cut should run. Courses that meet have equal end points.
 *
 * @param points on or near the surface
 * @param alongCrease whether the cut keeps to the mesh's sharp edges rather than to the points
 */
record Course(List<Vec3> points, End start, End end, boolean alongCrease) {
  /** Where a course stops. */
  enum End {
    /** On the nearest border or earlier cut. */
    EDGE,
    /** Just where its point is. */
    FREE
  }
}
