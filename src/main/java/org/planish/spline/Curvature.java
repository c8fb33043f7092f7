package org.planish.spline;

import org.planish.geometry.Vec3;

/**
 * How a surface bends at a point. A curvature is positive where the surface bends towards its
 * normal, as a valley does seen from the face side. Directions are unit vectors of either sign, and
 * arbitrary where both curvatures are equal.
 *
 * @param main the principal curvature of larger size
 * @param minor the other one: zero on a developable, where its direction is the ruling
 */
public record Curvature(double main, double minor, Vec3 mainDirection, Vec3 minorDirection) {
  public double gaussian() {
    return main * minor;
  }

  public double mean() {
    return (main + minor) / 2;
  }

  /** What a tangent step becomes on the parallel surface that lies the offset along the normal. */
  public Vec3 onParallel(Vec3 step, double offset) {
    return step.minus(mainDirection.times(offset * main * step.dot(mainDirection)))
        .minus(minorDirection.times(offset * minor * step.dot(minorDirection)));
  }
}
