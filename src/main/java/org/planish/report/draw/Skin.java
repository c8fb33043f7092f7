package org.planish.report.draw;

import java.util.Arrays;
import org.planish.geometry.Mesh;

/**
 * A mesh that is ready to be drawn.
 *
 * @param normals a unit x, y, z triple for each vertex
 * @param border two vertex indices for each edge that has a triangle on one side only
 */
public record Skin(Mesh mesh, double[] normals, int[] border) {
  /** With normals averaged from the triangles. */
  public static Skin of(Mesh mesh) {
    return new Skin(mesh, mesh.vertexNormals(), borderOf(mesh));
  }

  /** The same triangles in another place. */
  public Skin moved(double[] points, double[] newNormals) {
    return new Skin(new Mesh(points, mesh.triangles()), newNormals, border);
  }

  /** Takes any mesh: one that was coarsened for a picture need not be a manifold. */
  public static int[] borderOf(Mesh mesh) {
    int[] corners = mesh.triangles();
    int[] lastOut = new int[mesh.vertexCount()];
    int[] earlierOut = new int[corners.length];
    Arrays.fill(lastOut, -1);
    for (int edge = 0; edge < corners.length; edge++) {
      earlierOut[edge] = lastOut[corners[edge]];
      lastOut[corners[edge]] = edge;
    }
    int[] border = new int[64];
    int count = 0;
    for (int edge = 0; edge < corners.length; edge++) {
      int back = lastOut[end(corners, edge)];
      while (back >= 0 && end(corners, back) != corners[edge]) {
        back = earlierOut[back];
      }
      if (back < 0) {
        border = count == border.length ? Arrays.copyOf(border, 2 * count) : border;
        border[count++] = corners[edge];
        border[count++] = end(corners, edge);
      }
    }
    return Arrays.copyOf(border, count);
  }

  private static int end(int[] corners, int edge) {
    return corners[edge % 3 == 2 ? edge - 2 : edge + 1];
  }
}
