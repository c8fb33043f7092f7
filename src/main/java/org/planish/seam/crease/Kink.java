package org.planish.seam.crease;

import org.planish.geometry.Vec3;

/**
 * A sharp turn in a section, which stands out from the noise and from the turning beside it.
 *
 * @param apex where the two faces meet
 * @param place of the section's point nearest to the apex
 * @param before the direction in which the section arrives, and {@code after} in which it leaves
 * @param normal halfway between the normals of the two faces
 * @param along the direction of the crease, as far as the faces' normals tell
 * @param angle in radians, positive in a valley
 * @param significance the angle over its standard error
 * @param error the standard error of each face's height at the apex, in mm
 * @param onEdge whether an edge of the mesh runs along the crease
 * @param blunt half the width of a rounding that would miss the apex as the section does, in mm
 * @param cell how far the mesh's edges reach across the crease, in mm
 * @param curvatureBefore of the first face, positive when hollow; likewise {@code curvatureAfter}
 * @param vertices how many of the scan's vertices its two faces explain
 */
record Kink(
    Vec3 apex,
    double place,
    Vec3 before,
    Vec3 after,
    Vec3 normal,
    Vec3 along,
    double angle,
    double significance,
    double error,
    boolean onEdge,
    double blunt,
    double cell,
    double curvatureBefore,
    double curvatureAfter,
    double vertices) {
  /** The standard error of the apex along the surface: shallow faces meet in a vague place. */
  double sidewaysError() {
    return error / Math.sin(Math.abs(angle) / 2);
  }
}
