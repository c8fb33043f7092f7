package org.planish.seam;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/** The cubic spline through some points, by chord length. An open one ends in parabolas. */
public final class CubicInterpolation {
  /** Each sweep at least halves the error of the tridiagonal system. */
  private static final int SWEEPS = 40;

  private CubicInterpolation() {}

  /** Points on the spline, about the step apart. The knots are distinct, but for a ring's ends. */
  static SpaceCurve through(SpaceCurve knots, boolean periodic, double step) {
    List<Vec3> points = knots.points();
    Vec3[] bends = secondDerivatives(knots, periodic);
    List<Vec3> dense = new ArrayList<>();
    for (int i = 0; i + 1 < points.size(); i++) {
      double span = span(knots, i);
      int parts = (int) Math.ceil(span / step);
      for (int k = 0; k < parts; k++) {
        double b = (double) k / parts;
        double a = 1 - b;
        Vec3 bend = bends[i].times(a * a * a - a).plus(bends[i + 1].times(b * b * b - b));
        dense.add(
            points
                .get(i)
                .times(a)
                .plus(points.get(i + 1).times(b))
                .plus(bend.times(span * span / 6)));
      }
    }
    dense.add(knots.end());
    return SpaceCurve.through(dense);
  }

  /** Evenly spread points of a curve, as few as give it back within a tolerance. */
  static List<Vec3> knots(SpaceCurve curve, double tolerance, double step) {
    for (int spans = curve.isRing() ? 4 : 1; ; spans += 1 + spans / 4) {
      double each = curve.length() / spans;
      List<Vec3> knots = new ArrayList<>();
      IntStream.range(0, spans).forEach(k -> knots.add(curve.at(k * each)));
      knots.add(curve.end());
      SpaceCurve spline = through(SpaceCurve.through(knots), curve.isRing(), step);
      if (each < 2 * step
          || curve.points().stream()
              .allMatch(p -> spline.nearestWithin(p, tolerance).isPresent())) {
        return knots;
      }
    }
  }

  private static Vec3[] secondDerivatives(SpaceCurve knots, boolean periodic) {
    int last = knots.points().size() - 1;
    Vec3[] bends = new Vec3[last + 1];
    Arrays.fill(bends, Vec3.ZERO);
    for (int sweep = 0; sweep < SWEEPS && last > 1; sweep++) {
      for (int i = periodic ? 0 : 1; i < last; i++) {
        int before = (i + last - 1) % last;
        double left = span(knots, before);
        double right = span(knots, i);
        bends[i] =
            slope(knots, i)
                .minus(slope(knots, before))
                .times(6)
                .minus(bends[before].times(left))
                .minus(bends[i + 1].times(right))
                .times(0.5 / (left + right));
      }
      bends[0] = periodic ? bends[0] : bends[1];
      bends[last] = periodic ? bends[0] : bends[last - 1];
    }
    return bends;
  }

  private static Vec3 slope(SpaceCurve knots, int segment) {
    return knots.points().get(segment + 1).minus(knots.points().get(segment)).unit();
  }

  private static double span(SpaceCurve knots, int segment) {
    return knots.along(segment + 1) - knots.along(segment);
  }

  /** The smooth curve through a line's points, which turns sharply at the corners among them. */
  public static SpaceCurve through(
      List<Vec3> given, boolean closed, List<Integer> corners, double step) {
    int first = closed && !corners.isEmpty() ? corners.get(0) : 0;
    int last = first + given.size() - (closed ? 0 : 1);
    List<Vec3> dense = new ArrayList<>();
    List<Vec3> knots = new ArrayList<>();
    for (int k = first; k <= last; k++) {
      Vec3 point = given.get(k % given.size());
      if (knots.isEmpty() || point.distance(knots.get(knots.size() - 1)) > 0) {
        knots.add(point);
      }
      if (knots.size() > 1 && (k == last || corners.contains(k % given.size()))) {
        List<Vec3> part =
            through(SpaceCurve.through(knots), closed && corners.isEmpty(), step).points();
        dense.addAll(part.subList(dense.isEmpty() ? 0 : 1, part.size()));
        knots = new ArrayList<>(List.of(point));
      }
    }
    return SpaceCurve.through(dense);
  }
}
