package org.planish.flatten;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planish.energy.NetWindow;
import org.planish.spline.SplineBasis;

/**
 * The map from flat to formed at one sample, and the derivatives of its strain. Each block of a
 * term has its own.
 *
 * <p>The strain tensor is a quarter of the metric less its inverse. That is the usual strain while
 * it is small, smooth where the principal strains are not, and, unlike Green's, unbounded in
 * compression, so that no pattern balloons.
 */
final class StrainProbe {
  /** Su and Sv of the layer, then Fu and Fv. */
  private final double[] frame = new double[10];

  /** The parameter steps that a flat step along x and along y takes. */
  private final double[] steps = new double[4];

  /** What flat steps along x and along y become. */
  private final double[] images = new double[6];

  /** The metric C: xx, xy and yy of the images' products; and one over its determinant. */
  private final double[] metric = new double[3];

  /** The derivatives by the frame's numbers, gathered so that they reach a row in one pass. */
  private final double[] byFrame = new double[10];

  private double inverseArea;
  private final NetWindow window;
  private final double[] values;
  private final boolean shapeIsFree;
  private int at;
  private @Nullable LayerTangents layer;

  StrainProbe(NetWindow window, double[] values, boolean shapeIsFree) {
    this.shapeIsFree = shapeIsFree;
    this.window = window;
    this.values = values;
  }

  /**
   * Moves to a sample of the loaded window.
   *
   * @param depth how far along the normal the layer lies whose strain is wanted
   * @return false where the pattern has flipped over
   */
  boolean visit(int offset, double depth) {
    at = offset;
    layer = depth == 0 ? null : new LayerTangents(window, values, at, depth);
    if (layer == null) {
      window.combine(0, values, at + SplineBasis.DU, frame, 0);
      window.combine(0, values, at + SplineBasis.DV, frame, 3);
    } else {
      layer.store(frame);
    }
    window.combineFlat(values, at + SplineBasis.DU, frame, 6);
    window.combineFlat(values, at + SplineBasis.DV, frame, 8);
    double determinant = frame[6] * frame[9] - frame[7] * frame[8];
    steps[0] = frame[9] / determinant;
    steps[1] = -frame[7] / determinant;
    steps[2] = -frame[8] / determinant;
    steps[3] = frame[6] / determinant;
    for (int axis = 0; axis < 2; axis++) {
      double u = steps[2 * axis];
      double v = steps[2 * axis + 1];
      for (int c = 0; c < 3; c++) {
        images[3 * axis + c] = frame[c] * u + frame[3 + c] * v;
      }
    }
    metric[0] = dot(0, 0);
    metric[1] = dot(0, 3);
    metric[2] = dot(3, 3);
    inverseArea = 1 / (metric[0] * metric[2] - metric[1] * metric[1]);
    return determinant > 0 && inverseArea > 0;
  }

  /** The Green strain along x (axis 0) or y (axis 1), which no shear changes. */
  double green(int axis) {
    return (metric[2 * axis] - 1) / 2;
  }

  double xx() {
    return (metric[0] - inverseArea * metric[2]) / 4;
  }

  double xy() {
    return metric[1] * (1 + inverseArea) / 4;
  }

  double yy() {
    return (metric[2] - inverseArea * metric[0]) / 4;
  }

  /**
   * With (p, q) equal to (x, y), adds the factor times the derivative of the strain that way; else
   * one of the two halves of twice the shear's.
   */
  void derive(double[] row, double factor, double x, double y, double p, double q) {
    gatherGreen(factor / 2, x, y, p, q);
    gatherGreen(
        factor / 2 * inverseArea * inverseArea,
        metric[2] * x - metric[1] * y,
        metric[0] * y - metric[1] * x,
        metric[2] * p - metric[1] * q,
        metric[0] * q - metric[1] * p);
    spread(row);
  }

  /**
   * Adds the factor times the derivative of the image of (x, y), dotted with the image of (p, q).
   */
  void deriveGreen(double[] row, double factor, double x, double y, double p, double q) {
    gatherGreen(factor, x, y, p, q);
    spread(row);
  }

  private void gatherGreen(double factor, double x, double y, double p, double q) {
    double gx = factor * (p * images[0] + q * images[3]);
    double gy = factor * (p * images[1] + q * images[4]);
    double gz = factor * (p * images[2] + q * images[5]);
    gatherFormed(x, y, gx, gy, gz);
    double hx = -(gx * images[0] + gy * images[1] + gz * images[2]);
    double hy = -(gx * images[3] + gy * images[4] + gz * images[5]);
    double u = x * steps[0] + y * steps[2];
    double v = x * steps[1] + y * steps[3];
    byFrame[6] += u * hx;
    byFrame[7] += u * hy;
    byFrame[8] += v * hx;
    byFrame[9] += v * hy;
  }

  /**
   * Adds the factor times the derivative of how far the image of (x, y) tilts out of the surface.
   */
  void deriveTilt(double[] row, double factor, double x, double y) {
    gatherFormed(
        x,
        y,
        factor * (images[1] * images[5] - images[2] * images[4]),
        factor * (images[2] * images[3] - images[0] * images[5]),
        factor * (images[0] * images[4] - images[1] * images[3]));
    spread(row);
  }

  private void gatherFormed(double x, double y, double gx, double gy, double gz) {
    double u = x * steps[0] + y * steps[2];
    double v = x * steps[1] + y * steps[3];
    byFrame[0] += u * gx;
    byFrame[1] += u * gy;
    byFrame[2] += u * gz;
    byFrame[3] += v * gx;
    byFrame[4] += v * gy;
    byFrame[5] += v * gz;
  }

  private void spread(double[] row) {
    window.deriveSlopes(row, values, at, byFrame);
    if (layer != null && shapeIsFree) {
      layer.derive(row, window, values, at, byFrame);
    }
    Arrays.fill(byFrame, 0);
  }

  private double dot(int a, int b) {
    return images[a] * images[b] + images[a + 1] * images[b + 1] + images[a + 2] * images[b + 2];
  }
}
