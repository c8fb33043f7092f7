package org.planish.cut;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.KdTree;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/** A course made ready for tracing: it tells how far a point is from it, and on which side. */
final class Guide {
  private static final int SAMPLES_PER_SPACING = 6;

  /** The length, in spacings, over which a shift of an end dies away. */
  private static final double BLEND = 8;

  private final List<Vec3> points = new ArrayList<>();
  private final List<Vec3> lefts = new ArrayList<>();
  private final KdTree tree;

  Guide(List<Vec3> course, Vec3 start, Vec3 end, MeshLocator surface, double spacing) {
    double length = Polyline.length(course);
    int steps = Math.max(2, (int) Math.ceil(SAMPLES_PER_SPACING * length / spacing));
    List<Vec3> even = Polyline.resampled(course, steps);
    Vec3 startShift = start.minus(even.get(0));
    Vec3 endShift = end.minus(even.get(steps));
    double blend = Math.min(steps, BLEND * SAMPLES_PER_SPACING);
    List<Vec3> normals = new ArrayList<>();
    for (int k = 0; k < even.size(); k++) {
      Vec3 point =
          even.get(k)
              .plus(startShift.times(Math.pow(Math.max(0, 1 - k / blend), 2)))
              .plus(endShift.times(Math.pow(Math.max(0, 1 - (steps - k) / blend), 2)));
      points.add(point);
      normals.add(surface.mesh().areaVector(surface.closest(point).triangle()).unit());
    }
    for (int k = 0; k < points.size(); k++) {
      Vec3 normal = Vec3.ZERO;
      for (int near = Math.max(0, k - 4); near < Math.min(points.size(), k + 5); near++) {
        normal = normal.plus(normals.get(near));
      }
      lefts.add(normal.cross(heading(k)).unit());
    }
    tree = KdTree.of(Polyline.toArray(points));
  }

  double distance(Vec3 point) {
    int k = tree.nearest(point);
    return Math.min(
        point.distance(Polyline.closestOnSegment(point, points.get(k), at(k - 1))),
        point.distance(Polyline.closestOnSegment(point, points.get(k), at(k + 1))));
  }

  /** The distance along the surface, positive to the left. */
  double side(Vec3 point) {
    int k = tree.nearest(point);
    return point.minus(points.get(k)).dot(lefts.get(k));
  }

  /** Whether the point is within reach, and not beyond an end. */
  boolean passes(Vec3 point, double reach) {
    int k = tree.nearest(point);
    double ahead = point.minus(points.get(k)).dot(heading(k));
    boolean beyond = (k == 0 && ahead < 0) || (k == points.size() - 1 && ahead > 0);
    return !beyond && point.distance(points.get(k)) < reach;
  }

  private Vec3 heading(int k) {
    return at(k + 1).minus(at(k - 1));
  }

  private Vec3 at(int k) {
    return points.get(Math.max(0, Math.min(points.size() - 1, k)));
  }
}
