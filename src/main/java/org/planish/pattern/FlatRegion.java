package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import org.locationtech.jts.algorithm.construct.MaximumInscribedCircle;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.spline.Trim;

/**
 * A part of the plane.
 *
 * @param loops the outline, counter-clockwise, then the holes, clockwise
 */
record FlatRegion(List<double[]> loops) {
  /** One side of a loop, with the material on its left. */
  record Edge(int loop, int index, Vec2 start, Vec2 end) {
    Vec2 nearestPoint(Vec2 point) {
      Vec2 step = end.minus(start);
      double share = step.length() > 0 ? point.minus(start).dot(step) / step.dot(step) : 0;
      return start.plus(step.times(Math.max(0, Math.min(1, share))));
    }
  }

  double[] outline() {
    return loops.get(0);
  }

  boolean contains(Vec2 point) {
    return new Trim(loops).contains(point.x(), point.y());
  }

  Edge nearestEdge(Vec2 point) {
    int bestLoop = 0;
    int bestIndex = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int loop = 0; loop < loops.size(); loop++) {
      double[] points = loops.get(loop);
      int count = points.length / 2;
      for (int i = 0; i < count; i++) {
        double distance =
            FlatCurves.distance(point, Vec2.at(points, i), Vec2.at(points, (i + 1) % count));
        if (distance < least) {
          least = distance;
          bestLoop = loop;
          bestIndex = i;
        }
      }
    }
    double[] points = loops.get(bestLoop);
    Vec2 end = Vec2.at(points, (bestIndex + 1) % (points.length / 2));
    return new Edge(bestLoop, bestIndex, Vec2.at(points, bestIndex), end);
  }

  double distanceToBorder(Vec2 point) {
    Edge edge = nearestEdge(point);
    return FlatCurves.distance(point, edge.start(), edge.end());
  }

  /** A point with much room round it: the middle if that will do, or else the roomiest. */
  Vec2 roomySpot() {
    Bounds bounds = Bounds.around(outline());
    Vec2 middle = bounds.centre();
    if (contains(middle)
        && distanceToBorder(middle) > 0.25 * Math.min(bounds.width(), bounds.height())) {
      return middle;
    }
    double area = Math.abs(new Trim(loops).area());
    double tolerance = Math.max(area / bounds.diagonal() / 20, bounds.diagonal() / 1000);
    return Polygons.point(
        new MaximumInscribedCircle(polygon(), tolerance).getCenter().getCoordinate());
  }

  /** How far along a line through the point, in units of the direction, it crosses a polyline. */
  static void crossings(
      double[] polyline, boolean closed, Vec2 point, Vec2 direction, List<Double> found) {
    int count = polyline.length / 2;
    Vec2 from = Vec2.at(polyline, closed ? count - 1 : 0).minus(point);
    for (int i = closed ? 0 : 1; i < count; i++) {
      Vec2 to = Vec2.at(polyline, i).minus(point);
      double before = direction.cross(from);
      double after = direction.cross(to);
      if ((before > 0) != (after > 0)) {
        Vec2 crossing = from.plus(to.minus(from).times(before / (before - after)));
        found.add(crossing.dot(direction) / direction.dot(direction));
      }
      from = to;
    }
  }

  /** The parts of a segment that lie in the region. */
  List<Line> clip(Operation operation, Vec2 start, Vec2 end) {
    Vec2 step = end.minus(start);
    List<Double> shares = new ArrayList<>();
    loops.forEach(loop -> crossings(loop, true, start, step, shares));
    shares.sort(null);
    List<Line> parts = new ArrayList<>();
    for (int i = 0; i + 1 < shares.size(); i += 2) {
      double from = Math.max(0, shares.get(i));
      double to = Math.min(1, shares.get(i + 1));
      if (to - from > 1e-6) {
        parts.add(
            Line.through(operation, start.plus(step.times(from)), start.plus(step.times(to))));
      }
    }
    return parts;
  }

  Polygon polygon() {
    return Polygons.of(loops);
  }
}
