package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;

/**
 * A curve's tangent where it passes a node.
 *
 * @param place along the curve
 * @param error by which it may miss the node, in mm
 */
record Pass(Vec3 point, Vec3 direction, double place, double error) {
  /** The point nearest to all the tangents. Along tangents that are parallel it keeps the guess. */
  static Vec3 nearestToAll(List<Pass> passes, Vec3 guess) {
    List<Datum> data = new ArrayList<>();
    for (Pass pass : passes) {
      Vec3 side = pass.direction.perpendicular().times(1 / pass.error);
      data.add(new Datum(pass.point, List.of(side, pass.direction.cross(side))));
      data.add(new Datum(guess, List.of(pass.direction.times(0.2 / pass.error))));
    }
    return Datum.best(data, guess);
  }
}
