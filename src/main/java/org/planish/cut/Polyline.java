package org.planish.cut;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;

/** Lines through points in space. */
final class Polyline {
  private Polyline() {}

  static double length(List<Vec3> points) {
    double length = 0;
    for (int k = 1; k < points.size(); k++) {
      length += points.get(k).distance(points.get(k - 1));
    }
    return length;
  }

  static Vec3 closestOnSegment(Vec3 point, Vec3 from, Vec3 to) {
    Vec3 step = to.minus(from);
    double squared = step.dot(step);
    double share = squared > 0 ? point.minus(from).dot(step) / squared : 0;
    return from.plus(step.times(Math.max(0, Math.min(1, share))));
  }

  /** Points at even steps along the line, both ends among them. */
  static List<Vec3> resampled(List<Vec3> points, int steps) {
    double step = length(points) / steps;
    List<Vec3> even = new ArrayList<>(List.of(points.get(0)));
    double passed = 0;
    for (int k = 1; k < points.size(); k++) {
      Vec3 along = points.get(k).minus(points.get(k - 1));
      double length = along.length();
      while (even.size() < steps && even.size() * step < passed + length) {
        even.add(points.get(k - 1).plus(along.times((even.size() * step - passed) / length)));
      }
      passed += length;
    }
    even.add(points.get(points.size() - 1));
    return even;
  }

  /** The same line with points added, so that no step is longer than the limit. */
  static List<Vec3> divided(List<Vec3> points, double limit) {
    List<Vec3> dense = new ArrayList<>(List.of(points.get(0)));
    for (int k = 1; k < points.size(); k++) {
      Vec3 along = points.get(k).minus(points.get(k - 1));
      int steps = (int) Math.ceil(along.length() / limit);
      for (int step = 1; step <= steps; step++) {
        dense.add(points.get(k - 1).plus(along.times((double) step / steps)));
      }
    }
    return dense;
  }

  /** Chaikin's corner cutting, which tends to a quadratic spline with the same ends. */
  static List<Vec3> rounded(List<Vec3> points) {
    List<Vec3> round = new ArrayList<>(List.of(points.get(0)));
    for (int k = 1; k < points.size() - 1; k++) {
      round.add(points.get(k).times(0.75).plus(points.get(k - 1).times(0.25)));
      round.add(points.get(k).times(0.75).plus(points.get(k + 1).times(0.25)));
    }
    round.add(points.get(points.size() - 1));
    return round;
  }

  static double[] toArray(List<Vec3> points) {
    double[] xyz = new double[3 * points.size()];
    for (int k = 0; k < points.size(); k++) {
      points.get(k).store(xyz, k);
    }
    return xyz;
  }
}
