package org.planish.scan.cad.shape;

import java.util.Arrays;
import org.planish.spline.Knots;
import org.planish.support.DoubleList;

/**
 * The knots of a B-spline of any degree, and the part of their range that is used.
 *
 * @param values as many as there are control points, and the degree, and one more
 */
public record AnyKnots(int degree, double[] values, double start, double end) {
  public static final int HIGHEST_DEGREE = 25;

  /** Checks the knots, and narrows the range to where they define a curve. */
  public static AnyKnots of(int degree, double[] values, double from, double to, Place place) {
    if (degree < 1 || degree > HIGHEST_DEGREE) {
      throw place.damaged("a spline has the degree " + degree + ", not 1 to " + HIGHEST_DEGREE);
    }
    if (values.length < 2 * degree + 2) {
      throw place.damaged("a spline has too few knots for its degree");
    }
    for (int i = 1; i < values.length; i++) {
      if (values[i] < values[i - 1]) {
        throw place.damaged("a spline's knots are out of order");
      }
    }
    double first = values[degree];
    double last = values[values.length - degree - 1];
    // Writers round a range and its knots apart, and some leave the range at zero.
    double slack = 1e-7 * (last - first);
    double start = from == to || from < first + slack ? first : from;
    double end = from == to || to > last - slack ? last : to;
    if (!(end - start > 1e-12 * Math.max(1e-50, Math.abs(start)))) {
      throw place.damaged("a spline has no range of parameters");
    }
    return new AnyKnots(degree, values, start, end);
  }

  public int count() {
    return values.length - degree - 1;
  }

  /** The ends of the range, and the distinct knots between. */
  public double[] breaks() {
    DoubleList breaks = new DoubleList();
    breaks.add(start);
    for (double knot : values) {
      if (knot > breaks.get(breaks.size() - 1) && knot < end) {
        breaks.add(knot);
      }
    }
    breaks.add(end);
    return breaks.toArray();
  }

  /** The first of the control points that act at t. */
  public int firstPoint(double t) {
    double inside = Math.max(start, Math.min(Math.nextDown(end), t));
    int low = degree;
    int high = count();
    while (high - low > 1) {
      int middle = (low + high) >>> 1;
      if (values[middle] <= inside) {
        low = middle;
      } else {
        high = middle;
      }
    }
    return low - degree;
  }

  /** The basis functions of the control points from the first on. */
  public double[] basis(int first, double t) {
    double[] arguments = new double[degree];
    Arrays.fill(arguments, t);
    return blossom(first, arguments);
  }

  /** Cubic knots on which the same curves can be drawn; the degree must be at most three. */
  public Knots cubic() {
    DoubleList inner = new DoubleList();
    for (int i = 0; i < values.length; i++) {
      if (values[i] > start && values[i] < end) {
        for (int copies = values[i] > values[i - 1] ? 4 - degree : 1; copies > 0; copies--) {
          inner.add(values[i]);
        }
      }
    }
    return Knots.clamped(start, end, inner.toArray());
  }

  /** Whether the curves hang together and can be drawn on cubic knots. */
  public boolean fitsCubic() {
    for (int i = degree; i < values.length; i++) {
      if (values[i] == values[i - degree] && values[i] > start && values[i] < end) {
        return false;
      }
    }
    return degree <= 3;
  }

  /**
   * The factors that make a cubic control point with these three knots out of the control points
   * from the first on. A raised curve's blossom is the mean of the old one's over the knots.
   */
  public double[] raised(int first, double[] threeKnots) {
    double[] mean = new double[degree + 1];
    for (int turn = 0; turn < 3; turn++) {
      double[] arguments = new double[degree];
      for (int i = 0; i < degree; i++) {
        arguments[i] = threeKnots[(turn + i) % 3];
      }
      double[] factors = blossom(first, arguments);
      Arrays.setAll(mean, i -> mean[i] + factors[i] / 3);
    }
    return mean;
  }

  /** The recurrence of Cox and de Boor, with an argument of its own at each level. */
  private double[] blossom(int first, double[] arguments) {
    double[] factors = new double[degree + 1];
    factors[degree] = 1;
    for (int level = 1; level <= degree; level++) {
      for (int k = degree - level + 1; k <= degree; k++) {
        double low = values[first + k];
        double share = (arguments[level - 1] - low) / (values[first + k + level] - low);
        factors[k - 1] += (1 - share) * factors[k];
        factors[k] *= share;
      }
    }
    return factors;
  }
}
