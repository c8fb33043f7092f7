package org.planish.spline;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * Parameter points spread over a trimmed surface, each with its share of the parameter area.
 *
 * @param parameters u, v pairs
 * @param weights one a point; they sum to one
 */
public record Quadrature(double[] parameters, double[] weights) {
  /** The two Gauss points of a span, which integrate cubics exactly. */
  public static double[] twoPoints() {
    return new double[] {0.21132486540518713, 0.7886751345948129};
  }

  /** The three Gauss points of a span. */
  public static double[] threePoints() {
    return new double[] {0.1127016653792583, 0.5, 0.8872983346207417};
  }

  /** The middles of so many equal parts of a span. */
  public static double[] middles(int parts) {
    double[] shares = new double[parts];
    Arrays.setAll(shares, i -> (i + 0.5) / parts);
    return shares;
  }

  /**
   * The ends of so many equal parts of a span; the outer two just inside, to see both sides of a
   * fold.
   */
  public static double[] ends(int parts) {
    double[] shares = new double[parts + 1];
    Arrays.setAll(shares, i -> 1e-6 + (1 - 2e-6) * i / parts);
    return shares;
  }

  /** The points inside the trim that lie at the given shares of each knot span, both ways. */
  public static Quadrature inside(SplineBasis basis, TrimIndex trim, double[] shares) {
    DoubleStream.Builder points = DoubleStream.builder();
    DoubleStream.Builder areas = DoubleStream.builder();
    double[] us = basis.u().breaks();
    double[] vs = basis.v().breaks();
    for (int i = 1; i < us.length; i++) {
      for (int j = 1; j < vs.length; j++) {
        double width = us[i] - us[i - 1];
        double height = vs[j] - vs[j - 1];
        for (double a : shares) {
          for (double b : shares) {
            double u = us[i - 1] + a * width;
            double v = vs[j - 1] + b * height;
            if (trim.contains(u, v)) {
              points.add(u).add(v);
              areas.add(width * height);
            }
          }
        }
      }
    }
    return weighted(points.build().toArray(), areas.build().toArray());
  }

  /** Points of equal weight. */
  public static Quadrature even(double[] parameters) {
    double[] weights = new double[parameters.length / 2];
    Arrays.fill(weights, 1);
    return weighted(parameters, weights);
  }

  private static Quadrature weighted(double[] parameters, double[] areas) {
    double total = DoubleStream.of(areas).sum();
    return new Quadrature(parameters, DoubleStream.of(areas).map(area -> area / total).toArray());
  }

  /** These points and the others, which together weigh the given share as much. */
  public Quadrature and(Quadrature others, double share) {
    DoubleStream otherWeights = DoubleStream.of(others.weights).map(weight -> weight * share);
    return weighted(
        DoubleStream.concat(DoubleStream.of(parameters), DoubleStream.of(others.parameters))
            .toArray(),
        DoubleStream.concat(DoubleStream.of(weights), otherWeights).toArray());
  }

  public int count() {
    return weights.length;
  }
}
