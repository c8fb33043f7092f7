package org.planish.sheetmetal;

import org.planish.geometry.Vec3;

/**
 * A bend that leaves one plane and reaches another, tangent to both. Seen from the face and heading
 * into the bend, its rulings point to the left.
 */
sealed interface BendShape permits RoundBend, ConicalBend {
  /**
   * Where a point lies on the bend or on the planes that carry it on.
   *
   * @param share of the way through the bend; below 0 on the first plane and above 1 on the last
   * @param along the ruling, in mm from the ruling's own point
   * @param height over the face, in mm
   */
  record BendStation(double share, double along, double height) {
    boolean isInside() {
      return share >= 0 && share <= 1;
    }
  }

  /** A straight line of the bend, with the face's normal there. */
  record BendRuling(Vec3 point, Vec3 direction, Vec3 normal) {
    /** The unit direction in which the bend goes on. */
    Vec3 onward() {
      return direction.cross(normal);
    }

    /** How far a point lies past the line, the way that the bend goes on. */
    double ahead(Vec3 other) {
      return other.minus(point).dot(onward());
    }

    FlangePlane plane() {
      return new FlangePlane(point, normal);
    }
  }

  BendStation locate(Vec3 point);

  BendRuling ruling(double share);

  /** The face's radius at a place. */
  double radius(double share, double along);

  /** How far the sheet turns, in radians; positive in a valley. */
  double angle();

  /** The same surface, entered from its other end. */
  BendShape reversed();

  /** The same bend, leaving a plane that is nearly its own first one. */
  BendShape leaving(FlangePlane plane);

  int freedoms();

  /** The bend after a small change of each freedom. The first plane stays. */
  BendShape moved(double[] change);
}
