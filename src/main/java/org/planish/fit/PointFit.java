package org.planish.fit;

import java.util.Arrays;
import java.util.List;
import org.planish.energy.Stencil;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.spline.FlatMap;
import org.planish.spline.Samples;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;
import org.planish.support.Parallel;

/**
 * The least-squares spline through points at given parameters. All coordinates share one small
 * matrix, which makes this the cheap fit with which to try nets.
 */
final class PointFit {
  /** A cell's sums: the lower triangle of its 16 x 16 products, then 16 for each coordinate. */
  private static final int TRIANGLE = 136;

  /** Holds a control point that nothing else does, as a share of an average one's weight. */
  private static final double LAST_RESORT = 1e-13;

  private PointFit() {}

  static SplineSurface fit(
      SplineBasis basis,
      double[] uv,
      double[] positions,
      double[] weights,
      List<Stencil> smoothing) {
    return new SplineSurface(basis, solve(basis, uv, positions, 3, weights, smoothing));
  }

  static FlatMap fitFlat(SplineBasis basis, double[] uv, double[] flat, List<Stencil> smoothing) {
    double[] weights = new double[uv.length / 2];
    Arrays.fill(weights, 1.0 / weights.length);
    return new FlatMap(basis, solve(basis, uv, flat, 2, weights, smoothing));
  }

  private static double[] solve(
      SplineBasis basis,
      double[] uv,
      double[] data,
      int dimension,
      double[] weights,
      List<Stencil> smoothing) {
    Samples samples = Samples.at(basis, uv, 0);
    double[][] sums = new double[samples.groupCount()][];
    Parallel.forEach(
        sums.length, group -> sums[group] = sum(samples, group, data, dimension, weights));
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(basis.count());
    double[][] sides = new double[dimension][basis.count()];
    for (int group = 0; group < sums.length; group++) {
      int at = 0;
      for (int a = 0; a < 16; a++) {
        int point = basis.point(samples.cell(group), a);
        for (int b = 0; b <= a; b++) {
          matrix.add(point, basis.point(samples.cell(group), b), sums[group][at++]);
        }
        for (int c = 0; c < dimension; c++) {
          sides[c][point] += sums[group][TRIANGLE + 16 * c + a];
        }
      }
    }
    addSmoothing(basis, smoothing, matrix);
    double[][] solved = SparseCholesky.of(matrix.build()).solveAll(sides);
    double[] points = new double[dimension * basis.count()];
    Arrays.setAll(points, i -> data[i % dimension] + solved[i % dimension][i / dimension]);
    return points;
  }

  /** Coordinates count from the first point, so that a scan far from the origin loses no digits. */
  private static double[] sum(
      Samples samples, int group, double[] data, int dimension, double[] weights) {
    double[] sums = new double[TRIANGLE + 16 * dimension];
    double[] values = samples.values();
    for (int i = samples.start(group); i < samples.start(group + 1); i++) {
      add(values, samples.offset(i), weights[samples.source(i)], data, samples.source(i), sums);
    }
    return sums;
  }

  private static void add(
      double[] values, int from, double weight, double[] data, int point, double[] sums) {
    int dimension = (sums.length - TRIANGLE) / 16;
    int at = 0;
    for (int a = 0; a < 16; a++) {
      double weighted = weight * values[from + a];
      for (int b = 0; b <= a; b++) {
        sums[at++] += weighted * values[from + b];
      }
      for (int c = 0; c < dimension; c++) {
        sums[TRIANGLE + 16 * c + a] += weighted * (data[dimension * point + c] - data[c]);
      }
    }
  }

  private static void addSmoothing(
      SplineBasis basis, List<Stencil> smoothing, SymmetricMatrix.Builder matrix) {
    for (Stencil stencil : smoothing) {
      int[] points = stencil.points();
      for (int a = 0; a < points.length; a++) {
        for (int b = 0; b <= a; b++) {
          matrix.add(points[a], points[b], stencil.factors()[a] * stencil.factors()[b]);
        }
      }
    }
    for (int point = 0; point < basis.count(); point++) {
      matrix.add(point, point, LAST_RESORT / basis.count());
    }
  }
}
