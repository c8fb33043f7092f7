package org.planish.seam.plan.search;

import org.planish.geometry.Vec3;

/** A plane of symmetry: the points whose product with the unit normal is the offset. */
public record Mirror(Vec3 normal, double offset) {
  double side(Vec3 point) {
    return normal.dot(point) - offset;
  }

  /** A point's image. */
  public Vec3 image(Vec3 point) {
    return point.minus(normal.times(2 * side(point)));
  }

  Vec3 turned(Vec3 direction) {
    return direction.minus(normal.times(2 * normal.dot(direction)));
  }
}
