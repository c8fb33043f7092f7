package org.planish.develop;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.planish.geometry.Vec3;
import org.planish.piece.NeutralLayer;
import org.planish.piece.SplineForm;
import org.planish.spline.Knots;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/**
 * Adds the knots that the pattern of a thick sheet needs. Lengths in the neutral layer go with the
 * face's curvature, which has a corner at each knot; a pattern can follow that only on a double
 * one.
 */
final class LayerKnots {

  /** Beside a corner of so many times the strain, the spans are halved as well. */
  private static final double SHARP = 30;

  private LayerKnots() {}

  /** The same form, on knots where its pattern can keep the layer's lengths to the given strain. */
  static SplineForm added(SplineForm form, Region region, NeutralLayer layer, double strain) {
    if (layer.depth() == 0) {
      return form;
    }
    SplineSurface surface = form.surface();
    SplineBasis finer =
        surface
            .basis()
            .refined(
                along(surface, true, region, layer, strain),
                along(surface, false, region, layer, strain));
    return new SplineForm(surface.refined(finer), form.flatMap().refined(finer));
  }

  private static Knots along(
      SplineSurface surface, boolean isU, Region region, NeutralLayer layer, double strain) {
    Knots knots = isU ? surface.basis().u() : surface.basis().v();
    double[] breaks = knots.breaks();
    double[] across = (isU ? surface.basis().v() : surface.basis().u()).breaks();
    double[] values = knots.values();
    DoubleStream.Builder more = DoubleStream.builder();
    boolean[] halved = new boolean[breaks.length - 1];
    for (int k = 1; k < breaks.length - 1; k++) {
      double knot = breaks[k];
      double reach = Math.min(knot - breaks[k - 1], breaks[k + 1] - knot) / 2;
      double corner =
          DoubleStream.of(across)
              .filter(other -> region.index().contains(isU ? knot : other, isU ? other : knot))
              .map(
                  other ->
                      Math.abs(
                          lengthening(surface, isU, knot - reach, other, layer)
                              - 2 * lengthening(surface, isU, knot, other, layer)
                              + lengthening(surface, isU, knot + reach, other, layer)))
              .max()
              .orElse(0);
      // A smooth curve misses a corner by about a quarter of this second difference.
      if (corner / 4 > strain && Arrays.stream(values).filter(t -> t == knot).count() == 1) {
        more.add(knot);
      }
      halved[k - 1] |= corner > SHARP * strain;
      halved[k] |= corner > SHARP * strain;
    }
    for (int span = 0; span < halved.length; span++) {
      if (halved[span]) {
        more.add((breaks[span] + breaks[span + 1]) / 2);
      }
    }
    return knots.with(more.build().toArray());
  }

  private static double lengthening(
      SplineSurface surface, boolean isU, double along, double across, NeutralLayer layer) {
    SurfacePoint point = isU ? surface.at(along, across) : surface.at(across, along);
    Vec3 step = (isU ? point.du() : point.dv()).unit();
    return layer.step(step, point.curvature()).length();
  }
}
