package org.planish.seam.crease;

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
    Vec3[] columns = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
    Vec3[] axes = {new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};
    Vec3 pull = Vec3.ZERO;
    for (Pass pass : passes) {
      double weight = 1 / (pass.error * pass.error);
      Vec3 direction = pass.direction.times(0.97);
      pull = pull.plus(TrackCurve.across(pass.point.minus(guess), pass.direction).times(weight));
      for (int k = 0; k < 3; k++) {
        columns[k] = columns[k].plus(TrackCurve.across(axes[k], direction).times(weight));
      }
    }
    double volume = columns[0].dot(columns[1].cross(columns[2]));
    Vec3 move =
        new Vec3(
            pull.dot(columns[1].cross(columns[2])),
            pull.dot(columns[2].cross(columns[0])),
            pull.dot(columns[0].cross(columns[1])));
    return volume > 0 ? guess.plus(move.times(1 / volume)) : guess;
  }
}
