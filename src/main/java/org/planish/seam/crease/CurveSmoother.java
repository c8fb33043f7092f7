package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.planish.geometry.Vec3;

/**
 * Whittaker's smoother for a curve in space: least squares against the third differences, so that
 * arcs are kept and gaps in the data are bridged. Each point has its own weight in each direction.
 * The curve is the simplest that explains the points about as well as any.
 */
final class CurveSmoother {
  private static final double[] THIRD_DIFFERENCE = {-1, 3, -3, 1};
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  /** The span that stands for a straight line, whose second differences are held instead. */
  private static final double STRAIGHT = 33;

  /** The lengths, in points, over which the smoother may average, stiffest first. */
  private static final double[] SPANS = {STRAIGHT, 32, 16, 10, 6.5, 4, 2.5, 1.5};

  /** The squared standard errors, in each direction, that a simpler curve may be further off. */
  private static final double ABOUT_AS_WELL = 0.5;

  /** An outlier is off by three standard errors, and by this share of the points' spacing. */
  private static final double GROSS = 0.1;

  private List<Datum> data;
  private final boolean closed;
  private final double usualWeight;
  private final double outlying;
  private final double[] trust;

  private CurveSmoother(List<Datum> data, boolean closed, double usualError) {
    this.data = data;
    this.closed = closed;
    usualWeight = 1 / (usualError * usualError);
    double gross = GROSS * data.get(0).point().distance(data.get(4).point()) / 4;
    outlying = 9 + gross * gross * usualWeight;
    trust = new double[data.size()];
  }

  /** The fair points, one for each of five or more evenly spaced data. */
  static List<Vec3> smooth(List<Datum> data, boolean closed, double usualError, double leastSpan) {
    CurveSmoother smoother = new CurveSmoother(data, closed, usualError);

    double least = Math.max(leastSpan, SPANS[SPANS.length - 1]);
    double enough = smoother.misfit(smoother.robust(least)) + 2 * ABOUT_AS_WELL * data.size();
    double span =
        DoubleStream.of(SPANS)
            .filter(tried -> tried > least && smoother.misfit(smoother.robust(tried)) < enough)
            .findFirst()
            .orElse(least);
    List<Vec3> fair = smoother.robust(span);
    Vec3 normal = Vec3.ZERO;
    for (int i = 2; i < fair.size(); i++) {
      normal =
          normal.plus(fair.get(i - 1).minus(fair.get(0)).cross(fair.get(i).minus(fair.get(0))));
    }
    return span != STRAIGHT && smoother.flatten(fair, normal.unit()) ? smoother.solve(span) : fair;
  }

  /**
   * Holds the data to their best plane, if that explains them about as well as a fair curve does.
   * Most seams are plane curves, and the plane then places them where they fade.
   */
  private boolean flatten(List<Vec3> fair, Vec3 guess) {
    Vec3 origin = fair.get(0);
    List<Datum> heights = new ArrayList<>();
    for (int i = 0; i < trust.length; i++) {
      // The unknowns are the plane's tilt and, along the guess, its height.
      Vec3 off = data.get(i).point().minus(origin);
      Vec3 row = Track.across(off, guess).plus(guess);
      double root = Math.sqrt(trust[i] / data.get(i).spread(guess).dot(guess));
      heights.add(new Datum(guess.times(off.dot(guess)), List.of(row.times(root))));
    }
    Vec3 plane = Datum.best(heights, Vec3.ZERO);
    Vec3 normal = guess.minus(Track.across(plane, guess));
    List<Datum> held = new ArrayList<>();
    double excess = 0;
    for (int i = 0; i < trust.length; i++) {
      Datum datum = data.get(i);
      double variance = datum.spread(normal).dot(normal);
      double off = datum.point().minus(origin).dot(normal) - plane.dot(guess);
      double own = datum.point().minus(fair.get(i)).dot(normal);
      excess += trust[i] * (off * off - own * own) / variance;
      List<Vec3> axes = new ArrayList<>(datum.axes());
      axes.add(normal.times(Math.sqrt(usualWeight) * 10));
      held.add(new Datum(datum.point().minus(datum.spread(normal).times(off / variance)), axes));
    }
    if (!(excess < ABOUT_AS_WELL * trust.length)) {
      return false;
    }
    data = held;
    return true;
  }

  /** The curve of a stiffness, for which the points that lie far from it count less. */
  private List<Vec3> robust(double span) {
    Arrays.fill(trust, 1);
    List<Vec3> fair = solve(span);
    Arrays.setAll(trust, i -> 1 / (1 + data.get(i).misfit(fair.get(i)) / outlying));
    return solve(span);
  }

  private double misfit(List<Vec3> fair) {
    double sum = 0;
    for (int i = 0; i < trust.length; i++) {
      sum += outlying * Math.log1p(data.get(i).misfit(fair.get(i)) / outlying);
    }
    return sum;
  }

  private List<Vec3> solve(double span) {
    int count = trust.length;
    // Row r holds its entries from the diagonal leftwards. A ring's last rows reach its first.
    double[][] rows = new double[3 * count][];
    for (int r = 0; r < rows.length; r++) {
      rows[r] = new double[1 + (closed && r >= rows.length - 9 ? r : Math.min(r, 9))];
    }
    double[] x = new double[3 * count];
    double[] a = new double[3];
    Vec3 origin = data.get(0).point();
    for (int i = 0; i < count; i++) {
      double weight = trust[i];
      for (Vec3 axis : data.get(i).axes()) {
        axis.store(a, 0);
        double value = weight * axis.dot(data.get(i).point().minus(origin));
        for (int j = 0; j < 3; j++) {
          x[3 * i + j] += a[j] * value;
          for (int k = 0; k <= j; k++) {
            rows[3 * i + j][j - k] += weight * a[j] * a[k];
          }
        }
      }
    }
    double[] difference = span == STRAIGHT ? SECOND_DIFFERENCE : THIRD_DIFFERENCE;
    double stiffness = usualWeight * Math.pow(span, 6);
    for (int i = 0; i < (closed ? count : count + 1 - difference.length); i++) {
      for (int j = 0; j < difference.length; j++) {
        for (int k = 0; k <= j; k++) {
          int row = 3 * Math.max((i + j) % count, (i + k) % count);
          int left = 3 * Math.abs((i + j) % count - (i + k) % count);
          for (int axis = 0; axis < 3; axis++) {
            rows[row + axis][left] += stiffness * difference[j] * difference[k];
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
