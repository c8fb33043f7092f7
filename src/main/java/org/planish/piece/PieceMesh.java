package org.planish.piece;

import org.planish.geometry.Mesh;

/**
 * A trimmed piece as triangles, formed and flat. The arrays are shared and never written to.
 *
 * @param parameters u and v of each vertex
 * @param formed x, y and z of each vertex
 * @param flat x and y of each vertex in the piece's own pattern
 * @param triangles three vertex indices each, counter-clockwise when flat
 */
public record PieceMesh(double[] parameters, double[] formed, double[] flat, int[] triangles) {
  public int vertexCount() {
    return flat.length / 2;
  }

  public int triangleCount() {
    return triangles.length / 3;
  }

  public Mesh formedMesh() {
    return new Mesh(formed, triangles);
  }
}
