package org.planish.piece;

import org.planish.geometry.Vec3;

/**
 * How the faces of a mesh bend, where that is known and need not be fitted. Each array has an entry
 * for each vertex of the parted faces.
 *
 * @param normals x, y and z; between two rulings they are interpolated, and so a little short
 * @param directions x, y and z of the unit direction in which the face is bent
 * @param curvatures in that direction; positive in a valley
 * @param offsets how far along the normal the neutral layer lies
 */
public record ExactBending(
    double[] normals, double[] directions, double[] curvatures, double[] offsets) {
  /** From a vertex to its place in the neutral layer. */
  Vec3 toLayer(int vertex) {
    return Vec3.at(normals, vertex).times(offsets[vertex]);
  }
}
