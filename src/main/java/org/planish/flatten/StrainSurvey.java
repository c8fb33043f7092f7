package org.planish.flatten;

import java.util.Arrays;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.NeutralLayer;
import org.planish.piece.SplineForm;
import org.planish.spline.Curvature;
import org.planish.spline.SplineBasis;
import org.planish.support.Parallel;

/**
 * The strains of a surface and its flat twin on the same knots, at given points. Optimisers hide
 * kinks between their samples, so this looks at more points than they do.
 */
public final class StrainSurvey {
  /** For each point: the smaller and the larger principal strain, then those along x and y. */
  private final double[] strains;

  private StrainSurvey(double[] strains) {
    this.strains = strains;
  }

  public static StrainSurvey of(SplineForm form, NeutralLayer layer, double[] uv) {
    double[] strains = new double[2 * uv.length];
    Parallel.forRanges(
        uv.length / 2,
        2048,
        (from, to) -> {
          double[] values = new double[SplineBasis.SPACE];
          for (int i = from; i < to; i++) {
            measure(form, layer, uv[2 * i], uv[2 * i + 1], values);
            System.arraycopy(values, 0, strains, 4 * i, 4);
          }
        });
    return new StrainSurvey(strains);
  }

  private static void measure(
      SplineForm form, NeutralLayer layer, double u, double v, double[] values) {
    int cell = form.surface().basis().evaluate(u, v, 1, values);
    Vec3 su = form.surface().combine(cell, values, SplineBasis.DU);
    Vec3 sv = form.surface().combine(cell, values, SplineBasis.DV);
    Vec2 fu = form.flatMap().combine(cell, values, SplineBasis.DU);
    Vec2 fv = form.flatMap().combine(cell, values, SplineBasis.DV);
    double determinant = fu.cross(fv);
    Vec3 x = su.times(fv.y() / determinant).minus(sv.times(fu.y() / determinant));
    Vec3 y = sv.times(fu.x() / determinant).minus(su.times(fv.x() / determinant));
    if (layer.depth() == 0) {
      store(x.dot(x), x.dot(y), y.dot(y), values);
    } else {
      Curvature curvature = form.at(u, v).curvature();
      Vec3 layerX = layer.step(x, curvature);
      Vec3 layerY = layer.step(y, curvature);
      store(layerX.dot(layerX), layerX.dot(layerY), layerY.dot(layerY), values);
    }
    if (!(determinant > 0)) {
      values[0] = -1;
      values[1] = Double.MAX_VALUE;
    }
  }

  private static void store(double xx, double xy, double yy, double[] out) {
    double spread = Math.sqrt((xx - yy) * (xx - yy) / 4 + xy * xy);
    out[0] = Math.sqrt(Math.max(0, (xx + yy) / 2 - spread)) - 1;
    out[1] = Math.sqrt((xx + yy) / 2 + spread) - 1;
    out[2] = Math.sqrt(xx) - 1;
    out[3] = Math.sqrt(yy) - 1;
  }

  /** The strains that the same surface has from its pattern scaled by the factor. */
  StrainSurvey onPatternScaled(double factor) {
    double[] scaled = new double[strains.length];
    Arrays.setAll(scaled, i -> (1 + strains[i]) / factor - 1);
    return new StrainSurvey(scaled);
  }

  public int count() {
    return strains.length / 4;
  }

  /** The least principal strain anywhere: the worst compression, negative. */
  public double least() {
    double least = Double.POSITIVE_INFINITY;
    for (int i = 0; i < strains.length; i += 4) {
      least = Math.min(least, strains[i]);
    }
    return least;
  }

  /** The greatest principal strain anywhere. */
  public double greatest() {
    double greatest = Double.NEGATIVE_INFINITY;
    for (int i = 1; i < strains.length; i += 4) {
      greatest = Math.max(greatest, strains[i]);
    }
    return greatest;
  }

  public double worst() {
    return Math.max(-least(), greatest());
  }

  /** How far a point's strains lie beyond the bounds; negative by the room that is left. */
  public double excess(int point, StrainBounds bounds) {
    int at = 4 * point;
    return Math.max(
        Math.max(bounds.low() - strains[at], strains[at + 1] - bounds.high()),
        Math.max(
            Math.abs(strains[at + 2]) - bounds.along(),
            Math.abs(strains[at + 3]) - bounds.across()));
  }

  /** The largest excess of any point. */
  public double excess(StrainBounds bounds) {
    double worst = Double.NEGATIVE_INFINITY;
    for (int point = 0; point < count(); point++) {
      worst = Math.max(worst, excess(point, bounds));
    }
    return worst;
  }
}
