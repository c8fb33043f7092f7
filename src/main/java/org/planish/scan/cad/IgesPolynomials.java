package org.planish.scan.cad;

import java.util.Arrays;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.FreeSurface;
import org.planish.scan.cad.shape.TrimCurve;

/**
 * Reads IGES's parametric splines, whose pieces are cubic polynomials that each start at a break.
 */
final class IgesPolynomials {
  static final int CURVE = 112;
  static final int SURFACE = 114;

  private IgesPolynomials() {}

  static TrimCurve curve(IgesEntity entity) {
    double[] breaks = breaks(entity, entity.skip(3).count());
    double[] factors = entity.reals(12L * (breaks.length - 1));
    return new TrimCurve(
        t -> {
          int piece = piece(breaks, t);
          double s = t - breaks[piece];
          return new Vec3(
              cubic(factors, 12 * piece, s),
              cubic(factors, 12 * piece + 4, s),
              cubic(factors, 12 * piece + 8, s));
        },
        breaks);
  }

  /** Each row of patches is followed by one more, which means nothing. */
  static FreeSurface surface(IgesEntity entity, UnaryOperator<Vec3> placement) {
    int rows = entity.skip(2).count();
    int columns = entity.count();
    double[] us = breaks(entity, rows);
    double[] vs = breaks(entity, columns);
    double[] factors = entity.reals(48 * (rows * (columns + 1L) - 1));
    return FreeSurface.of(
        (u, v) -> {
          int row = piece(us, u);
          int column = piece(vs, v);
          double[] point = new double[3];
          for (int axis = 0; axis < 3; axis++) {
            for (int power = 3; power >= 0; power--) {
              int first = 48 * (row * (columns + 1) + column) + 16 * axis + 4 * power;
              point[axis] = point[axis] * (v - vs[column]) + cubic(factors, first, u - us[row]);
            }
          }
          return placement.apply(Vec3.at(point, 0));
        },
        us,
        vs,
        entity.place());
  }

  private static double[] breaks(IgesEntity entity, int pieces) {
    double[] breaks = entity.reals(pieces + 1L);
    if (pieces == 0 || IntStream.range(0, pieces).anyMatch(i -> breaks[i] >= breaks[i + 1])) {
      throw entity.place().damaged("the breaks of a spline do not rise");
    }
    return breaks;
  }

  private static int piece(double[] breaks, double t) {
    int found = Arrays.binarySearch(breaks, t);
    return Math.max(0, Math.min(breaks.length - 2, found < 0 ? -found - 2 : found));
  }

  private static double cubic(double[] factors, int first, double s) {
    return factors[first]
        + s * (factors[first + 1] + s * (factors[first + 2] + s * factors[first + 3]));
  }
}
