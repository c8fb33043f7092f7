package org.planish.spline;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;

/**
 * The knots of a cubic B-spline: any non-decreasing sequence, clamped or not. A triple knot lets
 * the curve kink. Outside the domain the end spans' polynomials go on.
 */
public final class Knots {
  private final double[] values;

  private Knots(double[] values) {
    this.values = values;
  }

  /** The given knots: four more than there are control points, and at least eight. */
  public static Knots of(double... values) {
    if (values.length < 8 || !(values[3] < values[values.length - 4])) {
      throw new IllegalArgumentException("cubic knots need a span of some length");
    }
    for (int i = 1; i < values.length; i++) {
      if (!(values[i - 1] <= values[i]) || !Double.isFinite(values[i] - values[i - 1])) {
        throw new IllegalArgumentException("knot " + i + " is out of order or not finite");
      }
    }
    return new Knots(values.clone());
  }

  /** Clamped knots with even spans for the given number of control points. */
  public static Knots uniform(int controlPoints, double start, double end) {
    double[] inner = new double[controlPoints - 4];
    Arrays.setAll(inner, i -> start + (end - start) * (i + 1) / (controlPoints - 3));
    return clamped(start, end, inner);
  }

  /** Clamped knots round the given inner ones, which may come in any order. */
  public static Knots clamped(double start, double end, double... inner) {
    double[] values = new double[inner.length + 8];
    Arrays.fill(values, 0, 4, start);
    System.arraycopy(inner, 0, values, 4, inner.length);
    Arrays.sort(values, 4, 4 + inner.length);
    Arrays.fill(values, 4 + inner.length, values.length, end);
    return of(values);
  }

  /** The number of control points. */
  public int count() {
    return values.length - 4;
  }

  public double start() {
    return values[3];
  }

  public double end() {
    return values[count()];
  }

  public double[] values() {
    return values.clone();
  }

  /** The ends of all spans that have a length, in order. */
  public double[] breaks() {
    return Arrays.stream(values, 3, count() + 1).distinct().toArray();
  }

  /** The inner knots that are at least triple, where the curve may kink. */
  public double[] kinks() {
    return Arrays.stream(breaks())
        .filter(t -> t > start() && t < end() && values[firstPoint(t) + 1] == t)
        .toArray();
  }

  /** Whether a control point is the one that the curve passes through at a kink. */
  public boolean kinksAt(int point) {
    double t = values[point + 1];
    return t == values[point + 3] && t > start() && t < end();
  }

  /** The parameter that a control point belongs to (its Greville abscissa). */
  public double anchor(int point) {
    return (values[point + 1] + values[point + 2] + values[point + 3]) / 3;
  }

  /** These knots and the given ones, which must lie inside the domain. */
  public Knots with(double... more) {
    double[] all = Arrays.copyOf(values, values.length + more.length);
    System.arraycopy(more, 0, all, values.length, more.length);
    Arrays.sort(all);
    return of(all);
  }

  /** These knots with each span cut evenly until none is longer than the given length. */
  public Knots withSpansUpTo(double length) {
    DoubleStream.Builder more = DoubleStream.builder();
    double[] ends = breaks();
    for (int span = 1; span < ends.length; span++) {
      double width = ends[span] - ends[span - 1];
      int parts = (int) Math.ceil(width / length);
      for (int part = 1; part < parts; part++) {
        more.add(ends[span - 1] + width * part / parts);
      }
    }
    return with(more.build().toArray());
  }

  public Knots scaled(double factor) {
    return of(Arrays.stream(values).map(t -> t * factor).toArray());
  }

  /** The first of the four control points that act at t. A knot belongs to the span after it. */
  public int firstPoint(double t) {
    int low = 3;
    int high = count() - 1;
    while (low < high) {
      int middle = (low + high + 1) >>> 1;
      if (values[middle] <= t) {
        low = middle;
      } else {
        high = middle - 1;
      }
    }
    while (values[low] == values[low + 1]) {
      low += values[low] == end() ? -1 : 1;
    }
    return low - 3;
  }

  /** Writes the four basis values at t, then their first and their second derivatives. */
  public void evaluate(int firstPoint, double t, double[] out, int at) {
    double k1 = values[firstPoint + 1];
    double k2 = values[firstPoint + 2];
    double k3 = values[firstPoint + 3];
    double k4 = values[firstPoint + 4];
    double k5 = values[firstPoint + 5];
    double k6 = values[firstPoint + 6];
    double left = (k4 - t) / ((k4 - k3) * (k4 - k2));
    double right = (t - k3) / ((k4 - k3) * (k5 - k3));
    double over1 = 1 / (k4 - k1);
    double over2 = 1 / (k5 - k2);
    double over3 = 1 / (k6 - k3);
    double a = (k4 - t) * left * over1;
    double b = ((t - k2) * left + (k5 - t) * right) * over2;
    double c = (t - k3) * right * over3;
    out[at] = (k4 - t) * a;
    out[at + 1] = (t - k1) * a + (k5 - t) * b;
    out[at + 2] = (t - k2) * b + (k6 - t) * c;
    out[at + 3] = (t - k3) * c;
    difference(3 * a, 3 * b, 3 * c, out, at + 4);
    difference(-6 * left * over1, 6 * (left - right) * over2, 6 * right * over3, out, at + 8);
  }

  private static void difference(double a, double b, double c, double[] out, int at) {
    out[at] = -a;
    out[at + 1] = a - b;
    out[at + 2] = b - c;
    out[at + 3] = c;
  }

  /**
   * Writes the four factors that make a control point on finer knots out of those on these knots
   * (the Oslo algorithm), and returns the first of those.
   */
  int refine(Knots finer, int point, double[] factors) {
    int first = firstPoint(Math.max(finer.values[point], start()));
    Arrays.fill(factors, 0);
    factors[3] = 1;
    for (int degree = 1; degree <= 3; degree++) {
      double t = finer.values[point + degree];
      for (int k = 4 - degree; k < 4; k++) {
        double share = (t - values[first + k]) / (values[first + k + degree] - values[first + k]);
        factors[k - 1] += (1 - share) * factors[k];
        factors[k] *= share;
      }
    }
    return first;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Knots knots && Arrays.equals(values, knots.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }
}
