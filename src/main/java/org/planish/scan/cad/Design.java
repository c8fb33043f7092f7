package org.planish.scan.cad;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.spline.Trim;

/** A designed surface in mm, which can be optimised on its own knots and weights. */
public record Design(SplineSurface surface, Trim trim) {
  private static final int GRID = 12;

  /** A step along the border that is shorter than this share of the usual one ends in a pole. */
  private static final double POLE = 1e-3;

  /**
   * Whether a mesh that was made of this design is still the whole of it. It is not once it is
   * cropped, or closed into a tube; nor can a surface be optimised where an edge shrinks to a
   * point.
   */
  public boolean isAllOf(Mesh mesh) {
    if (MeshTopology.of(mesh).borderLoops().size() != trim.loops().size()) {
      return false;
    }
    MeshLocator locator = MeshLocator.of(mesh);
    double near = 2e-3 * mesh.bounds().diagonal();
    double least = Double.POSITIVE_INFINITY;
    double most = 0;
    for (double[] loop : trim.loops()) {
      int count = loop.length / 2;
      for (int i = 0; i < count; i++) {
        Vec2 middle = Vec2.at(loop, i).plus(Vec2.at(loop, (i + 1) % count)).times(0.5);
        for (Vec2 uv : List.of(Vec2.at(loop, i), middle)) {
          SurfacePoint point = surface.at(uv.x(), uv.y());
          least = Math.min(least, point.du().cross(point.dv()).length());
          most = Math.max(most, point.du().cross(point.dv()).length());
          if (locator.closest(point.position()).distance() > near) {
            return false;
          }
        }
      }
    }
    return least > POLE * most;
  }

  /** This design with its face on the same side as the mesh's, which must lie near it. */
  public Design facingAs(Mesh mesh) {
    MeshLocator locator = MeshLocator.of(mesh);
    Triangulation tiles = Triangulator.triangulate(trim.loops(), List.of());
    double agreement = 0;
    int[] corners = tiles.triangles();
    for (int i = 0; i < corners.length; i += 3 * (1 + corners.length / (3 * GRID * GRID))) {
      Vec2 uv = new Vec2(0, 0);
      for (int corner = i; corner < i + 3; corner++) {
        uv = uv.plus(Vec2.at(tiles.points(), corners[corner]).times(1.0 / 3));
      }
      SurfacePoint point = surface.at(uv.x(), uv.y());
      Vec3 theirs = mesh.areaVector(locator.closest(point.position()).triangle()).unit();
      agreement += theirs.dot(point.normal());
    }
    return agreement >= 0 ? this : turnedOver();
  }

  /** Runs u backwards, as its own negative. */
  private Design turnedOver() {
    SplineBasis basis = surface.basis();
    double[] knots = basis.u().values();
    double[] backwards = new double[knots.length];
    Arrays.setAll(backwards, i -> 0 - knots[knots.length - 1 - i]);
    int row = basis.v().count();
    double[] weights = basis.weights();
    SplineBasis turned =
        new SplineBasis(
            Knots.of(backwards), basis.v(), weights == null ? null : reversed(weights, row));
    List<double[]> loops = trim.loops().stream().map(loop -> reversed(loop, 2)).toList();
    for (double[] loop : loops) {
      for (int i = 0; i < loop.length; i += 2) {
        loop[i] = 0 - loop[i];
      }
    }
    return new Design(
        new SplineSurface(turned, reversed(surface.points(), 3 * row)), new Trim(loops));
  }

  /** The blocks of so many numbers in the opposite order. */
  static double[] reversed(double[] values, int block) {
    double[] reversed = new double[values.length];
    for (int at = 0; at < values.length; at += block) {
      System.arraycopy(values, at, reversed, values.length - block - at, block);
    }
    return reversed;
  }
}
