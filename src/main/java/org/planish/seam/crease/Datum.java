package org.planish.seam.crease;

import java.util.List;
import org.planish.geometry.Vec3;

/** A measured point, and axes that are each as long as one over the standard error along it. */
record Datum(Vec3 point, List<Vec3> axes) {
  double misfit(Vec3 other) {
    double sum = 0;
    for (Vec3 axis : axes) {
      double off = axis.dot(other.minus(point));
      sum += off * off;
    }
    return sum;
  }

  /** Its covariance times a direction, if its axes are at right angles to each other. */
  Vec3 spread(Vec3 direction) {
    Vec3 sum = Vec3.ZERO;
    for (Vec3 axis : axes) {
      sum = sum.plus(axis.times(axis.dot(direction) / (axis.dot(axis) * axis.dot(axis))));
    }
    return sum;
  }

  /** The point of least misfit, or the guess if the data leave that open. */
  static Vec3 best(List<Datum> data, Vec3 guess) {
    Vec3 x = Vec3.ZERO;
    Vec3 y = Vec3.ZERO;
    Vec3 z = Vec3.ZERO;
    Vec3 pull = Vec3.ZERO;
    for (Datum datum : data) {
      for (Vec3 axis : datum.axes) {
        x = x.plus(axis.times(axis.x()));
        y = y.plus(axis.times(axis.y()));
        z = z.plus(axis.times(axis.z()));
        pull = pull.plus(axis.times(axis.dot(datum.point.minus(guess))));
      }
    }
    double volume = x.dot(y.cross(z));
    Vec3 move = new Vec3(pull.dot(y.cross(z)), pull.dot(z.cross(x)), pull.dot(x.cross(y)));
    return volume > 0 ? guess.plus(move.times(1 / volume)) : guess;
  }
}
