package org.planish.solve;

import org.planish.support.Parallel;

/**
 * The dense arithmetic under assembly and factorisation, on lower triangles stored row by row.
 *
 * <p>Java 17 vectorises a loop only when all its arrays share one index. Hence each row is an array
 * of its own, and pivots are taken from the last row upwards, so that every loop starts at zero.
 */
final class DenseKernels {
  /** How many pivots are applied to the rest of a triangle in one pass. */
  private static final int PANEL = 36;

  /** How many rows of a triangle stay in the fastest cache while products are added to them. */
  private static final int STRIP = 8;

  private static final int LEAST_SHARED_ROWS = 192;
  private static final int ROWS_PER_TASK = 16;

  private DenseKernels() {}

  static double[][] triangle(int size) {
    double[][] rows = new double[size][];
    for (int i = 0; i < size; i++) {
      rows[i] = new double[i + 1];
    }
    return rows;
  }

  /**
   * Adds scale times the outer product of each of some rows with itself to a range of a triangle.
   */
  static void addProducts(
      double[][] triangle, int top, int bottom, double[][] rows, int from, int to, double scale) {
    int paired = top + (bottom - top) % 2;
    for (int r = from; r < to && paired > top; r++) {
      addMultiple(triangle[top], rows[r], scale * rows[r][top], top + 1);
    }
    for (int strip = paired; strip < bottom; strip += STRIP) {
      int end = Math.min(bottom, strip + STRIP);
      for (int r = from; r < to; r += 3) {
        // A last group of fewer than three repeats its row at no weight.
        double[] second = rows[Math.min(r + 1, to - 1)];
        double[] third = rows[Math.min(r + 2, to - 1)];
        double secondScale = r + 1 < to ? scale : 0;
        double thirdScale = r + 2 < to ? scale : 0;
        for (int i = strip; i < end; i += 2) {
          addThreeToTwo(triangle, i, rows[r], second, third, scale, secondScale, thirdScale);
        }
      }
    }
  }

  /**
   * The largest loop that Java 17 still vectorises: one more product makes it four times slower.
   */
  private static void addThreeToTwo(
      double[][] triangle,
      int i,
      double[] p,
      double[] q,
      double[] r,
      double pScale,
      double qScale,
      double rScale) {
    double[] upper = triangle[i];
    double[] lower = triangle[i + 1];
    double a = pScale * p[i];
    double b = qScale * q[i];
    double c = rScale * r[i];
    double d = pScale * p[i + 1];
    double e = qScale * q[i + 1];
    double f = rScale * r[i + 1];
    if (a == 0 && b == 0 && c == 0 && d == 0 && e == 0 && f == 0) {
      return;
    }
    lower[i + 1] += d * p[i + 1] + e * q[i + 1] + f * r[i + 1];
    int length = i + 1;
    for (int j = 0; j < length; j++) {
      double x = p[j];
      double y = q[j];
      double z = r[j];
      upper[j] = upper[j] + a * x + b * y + c * z;
      lower[j] = lower[j] + d * x + e * y + f * z;
    }
  }

  static void addMultiple(double[] target, double[] row, double factor, int length) {
    for (int j = 0; j < length; j++) {
      target[j] += factor * row[j];
    }
  }

  static double dot(double[] a, double[] b, int length) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int j = 0;
    for (; j < length - 3; j += 4) {
      s0 += a[j] * b[j];
      s1 += a[j + 1] * b[j + 1];
      s2 += a[j + 2] * b[j + 2];
      s3 += a[j + 3] * b[j + 3];
    }
    for (; j < length; j++) {
      s0 += a[j] * b[j];
    }
    return (s0 + s1) + (s2 + s3);
  }

  /**
   * Turns the rows from {@code kept} on into rows of the Cholesky factor, and those before them
   * into the Schur complement.
   *
   * @return false if a pivot was not positive
   */
  static boolean eliminate(double[][] triangle, int kept, int size, boolean onAllCores) {
    for (int end = size; end > kept; end -= PANEL) {
      int start = Math.max(kept, end - PANEL);
      if (!factorPanel(triangle, start, end)) {
        return false;
      }
      if (onAllCores && start >= LEAST_SHARED_ROWS) {
        applyOnAllCores(triangle, start, end);
      } else {
        addProducts(triangle, 0, start, triangle, start, end, -1);
      }
    }
    return true;
  }

  private static boolean factorPanel(double[][] triangle, int start, int end) {
    for (int k = end - 1; k >= start; k--) {
      if ((k - start) % 2 == 1) {
        addProducts(triangle, k - 1, k + 1, triangle, k + 1, end, -1);
      } else if (k + 1 < end) {
        addMultiple(triangle[k], triangle[k + 1], -triangle[k + 1][k], k + 1);
      }
      double pivot = triangle[k][k];
      if (!(pivot > 0 && pivot < Double.POSITIVE_INFINITY)) {
        return false;
      }
      scale(triangle[k], 1 / Math.sqrt(pivot), k + 1);
    }
    return true;
  }

  private static void applyOnAllCores(double[][] triangle, int start, int end) {
    Parallel.forEachInTurn(
        (start + ROWS_PER_TASK - 1) / ROWS_PER_TASK,
        task -> {
          int bottom = start - task * ROWS_PER_TASK;
          int top = Math.max(0, bottom - ROWS_PER_TASK);
          addProducts(triangle, top, bottom, triangle, start, end, -1);
        });
  }

  private static void scale(double[] row, double factor, int length) {
    for (int j = 0; j < length; j++) {
      row[j] *= factor;
    }
  }

  /** Forward substitution with the factor's rows, which follow {@code kept} other unknowns. */
  static void forward(double[][] factor, int kept, double[] x) {
    for (int p = factor.length - 1; p >= 0; p--) {
      int k = kept + p;
      x[k] /= factor[p][k];
      addMultiple(x, factor[p], -x[k], k);
    }
  }

  /** Back substitution, once the first {@code kept} entries hold their solution. */
  static void backward(double[][] factor, int kept, double[] x) {
    for (int p = 0; p < factor.length; p++) {
      int k = kept + p;
      x[k] = (x[k] - dot(factor[p], x, k)) / factor[p][k];
    }
  }
}
