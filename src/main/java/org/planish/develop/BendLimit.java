package org.planish.develop;

import java.util.Arrays;
import org.planish.geometry.Vec2;
import org.planish.material.Material;
import org.planish.piece.NeutralLayer;
import org.planish.piece.SplineForm;
import org.planish.spline.Curvature;
import org.planish.spline.SplineBasis;
import org.planish.spline.SurfacePoint;
import org.planish.support.Parallel;

/**
 * The least radius that a material allows the scanned face at each of some points, and how much of
 * it the surface uses.
 *
 * @param radii in mm, for the main and for the minor curvature of each point
 * @param use for each point, its tighter curvature times that radius; above one it is too tight
 */
record BendLimit(double[] radii, double[] use) {
  private static final double ACCEPTED = 0.99;

  static BendLimit of(SplineForm form, Material material, NeutralLayer layer, double[] uv) {
    BendLimit limit = new BendLimit(new double[uv.length], new double[uv.length / 2]);
    Parallel.forRanges(
        limit.use.length,
        2048,
        (from, to) -> {
          double[] values = new double[SplineBasis.SPACE];
          for (int i = from; i < to; i++) {
            SurfacePoint point = form.at(uv[2 * i], uv[2 * i + 1]);
            Curvature curvature = point.curvature();
            Vec2 step = point.parameterStep(curvature.mainDirection());
            int cell = form.flatMap().basis().evaluate(uv[2 * i], uv[2 * i + 1], 1, values);
            Vec2 flat =
                form.flatMap()
                    .combine(cell, values, SplineBasis.DU)
                    .times(step.x())
                    .plus(form.flatMap().combine(cell, values, SplineBasis.DV).times(step.y()))
                    .unit();
            limit.radii[2 * i] = material.leastRadius(layer.depth(), curvature.main(), flat.x());
            limit.radii[2 * i + 1] =
                material.leastRadius(layer.depth(), curvature.minor(), flat.y());
            limit.use[i] =
                Math.max(
                    Math.abs(curvature.main()) * limit.radii[2 * i],
                    Math.abs(curvature.minor()) * limit.radii[2 * i + 1]);
          }
        });
    return limit;
  }

  /** Positive where a point is too tight, or too nearly so to be sure of its neighbours. */
  double excess(int point) {
    return use[point] - ACCEPTED;
  }

  boolean holds() {
    return Arrays.stream(use).allMatch(share -> share <= ACCEPTED);
  }
}
