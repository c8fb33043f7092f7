package org.planish.pattern;

import java.util.List;
import org.planish.geometry.Vec2;

/**
 * A polyline of the pattern.
 *
 * @param points x and y of each point in mm; a closed line does not repeat its first point
 */
public record Line(Operation operation, double[] points, boolean closed) {
  static Line through(Operation operation, Vec2... corners) {
    return new Line(operation, pairs(List.of(corners)), false);
  }

  /** A round hole, clockwise. */
  static Line circle(Operation operation, Vec2 centre, double radius) {
    int count = 16 * (int) Math.ceil(Math.sqrt(radius));
    double[] circle = new double[2 * count];
    for (int i = 0; i < count; i++) {
      centre.plus(new Vec2(radius, 0).turned(-2 * Math.PI * i / count)).store(circle, i);
    }
    return new Line(operation, circle, true);
  }

  /** The point of this line that is nearest to another. */
  Vec2 nearest(Vec2 query) {
    int best = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count() - (closed ? 0 : 1); i++) {
      double distance = FlatCurves.distance(query, point(i), point((i + 1) % count()));
      best = distance < least ? i : best;
      least = Math.min(least, distance);
    }
    return new FlatRegion.Edge(0, best, point(best), point((best + 1) % count()))
        .nearestPoint(query);
  }

  /** The points as x, y pairs. */
  static double[] pairs(List<Vec2> points) {
    double[] pairs = new double[2 * points.size()];
    for (int i = 0; i < points.size(); i++) {
      points.get(i).store(pairs, i);
    }
    return pairs;
  }

  public int count() {
    return points.length / 2;
  }

  public Vec2 point(int index) {
    return Vec2.at(points, index);
  }

  public double length() {
    double length = closed ? point(0).distance(point(count() - 1)) : 0;
    for (int i = 1; i < count(); i++) {
      length += point(i).distance(point(i - 1));
    }
    return length;
  }

  /** This line moved. A closed one keeps its sense, so the material stays on its left. */
  public Line placed(Placement placement) {
    double[] moved = placement.apply(points);
    if (!closed || !placement.mirrored()) {
      return new Line(operation, moved, closed);
    }
    double[] reversed = new double[moved.length];
    for (int i = 0; i < count(); i++) {
      Vec2.at(moved, i).store(reversed, count() - 1 - i);
    }
    return new Line(operation, reversed, true);
  }
}
