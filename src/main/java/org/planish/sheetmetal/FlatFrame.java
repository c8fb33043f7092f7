package org.planish.sheetmetal;

import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Where a flange lies in the pattern.
 *
 * @param origin the point of its plane that lies at the pattern's origin
 * @param xAxis the unit direction in the plane that is the pattern's x
 */
record FlatFrame(Vec3 origin, Vec3 xAxis, Vec3 yAxis) {
  /**
   * The frame in a plane that takes some of its points as near as can be to their places in a
   * pattern.
   */
  static FlatFrame matching(FlangePlane plane, List<Vec3> points, List<Vec2> places) {
    Vec3 middle = FlangePlane.mean(points);
    Vec2 centre = EdgeMoments.of(places).mean();
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < points.size(); i++) {
      Vec3 step = points.get(i).minus(middle);
      Vec2 flat = places.get(i).minus(centre);
      sum = sum.plus(step.times(flat.x())).plus(step.cross(plane.normal()).times(flat.y()));
    }
    Vec3 xAxis = plane.along(sum);
    Vec3 yAxis = plane.normal().cross(xAxis);
    return new FlatFrame(
        plane.foot(middle).minus(xAxis.times(centre.x())).minus(yAxis.times(centre.y())),
        xAxis,
        yAxis);
  }

  Vec2 flat(Vec3 point) {
    return direction(point.minus(origin));
  }

  Vec2 direction(Vec3 step) {
    return new Vec2(step.dot(xAxis), step.dot(yAxis));
  }

  Vec3 formed(Vec2 flat) {
    return origin.plus(xAxis.times(flat.x())).plus(yAxis.times(flat.y()));
  }

  Vec3 normal() {
    return xAxis.cross(yAxis);
  }
}
