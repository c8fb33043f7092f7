package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec3;

/**
 * Whittaker's smoother for a curve in space: least squares against the third differences, so that
 * arcs are kept and gaps in the data are bridged. Each point has its own weight in each direction.
 * The stiffness is the greatest that predicts left-out points about as well as any.
 */
final class CurveSmoother {
  private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};

  /** The lengths, in points, over which the smoother may average, stiffest first. */
  private static final double[] SPANS = {32, 16, 10, 6.5, 4, 2.5, 1.5};

  /** Points are left out in runs, because neighbours share some of their noise. */
  private static final int RUN = 2;

  /** A stiffer curve is preferred unless its errors are larger by this factor. */
  private static final double ABOUT_AS_WELL = 1.08;

  /** An outlier is off by three standard errors, and by this share of the points' spacing. */
  private static final double GROSS = 0.1;

  /** A point, and three axes each as long as one over the standard error along it. */
  record Datum(Vec3 point, List<Vec3> axes) {
    double misfit(Vec3 other) {
      double sum = 0;
      for (Vec3 axis : axes) {
        double off = axis.dot(other.minus(point));
        sum += off * off;
      }
      return sum;
    }
  }

  private final List<Datum> data;
  private final boolean closed;
  private final double usualWeight;
  private final double outlying;
  private final double[] trust;

  private CurveSmoother(List<Datum> data, boolean closed, double usualError) {
    this.data = data;
    this.closed = closed;
    usualWeight = 1 / (usualError * usualError);
    double gross = GROSS * data.get(0).point.distance(data.get(4).point) / 4;
    outlying = 9 + gross * gross * usualWeight;
    trust = new double[data.size()];
    Arrays.fill(trust, 1);
  }

  /** The fair points, one for each of five or more evenly spaced data. */
  static List<Vec3> smooth(List<Datum> data, boolean closed, double usualError, double leastSpan) {
    CurveSmoother smoother = new CurveSmoother(data, closed, usualError);
    smoother.distrustOutliers(SPANS[SPANS.length - 1]);
    double span = Math.max(leastSpan, smoother.bestSpan());
    smoother.distrustOutliers(span);
    return smoother.solve(span, -1);
  }

  private void distrustOutliers(double span) {
    List<Vec3> fair = solve(span, -1);
    for (int i = 0; i < trust.length; i++) {
      trust[i] = 1 / (1 + data.get(i).misfit(fair.get(i)) / outlying);
    }
  }

  private double bestSpan() {
    double best = SPANS[0];
    double least = Double.POSITIVE_INFINITY;
    for (double span : SPANS) {
      double sum = 0;
      for (int fold = 0; fold < 2; fold++) {
        List<Vec3> fair = solve(span, fold);
        for (int i = 0; i < trust.length; i++) {
          sum += isLeftOut(i, fold) ? Math.log1p(data.get(i).misfit(fair.get(i)) / outlying) : 0;
        }
      }
      if (sum * ABOUT_AS_WELL < least) {
        least = sum;
        best = span;
      }
    }
    return best;
  }

  private boolean isLeftOut(int i, int fold) {
    return i / RUN % 2 == fold && i > 0 && i + 1 < trust.length;
  }

  private List<Vec3> solve(double span, int fold) {
    int count = trust.length;
    // Row r holds its entries from the diagonal leftwards. A ring's last rows reach its first.
    double[][] rows = new double[3 * count][];
    for (int r = 0; r < rows.length; r++) {
      rows[r] = new double[1 + (closed && r >= rows.length - 9 ? r : Math.min(r, 9))];
    }
    double[] x = new double[3 * count];
    double[] a = new double[3];
    Vec3 origin = data.get(0).point;
    for (int i = 0; i < count; i++) {
      double weight = trust[i] * (isLeftOut(i, fold) ? 1e-4 : 1);
      for (Vec3 axis : data.get(i).axes) {
        axis.store(a, 0);
        double value = weight * axis.dot(data.get(i).point.minus(origin));
        for (int j = 0; j < 3; j++) {
          x[3 * i + j] += a[j] * value;
          for (int k = 0; k <= j; k++) {
            rows[3 * i + j][j - k] += weight * a[j] * a[k];
          }
        }
      }
    }
    double stiffness = usualWeight * Math.pow(span, 6);
    for (int i = 0; i < (closed ? count : count - 3); i++) {
      for (int j = 0; j < 4; j++) {
        for (int k = 0; k <= j; k++) {
          int row = 3 * Math.max((i + j) % count, (i + k) % count);
          int left = 3 * Math.abs((i + j) % count - (i + k) % count);
          for (int axis = 0; axis < 3; axis++) {
            rows[row + axis][left] += stiffness * THIRD_DIFFERENCE[j] * THIRD_DIFFERENCE[k];
          }
        }
      }
    }
    solveInPlace(rows, x);
    List<Vec3> fair = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      fair.add(origin.plus(Vec3.at(x, i)));
    }
    return fair;
  }

  /** Cholesky's method within the rows' own lengths, which needs no analysis of the pattern. */
  private static void solveInPlace(double[][] rows, double[] x) {
    for (int r = 0; r < rows.length; r++) {
      double[] row = rows[r];
      for (int left = row.length - 1; left >= 0; left--) {
        double[] other = rows[r - left];
        double sum = row[left];
        for (int k = Math.min(other.length, row.length - left) - 1; k > 0; k--) {
          sum -= row[left + k] * other[k];
        }
        row[left] = left == 0 ? Math.sqrt(sum) : sum / other[0];
        x[r] = left == 0 ? x[r] / row[0] : x[r] - row[left] * x[r - left];
      }
    }
    for (int r = rows.length - 1; r >= 0; r--) {
      x[r] /= rows[r][0];
      for (int left = 1; left < rows[r].length; left++) {
        x[r - left] -= rows[r][left] * x[r];
      }
    }
  }
}
