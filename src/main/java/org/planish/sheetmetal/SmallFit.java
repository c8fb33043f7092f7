package org.planish.sheetmetal;

import java.util.Arrays;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/** Levenberg and Marquardt's method for a shape of a few parameters, in mm and radians. */
final class SmallFit {
  private static final double PROBE = 1e-6;
  private static final int MOST_STEPS = 25;

  /** A step that gains less than this share of the squared residuals is the last. */
  private static final double SETTLED = 1e-5;

  private SmallFit() {}

  /** The shape near the start whose residuals have the least sum of squares. */
  static <T> T best(
      T start, int freedoms, BiFunction<T, double[], T> move, Function<T, double[]> residuals) {
    T shape = start;
    double[] now = residuals.apply(shape);
    double damping = 1e-4;
    for (int step = 0; step < MOST_STEPS; step++) {
      double[][] slopes = new double[freedoms][];
      for (int i = 0; i < freedoms; i++) {
        double[] probe = new double[freedoms];
        probe[i] = PROBE;
        slopes[i] = residuals.apply(move.apply(shape, probe));
        for (int k = 0; k < now.length; k++) {
          slopes[i][k] = (slopes[i][k] - now[k]) / PROBE;
        }
      }
      double before = dot(now, now);
      for (; damping < 1e4; damping *= 10) {
        T trial = move.apply(shape, step(slopes, now, damping));
        double[] then = residuals.apply(trial);
        if (dot(then, then) < before) {
          shape = trial;
          now = then;
          damping /= 10;
          break;
        }
      }
      if (!(dot(now, now) < (1 - SETTLED) * before)) {
        break;
      }
    }
    return shape;
  }

  private static double[] step(double[][] slopes, double[] residuals, double damping) {
    int count = slopes.length;
    DMatrixRMaj matrix = new DMatrixRMaj(count, count);
    DMatrixRMaj right = new DMatrixRMaj(count, 1);
    for (int i = 0; i < count; i++) {
      right.set(i, -dot(slopes[i], residuals));
      for (int j = 0; j < count; j++) {
        matrix.set(i, j, dot(slopes[i], slopes[j]));
      }
      matrix.set(i, i, matrix.get(i, i) * (1 + damping) + 1e-6);
    }
    DMatrixRMaj step = new DMatrixRMaj(count, 1);
    return CommonOps_DDRM.solve(matrix, right, step) ? step.data : new double[count];
  }

  /** The move of a shape that is just its parameters. */
  static double[] sum(double[] parameters, double[] change) {
    double[] sum = parameters.clone();
    Arrays.setAll(sum, i -> parameters[i] + change[i]);
    return sum;
  }

  static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i++) {
      sum += one[i] * other[i];
    }
    return sum;
  }
}
