package org.planish.seam.crease;

import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;

/**
 * The face on one side of a kink, as a parabola through the points of a section.
 *
 * @param first the index of its point next to the kink
 * @param last the index of its farthest point
 * @param origin its first point, where its own axes start
 * @param axis its chord's direction, away from the kink
 * @param shape the height to the chord's left is shape[0] + shape[1] u + shape[2] u^2
 * @param spread the covariance of the shape for unit noise: entries 00, 01, 02, 11, 12 and 22
 * @param vertices how many of the scan's vertices it rests on
 * @param scatter the root mean square of its points' distances from it
 */
record Arm(
    int first,
    int last,
    Vec2 origin,
    Vec2 axis,
    double[] shape,
    double[] spread,
    double vertices,
    double scatter) {
  /** A parabola has three unknowns, and two more vertices show whether it fits. */
  private static final double RESOLVING_VERTICES = 5;

  /**
   * The longest arm that fits within the error.
   *
   * @param start the place where the face begins; edges that reach over it are left out
   * @param side 1 for the face after the start, -1 for the one before
   */
  static @Nullable Arm fit(
      PlaneSection section, double start, int side, double length, double error) {
    double[] overhang = side > 0 ? section.back : section.forth;
    int first = section.segment(start - 2 * side * error) + (side > 0 ? 0 : 1);
    int end = side > 0 ? section.count - 1 : 0;
    while (first != end && side * (section.s[first] - start) - overhang[first] < -2 * error) {
      first += side;
    }
    int wanted = Math.abs(section.segment(start + side * length) - first);
    int steps = Math.min(Math.abs(end - first), Math.max(wanted, 8));
    for (; steps > 0; steps = steps * 3 / 4) {
      Arm arm = through(section, first, first + side * steps);
      // A far end that has gone round the next crease hardly shows in the scatter.
      Vec2 far = section.point(arm.last);
      if (arm.scatter <= error && far.distance(arm.beside(far)) <= 2 * error) {
        return arm;
      }
    }
    return null;
  }

  /** The arm through the points from one index to another, however badly it fits. */
  static Arm through(PlaneSection section, int first, int last) {
    Vec2 origin = section.point(first);
    Vec2 axis = section.point(last).minus(origin).unit();
    double[] m = new double[5];
    double[] b = new double[3];
    double squares = 0;
    for (int i = Math.min(first, last), end = Math.max(first, last); i <= end; i++) {
      double dx = section.x[i] - origin.x();
      double dy = section.y[i] - origin.y();
      double u = dx * axis.x() + dy * axis.y();
      double v = dy * axis.x() - dx * axis.y();
      double w = section.weight[i];
      m[0] += w;
      m[1] += w * u;
      m[2] += w * u * u;
      m[3] += w * u * u * u;
      m[4] += w * u * u * u * u;
      b[0] += w * v;
      b[1] += w * v * u;
      b[2] += w * v * u * u;
      squares += w * v * v;
    }
    boolean resolved = m[0] >= RESOLVING_VERTICES;
    double[] c =
        resolved
            ? new double[] {
              m[2] * m[4] - m[3] * m[3], m[2] * m[3] - m[1] * m[4], m[1] * m[3] - m[2] * m[2],
              m[0] * m[4] - m[2] * m[2], m[1] * m[2] - m[0] * m[3], m[0] * m[2] - m[1] * m[1]
            }
            : new double[] {m[2], -m[1], 0, m[0], 0, 0};
    double determinant = m[0] * c[0] + m[1] * c[1] + m[2] * c[2];
    for (int k = 0; k < c.length; k++) {
      c[k] /= determinant;
    }
    double[] shape = {
      c[0] * b[0] + c[1] * b[1] + c[2] * b[2],
      c[1] * b[0] + c[3] * b[1] + c[4] * b[2],
      c[2] * b[0] + c[4] * b[1] + c[5] * b[2]
    };
    double misfit = squares - shape[0] * b[0] - shape[1] * b[1] - shape[2] * b[2];
    double scatter =
        determinant > 0 ? Math.sqrt(Math.abs(misfit) / m[0]) : Double.POSITIVE_INFINITY;
    return new Arm(first, last, origin, axis, shape, c, m[0], scatter);
  }

  /** Whether it has enough vertices to show its curvature. If not, it is straight. */
  boolean resolved() {
    return vertices >= RESOLVING_VERTICES;
  }

  /** The point of the arm that is level with another. */
  Vec2 beside(Vec2 point) {
    double u = point.minus(origin).dot(axis);
    double v = shape[0] + u * (shape[1] + u * shape[2]);
    return origin.plus(axis.times(u)).plus(left(axis).times(v));
  }

  /** The direction away from the kink, level with a point. */
  Vec2 heading(Vec2 point) {
    double u = point.minus(origin).dot(axis);
    return axis.plus(left(axis).times(shape[1] + 2 * u * shape[2])).unit();
  }

  /** Positive when it bends to the left on its way from the kink. */
  double curvature() {
    return 2 * shape[2];
  }

  /** The variance of the arm's height level with a point, for unit noise. */
  double heightVariance(Vec2 point) {
    double u = point.minus(origin).dot(axis);
    double[] c = spread;
    return c[0] + u * (2 * c[1] + u * (2 * c[2] + c[3] + u * (2 * c[4] + u * c[5])));
  }

  /** The same for its heading. */
  double headingVariance(Vec2 point) {
    double u = point.minus(origin).dot(axis);
    return spread[3] + 4 * u * (spread[4] + u * spread[5]);
  }

  static Vec2 left(Vec2 direction) {
    return new Vec2(-direction.y(), direction.x());
  }

  /** The angle from one direction to another, positive to the left. */
  static double turn(Vec2 from, Vec2 to) {
    return Math.atan2(from.cross(to), from.dot(to));
  }
}
