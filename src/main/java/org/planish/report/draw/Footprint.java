package org.planish.report.draw;

import org.planish.geometry.Mesh;

/** The part of a picture that a mesh covers, however often it folds over itself. */
public final class Footprint {
  private Footprint() {}

  /**
   * Draws closed loops that wind round just that part, to be filled by the non-zero rule. Stroked
   * too, they still show a mesh that has collapsed to a curve or a point.
   */
  public static void outline(Mesh mesh, Camera camera, Pen pen) {
    float[] places = camera.project(mesh.points());
    int[] corners = mesh.triangles().clone();
    for (int i = 0; i < corners.length; i += 3) {
      turnClockwise(corners, i, places);
    }
    int[] edges = ShadedMesh.borderOf(new Mesh(mesh.points(), corners));
    for (int i = 0; i < edges.length; i += 2) {
      if (i == 0 || edges[i] != edges[i - 1]) {
        pen.lift(places[3 * edges[i]], places[3 * edges[i] + 1]);
      }
      pen.draw(places[3 * edges[i + 1]], places[3 * edges[i + 1] + 1]);
    }
  }

  private static void turnClockwise(int[] corners, int first, float[] places) {
    int a = 3 * corners[first];
    int b = 3 * corners[first + 1];
    int c = 3 * corners[first + 2];
    if ((places[b] - places[a]) * (places[c + 1] - places[a + 1])
        < (places[c] - places[a]) * (places[b + 1] - places[a + 1])) {
      corners[first + 1] = c / 3;
      corners[first + 2] = b / 3;
    }
  }
}
