package org.planish.sheetmetal;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Where a flange lies in the pattern.
 *
 * @param origin the point of its plane that lies at the pattern's origin
 * @param xAxis the unit direction in the plane that is the pattern's x
 */
record FlatFrame(Vec3 origin, Vec3 xAxis, Vec3 yAxis) {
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
