package org.planish.develop;

import java.util.OptionalDouble;
import java.util.function.IntToDoubleFunction;
import org.planish.fit.FittedSheet;
import org.planish.piece.NeutralLayer;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;

/** Which layer of a thick sheet the scan shows. */
public enum ScannedSide {
  /** The face that the scan's normals point out of, as a scanner sees it. */
  FACE,
  /** The face that is mostly convex. */
  OUTSIDE,
  /** The face that is mostly hollow. */
  INSIDE,
  /** The layer that keeps its length, as a design surface often is. */
  MIDDLE;

  /**
   * Where the neutral layer of a sheet lies.
   *
   * @param kFactor when empty, by DIN 6935's rule from the radius at which the sheet mostly bends
   */
  public NeutralLayer layer(FittedSheet sheet, double thickness, OptionalDouble kFactor) {
    if (this == MIDDLE || thickness == 0) {
      return NeutralLayer.SURFACE;
    }
    Quadrature points =
        Region.of(sheet.trim(), sheet.size())
            .inside(sheet.surface().basis(), Quadrature.threePoints());
    double[] uv = points.parameters();
    return layer(
        points.weights(),
        i -> sheet.surface().at(uv[2 * i], uv[2 * i + 1]).curvature().main(),
        thickness,
        kFactor);
  }

  /** The K-factor by DIN 6935's rule. */
  public static double usualKFactor(double insideRadius, double thickness) {
    return Math.min(0.5, 0.325 + 0.25 * Math.log10(Math.max(1, insideRadius / thickness)));
  }

  /** The same from the main curvature at some points, and their shares of the area. */
  public NeutralLayer layer(
      double[] shares, IntToDoubleFunction curvatures, double thickness, OptionalDouble kFactor) {
    if (this == MIDDLE || thickness == 0) {
      return NeutralLayer.SURFACE;
    }
    double signed = 0;
    double sizes = 0;
    double squares = 0;
    for (int i = 0; i < shares.length; i++) {
      double curvature = curvatures.applyAsDouble(i);
      signed += shares[i] * curvature;
      sizes += shares[i] * Math.abs(curvature);
      squares += shares[i] * curvature * curvature;
    }
    boolean faceIsHollow = signed > 0;
    boolean materialIsBehind = this == FACE || faceIsHollow == (this == INSIDE);
    double radius = squares > 0 ? sizes / squares : Double.POSITIVE_INFINITY;
    double inside = radius - (faceIsHollow == materialIsBehind ? 0 : thickness);

    return new NeutralLayer(
        materialIsBehind ? thickness : -thickness,
        kFactor.orElse(usualKFactor(inside, thickness)),
        0.6 / radius);
  }
}
