package org.planish.pattern.dxf;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec2;

/**
 * The cubic spline through the fit points of a SPLINE. Its parameter runs with the chords, which is
 * AutoCAD's default, and an end without a given direction has no curvature.
 */
final class FitSpline {
  /** Each sweep at least halves the error of the slopes. */
  private static final int SWEEPS = 50;

  private FitSpline() {}

  /** For each stretch between two fit points, the four control points of its Bézier curve. */
  static List<List<Vec2>> stretches(DxfEntity spline) {
    boolean closed = spline.hasFlag(1);
    List<Vec2> points = new ArrayList<>();
    for (Vec2 point : spline.points(11)) {
      if (points.isEmpty() || point.distance(points.get(points.size() - 1)) > 0) {
        points.add(point);
      }
    }
    if (points.size() < 2) {
      throw spline.damaged("has neither control points nor two fit points");
    }
    if (closed && points.get(0).distance(points.get(points.size() - 1)) > 0) {
      points.add(points.get(0));
    }
    Vec2[] chords = new Vec2[points.size() - 1];
    Arrays.setAll(chords, i -> points.get(i + 1).minus(points.get(i)));
    Vec2[] slopes = slopes(chords, closed, spline.point(12), spline.point(13));
    List<List<Vec2>> stretches = new ArrayList<>();
    for (int i = 0; i < chords.length; i++) {
      double third = chords[i].length() / 3;
      Vec2 from = points.get(i);
      Vec2 to = points.get(i + 1);
      stretches.add(
          List.of(
              from, from.plus(slopes[i].times(third)), to.minus(slopes[i + 1].times(third)), to));
    }
    return stretches;
  }

  /**
   * The slopes at the fit points that leave no jump in curvature. A direction of zero is not given.
   */
  private static Vec2[] slopes(Vec2[] chords, boolean closed, Vec2 start, Vec2 end) {
    int last = chords.length;
    Vec2[] slopes = new Vec2[last + 1];
    Arrays.fill(slopes, new Vec2(0, 0));
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int i = 0; i <= last; i++) {
        int before = (i + last - 1) % last;
        int after = i % last;
        Vec2 fromBefore = chords[before].unit().times(1.5).minus(slopes[before].times(0.5));
        Vec2 fromAfter = chords[after].unit().times(1.5).minus(slopes[after + 1].times(0.5));
        if (!closed && i == 0) {
          slopes[i] = start.length() > 0 ? start.unit() : fromAfter;
        } else if (!closed && i == last) {
          slopes[i] = end.length() > 0 ? end.unit() : fromBefore;
        } else {
          double length = chords[before].length();
          slopes[i] = fromBefore.towards(fromAfter, length / (length + chords[after].length()));
        }
      }
    }
    return slopes;
  }
}
