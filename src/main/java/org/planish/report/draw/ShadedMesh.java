package org.planish.report.draw;

import org.planish.geometry.Mesh;

/**
 * A mesh that is ready to be drawn.
 *
 * @param normals a unit x, y, z triple for each vertex
 * @param border two vertex indices for each edge that has a triangle on one side only
 */
public record ShadedMesh(Mesh mesh, double[] normals, int[] border) {
  /** With normals averaged from the triangles. */
  public static ShadedMesh of(Mesh mesh) {
    return new ShadedMesh(mesh, mesh.vertexNormals(), borderOf(mesh));
  }

  /** The same triangles in another place. */
  public ShadedMesh moved(double[] points, double[] newNormals) {
    return new ShadedMesh(new Mesh(points, mesh.triangles()), newNormals, border);
  }

  /**
   * The edges that no edge the other way cancels, as closed loops one after another. Takes any
   * mesh: one that was coarsened for a picture need not be a manifold.
   */
  static int[] borderOf(Mesh mesh) {
    int[] corners = mesh.triangles();
    // For each vertex, a list of the edges that leave it; 0 ends a list, so edges count from 1.
    int[] leaving = new int[mesh.vertexCount()];
    int[] next = new int[corners.length + 1];
    int count = 0;
    for (int edge = 0; edge < corners.length; edge++) {
      count += enter(corners, edge, leaving, next);
    }
    int[] border = new int[2 * count];
    for (int start = 0, filled = 0; filled < border.length; start++) {
      for (int at = start; leaving[at] != 0; ) {
        int edge = leaving[at];
        leaving[at] = next[edge];
        border[filled++] = at;
        at = end(corners, edge - 1);
        border[filled++] = at;
      }
    }
    return border;
  }

  /** Lists an edge, or strikes out its opposite; returns the change in the number listed. */
  private static int enter(int[] corners, int edge, int[] leaving, int[] next) {
    int from = corners[edge];
    int to = end(corners, edge);
    for (int before = 0, back = leaving[to]; back != 0; before = back, back = next[back]) {
      if (end(corners, back - 1) == from) {
        if (before == 0) {
          leaving[to] = next[back];
        } else {
          next[before] = next[back];
        }
        return -1;
      }
    }
    next[edge + 1] = leaving[from];
    leaving[from] = edge + 1;
    return 1;
  }

  private static int end(int[] corners, int edge) {
    return corners[edge % 3 == 2 ? edge - 2 : edge + 1];
  }
}
