package org.planish.energy;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;

/**
 * A difference of neighbouring control points that stands for a derivative of the surface. On even
 * knots these are the plain differences of the paper; on others they are divided, so that a plane
 * costs nothing. None reaches across a triple knot, so folds cost nothing either.
 *
 * @param area the parameter area that it stands for
 * @param span the length of the knot spans that it lies along
 */
public record Stencil(int[] points, double[] factors, double area, double span) {
  /** The differences for all derivatives of order 1 or 2; of order 3, those along u and along v. */
  public static List<Stencil> ofOrder(SplineBasis basis, int order) {
    List<Stencil> stencils = new ArrayList<>();
    add(basis, order, 0, 1, stencils);
    add(basis, 0, order, 1, stencils);
    if (order == 2) {
      add(basis, 1, 1, Math.sqrt(2), stencils);
    }
    return stencils;
  }

  /** The same difference, with its square weighted. */
  public Stencil weighted(double weight) {
    double root = Math.sqrt(weight);
    double[] scaled = new double[factors.length];
    for (int k = 0; k < scaled.length; k++) {
      scaled[k] = root * factors[k];
    }
    return new Stencil(points, scaled, area, span);
  }

  private static void add(
      SplineBasis basis, int orderU, int orderV, double scale, List<Stencil> stencils) {
    List<Difference> alongV = differences(basis.v(), orderV);
    for (Difference a : differences(basis.u(), orderU)) {
      for (Difference b : alongV) {
        int[] points = new int[(orderU + 1) * (orderV + 1)];
        double[] factors = new double[points.length];
        for (int k = 0; k < points.length; k++) {
          int i = k / (orderV + 1);
          int j = k % (orderV + 1);
          points[k] = (a.first() + i) * basis.v().count() + b.first() + j;
          factors[k] = scale * a.factors()[i] * b.factors()[j];
        }
        double area = a.length() * b.length();
        double span = orderV == 0 ? a.length() : orderU == 0 ? b.length() : Math.sqrt(area);
        stencils.add(new Stencil(points, factors, area, span));
      }
    }
  }

  private record Difference(int first, double[] factors, double length) {}

  /** The control points of the derivative of the given order, as sums of the curve's own. */
  private static List<Difference> differences(Knots knots, int order) {
    double[] t = knots.values();
    List<Difference> differences = new ArrayList<>();
    for (int first = 0; first + order < knots.count(); first++) {
      double length = (t[first + 4] - t[first + order]) / (4 - order);
      double[] factors = factors(t, first, order);
      if (length > 0 && Arrays.stream(factors).allMatch(Double::isFinite)) {
        differences.add(new Difference(first, factors, length));
      }
    }
    return differences;
  }

  private static double[] factors(double[] t, int first, int order) {
    if (order == 0) {
      return new double[] {1};
    }
    double[] before = factors(t, first, order - 1);
    double[] after = factors(t, first + 1, order - 1);
    double scale = (4 - order) / (t[first + 4] - t[first + order]);
    double[] factors = new double[order + 1];
    for (int k = 0; k < order; k++) {
      factors[k] -= scale * before[k];
      factors[k + 1] += scale * after[k];
    }
    return factors;
  }
}
