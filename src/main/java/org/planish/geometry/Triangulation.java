package org.planish.geometry;

/**
 * Triangles in a plane. The arrays are shared and never written to.
 *
 * @param points x and y of each vertex; every vertex is used
 * @param triangles three vertex indices each, counter-clockwise
 */
public record Triangulation(double[] points, int[] triangles) {
  public int vertexCount() {
    return points.length / 2;
  }

  public int triangleCount() {
    return triangles.length / 3;
  }

  /** The position of corner 0, 1 or 2 of a triangle. */
  public Vec2 corner(int triangle, int corner) {
    return Vec2.at(points, triangles[3 * triangle + corner]);
  }
}
