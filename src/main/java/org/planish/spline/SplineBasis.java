package org.planish.spline;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The functions that a bicubic surface is made of. Control point (i, j) has the index {@code i *
 * v.count() + j}. With weights the functions are rational, and a surface is still linear in its
 * control points.
 *
 * @param weights one positive weight a control point, or null for a plain B-spline
 */
public record SplineBasis(Knots u, Knots v, double @Nullable [] weights) {
  /** Where the 16 values of each derivative start among those that {@link #evaluate} writes. */
  public static final int VALUE = 0;

  public static final int DU = 16;
  public static final int DV = 32;
  public static final int DUU = 48;
  public static final int DUV = 64;
  public static final int DVV = 80;

  /** The length of the array that {@link #evaluate} needs, working space included. */
  public static final int SPACE = 120;

  private static final int ALONG_U = 96;
  private static final int ALONG_V = 108;

  public SplineBasis {
    if (weights != null && weights.length != u.count() * v.count()) {
      throw new IllegalArgumentException("a rational basis needs one weight a control point");
    }
  }

  public static SplineBasis of(Knots u, Knots v) {
    return new SplineBasis(u, v, null);
  }

  /** The number of control points. */
  public int count() {
    return u.count() * v.count();
  }

  /** The knot span at (s, t), named by the first of its 16 control points. */
  public int cellAt(double s, double t) {
    return u.firstPoint(s) * v.count() + v.firstPoint(t);
  }

  /** The index of control point k, from 0 to 15, of a cell. */
  public int point(int cell, int k) {
    return cell + (k >> 2) * v.count() + (k & 3);
  }

  /**
   * Writes the 16 functions that act at (s, t), with their derivatives up to the given order.
   *
   * @return the cell
   */
  public int evaluate(double s, double t, int order, double[] out) {
    int i = u.firstPoint(s);
    int j = v.firstPoint(t);
    u.evaluate(i, s, out, ALONG_U);
    v.evaluate(j, t, out, ALONG_V);
    multiply(0, 0, out, VALUE);
    if (order >= 1) {
      multiply(1, 0, out, DU);
      multiply(0, 1, out, DV);
    }
    if (order >= 2) {
      multiply(2, 0, out, DUU);
      multiply(1, 1, out, DUV);
      multiply(0, 2, out, DVV);
    }
    int cell = i * v.count() + j;
    if (weights != null) {
      makeRational(weights, cell, order, out);
    }
    return cell;
  }

  private static void multiply(int orderU, int orderV, double[] out, int at) {
    int alongV = ALONG_V + 4 * orderV;
    for (int a = 0; a < 4; a++) {
      double factor = out[ALONG_U + 4 * orderU + a];
      out[at + 4 * a] = factor * out[alongV];
      out[at + 4 * a + 1] = factor * out[alongV + 1];
      out[at + 4 * a + 2] = factor * out[alongV + 2];
      out[at + 4 * a + 3] = factor * out[alongV + 3];
    }
  }

  private void makeRational(double[] weight, int cell, int order, double[] out) {
    int kinds = (order + 1) * (order + 2) / 2;
    int sums = ALONG_U;
    for (int kind = 0; kind < kinds; kind++) {
      out[sums + kind] = 0;
      for (int k = 0; k < 16; k++) {
        out[16 * kind + k] *= weight[point(cell, k)];
        out[sums + kind] += out[16 * kind + k];
      }
    }
    double w = out[sums];
    double wu = out[sums + 1];
    double wv = out[sums + 2];
    for (int k = 0; k < 16; k++) {
      out[k] /= w;
      if (order >= 1) {
        out[DU + k] = (out[DU + k] - out[k] * wu) / w;
        out[DV + k] = (out[DV + k] - out[k] * wv) / w;
      }
      if (order >= 2) {
        double ru = out[DU + k];
        double rv = out[DV + k];
        out[DUU + k] = (out[DUU + k] - 2 * ru * wu - out[k] * out[sums + 3]) / w;
        out[DUV + k] = (out[DUV + k] - ru * wv - rv * wu - out[k] * out[sums + 4]) / w;
        out[DVV + k] = (out[DVV + k] - 2 * rv * wv - out[k] * out[sums + 5]) / w;
      }
    }
  }

  /** The basis on finer knots that holds all of this one's surfaces. */
  public SplineBasis refined(Knots finerU, Knots finerV) {
    SplineBasis plain = of(finerU, finerV);
    return weights == null ? plain : new SplineBasis(finerU, finerV, insert(weights, 1, plain));
  }

  /** This basis with its spans cut evenly until none is longer than the given length. */
  public SplineBasis withSpansUpTo(double length) {
    return refined(u.withSpansUpTo(length), v.withSpansUpTo(length));
  }

  /** The control points, of so many numbers each, that give the same shape on a refined basis. */
  double[] refine(double[] points, int dimension, SplineBasis finer) {
    double[] coarseWeights = weights;
    double[] finerWeights = finer.weights;
    if (coarseWeights == null || finerWeights == null) {
      return insert(points, dimension, finer);
    }
    double[] weighted = new double[points.length];
    Arrays.setAll(weighted, i -> points[i] * coarseWeights[i / dimension]);
    double[] result = insert(weighted, dimension, finer);
    Arrays.setAll(result, i -> result[i] / finerWeights[i / dimension]);
    return result;
  }

  private double[] insert(double[] points, int dimension, SplineBasis finer) {
    double[] result = new double[finer.count() * dimension];
    double[] alongU = new double[4];
    double[] alongV = new double[4];
    for (int i = 0; i < finer.u.count(); i++) {
      int firstU = u.refine(finer.u, i, alongU);
      for (int j = 0; j < finer.v.count(); j++) {
        int cell = firstU * v.count() + v.refine(finer.v, j, alongV);
        for (int k = 0; k < 16; k++) {
          for (int c = 0; c < dimension; c++) {
            result[(i * finer.v.count() + j) * dimension + c] +=
                alongU[k >> 2] * alongV[k & 3] * points[point(cell, k) * dimension + c];
          }
        }
      }
    }
    return result;
  }
}
