package org.planish.sheetmetal;

import java.util.List;
import org.planish.geometry.Vec3;

/** A plane, with its unit normal on the face side. */
record FlangePlane(Vec3 point, Vec3 normal) {
  /** The least-squares plane of some points, on the side of the given direction. */
  static FlangePlane through(List<Vec3> points, Vec3 side) {
    Vec3 centre = mean(points);
    Vec3 normal = side.unit();
    // Heights over the last plane are fitted, which also settles points that lie along a line.
    for (int round = 0; round < 2; round++) {
      Vec3 first = normal.perpendicular();
      Vec3 second = normal.cross(first);
      double xx = 0;
      double xy = 0;
      double yy = 0;
      double xz = 0;
      double yz = 0;
      for (Vec3 point : points) {
        Vec3 step = point.minus(centre);
        double x = step.dot(first);
        double y = step.dot(second);
        double z = step.dot(normal);
        xx += x * x;
        xy += x * y;
        yy += y * y;
        xz += x * z;
        yz += y * z;
      }
      double ridge = 1e-12 * (xx + yy) + Double.MIN_NORMAL;
      double determinant = (xx + ridge) * (yy + ridge) - xy * xy;
      if (determinant > 0) {
        normal =
            normal
                .minus(first.times((xz * (yy + ridge) - yz * xy) / determinant))
                .minus(second.times((yz * (xx + ridge) - xz * xy) / determinant))
                .unit();
      }
    }
    return new FlangePlane(centre, normal);
  }

  static Vec3 mean(List<Vec3> points) {
    Vec3 sum = Vec3.ZERO;
    for (Vec3 point : points) {
      sum = sum.plus(point);
    }
    return sum.times(1.0 / points.size());
  }

  double height(Vec3 other) {
    return other.minus(point).dot(normal);
  }

  Vec3 foot(Vec3 other) {
    return other.minus(normal.times(height(other)));
  }

  /** The unit direction in the plane that is nearest to the given one. */
  Vec3 along(Vec3 direction) {
    return direction.minus(normal.times(direction.dot(normal))).unit();
  }

  /** A direction in the plane, turned counter-clockwise as seen from the face. */
  Vec3 turned(Vec3 direction, double angle) {
    return direction.times(Math.cos(angle)).plus(normal.cross(direction).times(Math.sin(angle)));
  }

  /** The point nearest to the given one on the line where this meets another plane. */
  Vec3 meeting(FlangePlane other, Vec3 near) {
    Vec3 foot = foot(near);
    Vec3 way = along(other.normal);
    return foot.minus(way.times(other.height(foot) / way.dot(other.normal)));
  }
}
