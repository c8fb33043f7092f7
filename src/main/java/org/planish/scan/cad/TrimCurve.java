package org.planish.scan.cad;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec3;

/**
 * A piece of a face's border: in space, or among its parameters with a z of zero.
 *
 * @param breaks the parameters at its ends and wherever it may have a corner, from start to end
 */
record TrimCurve(DoubleFunction<Vec3> point, double[] breaks) {
  static TrimCurve spline(AnyKnots knots, double[] points, double[] weights) {
    return new TrimCurve(
        t -> {
          int first = knots.firstPoint(t);
          double[] basis = knots.basis(first, t);
          Vec3 sum = Vec3.ZERO;
          double total = 0;
          for (int k = 0; k < basis.length; k++) {
            double factor = basis[k] * weights[first + k];
            sum = sum.plus(Vec3.at(points, first + k).times(factor));
            total += factor;
          }
          return sum.times(1 / total);
        },
        knots.breaks());
  }

  /** Straight lines through two points or more, given as x, y, z. */
  static TrimCurve polyline(double[] points) {
    double[] breaks = new double[points.length / 3];
    Arrays.setAll(breaks, i -> i);
    return new TrimCurve(
        t -> {
          int from = Math.min((int) t, breaks.length - 2);
          Vec3 start = Vec3.at(points, from);
          return start.plus(Vec3.at(points, from + 1).minus(start).times(t - from));
        },
        breaks);
  }

  /** An arc of an ellipse along the axes, counter-clockwise; whole where its ends meet. */
  static TrimCurve arc(Vec3 centre, double radiusX, double radiusY, Vec3 start, Vec3 end) {
    double from =
        Math.atan2((start.y() - centre.y()) * radiusX, (start.x() - centre.x()) * radiusY);
    double to = Math.atan2((end.y() - centre.y()) * radiusX, (end.x() - centre.x()) * radiusY);
    double sweep = to - from < 1e-9 ? to - from + 2 * Math.PI : to - from;
    double[] breaks = new double[5];
    Arrays.setAll(breaks, i -> from + (sweep < 1e-9 ? 2 * Math.PI : sweep) * i / 4);
    return new TrimCurve(
        t -> centre.plus(new Vec3(radiusX * Math.cos(t), radiusY * Math.sin(t), 0)), breaks);
  }

  Vec3 start() {
    return point.apply(breaks[0]);
  }

  Vec3 end() {
    return point.apply(breaks[breaks.length - 1]);
  }

  TrimCurve reversed() {
    double[] back = new double[breaks.length];
    Arrays.setAll(back, i -> breaks[breaks.length - 1 - i]);
    return new TrimCurve(point, back);
  }

  TrimCurve mapped(UnaryOperator<Vec3> map) {
    return new TrimCurve(t -> map.apply(point.apply(t)), breaks);
  }
}
