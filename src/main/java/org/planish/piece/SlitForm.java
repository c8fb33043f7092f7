package org.planish.piece;

import org.planish.geometry.Vec2;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/**
 * A spline surface with darts. Its pattern opens along them, which no smooth flat twin can do, so
 * the pattern is that of its triangles.
 */
public record SlitForm(SplineSurface surface, PieceMesh mesh) implements Form {
  @Override
  public SurfacePoint at(double u, double v) {
    return surface.at(u, v);
  }

  /** Interpolates in the triangle that holds the point, or the nearest. Looks at every triangle. */
  @Override
  public Vec2 flat(double u, double v) {
    double[] uv = mesh.parameters();
    int[] corners = mesh.triangles();
    double best = Double.NEGATIVE_INFINITY;
    Vec2 found = new Vec2(u, v);
    for (int at = 0; at < corners.length && best < 0; at += 3) {
      int a = 2 * corners[at];
      int b = 2 * corners[at + 1];
      int c = 2 * corners[at + 2];
      double forA = (uv[b] - u) * (uv[c + 1] - v) - (uv[b + 1] - v) * (uv[c] - u);
      double forB = (uv[c] - u) * (uv[a + 1] - v) - (uv[c + 1] - v) * (uv[a] - u);
      double forC = (uv[a] - u) * (uv[b + 1] - v) - (uv[a + 1] - v) * (uv[b] - u);
      double whole = forA + forB + forC;
      double inside = Math.min(forA, Math.min(forB, forC)) / whole;
      if (whole > 0 && inside > best) {
        best = inside;
        found =
            Vec2.at(mesh.flat(), corners[at])
                .times(forA / whole)
                .plus(Vec2.at(mesh.flat(), corners[at + 1]).times(forB / whole))
                .plus(Vec2.at(mesh.flat(), corners[at + 2]).times(forC / whole));
      }
    }
    return found;
  }
}
