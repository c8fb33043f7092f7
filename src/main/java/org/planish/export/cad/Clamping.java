package org.planish.export.cad;

import java.util.Arrays;
import org.planish.pattern.Bounds;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * Gives a spline clamped knots that reach round its trim, without changing its shape. CAD programs
 * refuse a trim that leaves the surface, and differ on end knots that are not all equal.
 */
final class Clamping {
  /** Room for the smooth edge curves, which swing a little round the trim's polygon. */
  private static final double SPARE = 5e-4;

  private Clamping() {}

  static SplineSurface over(SplineSurface surface, Bounds used) {
    SplineBasis basis = surface.basis();
    Knots u = reaching(basis.u(), used.left(), used.right());
    Knots v = reaching(basis.v(), used.bottom(), used.top());
    if (u.equals(basis.u()) && v.equals(basis.v())) {
      return surface;
    }
    double[] oldWeights = basis.weights();
    double[] points = new double[3 * u.count() * v.count()];
    double[] weights = new double[u.count() * v.count()];
    double[] alongU = new double[12];
    double[] alongV = new double[12];
    for (int i = 0; i < u.count(); i++) {
      int firstU = factors(basis.u(), u.values(), i, alongU);
      for (int j = 0; j < v.count(); j++) {
        int cell = firstU * basis.v().count() + factors(basis.v(), v.values(), j, alongV);
        int point = i * v.count() + j;
        for (int k = 0; k < 16; k++) {
          int old = basis.point(cell, k);
          double factor =
              alongU[k >> 2] * alongV[k & 3] * (oldWeights == null ? 1 : oldWeights[old]);
          weights[point] += factor;
          for (int axis = 0; axis < 3; axis++) {
            points[3 * point + axis] += factor * surface.points()[3 * old + axis];
          }
        }
      }
    }
    Arrays.setAll(points, i -> points[i] / weights[i / 3]);
    return new SplineSurface(new SplineBasis(u, v, oldWeights == null ? null : weights), points);
  }

  /** A trim that runs along the very edge, as an untrimmed surface's does, needs no more room. */
  private static Knots reaching(Knots knots, double low, double high) {
    double spare = SPARE * (high - low);
    double start = low == knots.start() ? low : Math.min(knots.start(), low - spare);
    double end = high == knots.end() ? high : Math.max(knots.end(), high + spare);
    double[] inner =
        Arrays.stream(knots.values()).filter(t -> t > knots.start() && t < knots.end()).toArray();
    return Knots.clamped(start, end, inner);
  }

  /**
   * Writes the four factors that make a new control point out of old ones, by de Boor and Fix's
   * formula at its middle knot, and returns the first of those.
   */
  private static int factors(Knots old, double[] knots, int point, double[] out) {
    double middle = knots[point + 2];
    double before = knots[point + 1] - middle;
    double after = knots[point + 3] - middle;
    int first = old.firstPoint(knots[point + 4] > middle ? middle : Math.nextDown(middle));
    old.evaluate(first, middle, out, 0);
    for (int k = 0; k < 4; k++) {
      out[k] += out[4 + k] * (before + after) / 3 + out[8 + k] * before * after / 6;
    }
    return first;
  }
}
