package org.planish.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.solve.MeshUnfolding;
import org.planish.spline.FlatMap;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * A first pattern for a surface whose parameters are not one themselves: the spline through an
 * unfolding of coarse triangles on it. It is nowhere flipped.
 */
final class RoughPattern {
  private static final double TRIANGLE = 1.0 / 18;
  private static final int MOST_TRIANGLES = 6000;

  /** The smoothing to try, from supple to stiff. */
  private static final double[] STIFFNESSES = {1e-3, 0.1, 10};

  private RoughPattern() {}

  static FlatMap of(SplineSurface surface, Region region) {
    SplineBasis basis = surface.basis();
    Triangulation tiles =
        Triangulator.refine(
            region.trim().loops(),
            folds(basis),
            (u, v) -> TRIANGLE * region.size(),
            MOST_TRIANGLES);
    double[] uv = tiles.points();
    double[] positions = new double[uv.length / 2 * 3];
    for (int i = 0; i < uv.length / 2; i++) {
      surface.position(uv[2 * i], uv[2 * i + 1]).store(positions, i);
    }
    double[] unfolded = MeshUnfolding.unfold(new Mesh(positions, tiles.triangles()));
    double[] xy = EnclosingRectangle.smallest(unfolded).place(unfolded);
    double[] checked = region.insideAndBorder(basis, Quadrature.ends(5)).parameters();
    double[] stiffness = new double[basis.count()];
    for (double each : STIFFNESSES) {
      Arrays.fill(stiffness, each);
      FlatMap flat =
          PointFit.fitFlat(basis, uv, xy, Smoothing.of(basis, region.size(), 1, stiffness));
      if (isUpright(flat, checked)) {
        return flat;
      }
    }
    return FlatMap.identity(basis);
  }

  private static List<double[]> folds(SplineBasis basis) {
    List<double[]> lines = new ArrayList<>();
    for (double u : basis.u().kinks()) {
      lines.add(new double[] {u, basis.v().start(), u, basis.v().end()});
    }
    for (double v : basis.v().kinks()) {
      lines.add(new double[] {basis.u().start(), v, basis.u().end(), v});
    }
    return lines;
  }

  private static boolean isUpright(FlatMap flat, double[] uv) {
    double[] values = new double[SplineBasis.SPACE];
    for (int i = 0; i < uv.length; i += 2) {
      int cell = flat.basis().evaluate(uv[i], uv[i + 1], 1, values);
      if (flat.combine(cell, values, SplineBasis.DU)
              .cross(flat.combine(cell, values, SplineBasis.DV))
          < 0.02) {
        return false;
      }
    }
    return true;
  }
}
