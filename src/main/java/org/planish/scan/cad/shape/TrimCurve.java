package org.planish.scan.cad.shape;

import java.util.Arrays;
import java.util.function.DoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/**
 * A piece of a face's border: in space, or among its parameters with a z of zero.
 *
 * @param breaks the parameters at its ends and wherever it may have a corner, from start to end
 */
public record TrimCurve(DoubleFunction<Vec3> point, double[] breaks) {
  public static TrimCurve spline(AnyKnots knots, double[] points, double[] weights) {
    return new TrimCurve(
        t -> {
          int first = knots.firstPoint(t);
          double[] basis = knots.basis(first, t);
          Vec3 sum = Vec3.ZERO;
          double total = 0;
          for (int k = 0; k < basis.length; k++) {
            double factor = basis[k] * weights[first + k];
            sum = sum.plus(Vec3.at(points, first + k).times(factor));
            total += factor;
          }
          return sum.times(1 / total);
        },
        knots.breaks());
  }

  /** Straight lines through two points or more, given as x, y, z. */
  public static TrimCurve polyline(double[] points) {
    double[] breaks = new double[points.length / 3];
    Arrays.setAll(breaks, i -> i);
    return new TrimCurve(
        t -> {
          int from = Math.min((int) t, breaks.length - 2);
          Vec3 start = Vec3.at(points, from);
          return start.plus(Vec3.at(points, from + 1).minus(start).times(t - from));
        },
        breaks);
  }

  /** An arc of an ellipse along the axes, counter-clockwise; whole where its ends meet. */
  public static TrimCurve arc(Vec3 centre, double radiusX, double radiusY, Vec3 start, Vec3 end) {
    double from =
        Math.atan2((start.y() - centre.y()) * radiusX, (start.x() - centre.x()) * radiusY);
    double to = Math.atan2((end.y() - centre.y()) * radiusX, (end.x() - centre.x()) * radiusY);
    double sweep = to - from < 1e-9 ? to - from + 2 * Math.PI : to - from;
    double[] breaks = new double[5];
    double first = from < -1e-9 ? from + 2 * Math.PI : from;
    Arrays.setAll(breaks, i -> first + (sweep < 1e-9 ? 2 * Math.PI : sweep) * i / 4);
    return new TrimCurve(
        t -> centre.plus(new Vec3(radiusX * Math.cos(t), radiusY * Math.sin(t), 0)), breaks);
  }

  public static TrimCurve line(Vec3 start, Vec3 end) {
    return new TrimCurve(t -> start.times(1 - t).plus(end.times(t)), new double[] {0, 1});
  }

  public Vec3 at(double t) {
    return point.apply(t);
  }

  /** Parameters from start to end, so close that the curve is nearly straight between them. */
  public double[] samples() {
    int steps = Math.max(3, 32 / (breaks.length - 1));
    double[] samples = new double[steps * (breaks.length - 1) + 1];
    for (int i = 0; i < samples.length - 1; i++) {
      double from = breaks[i / steps];
      samples[i] = from + (breaks[i / steps + 1] - from) * (i % steps) / steps;
    }
    samples[samples.length - 1] = breaks[breaks.length - 1];
    return samples;
  }

  public double length() {
    double[] samples = samples();
    double length = 0;
    for (int i = 1; i < samples.length; i++) {
      length += at(samples[i]).distance(at(samples[i - 1]));
    }
    return length;
  }

  /** The same curve, whose parameter must rise, on the share of its length. */
  public TrimCurve byLength() {
    int steps = Math.max(16, 2048 / (breaks.length - 1));
    double[] parameters = new double[steps * (breaks.length - 1) + 1];
    double[] lengths = new double[parameters.length];
    parameters[0] = breaks[0];
    for (int i = 1; i < parameters.length; i++) {
      int span = (i - 1) / steps;
      parameters[i] = breaks[span] + (breaks[span + 1] - breaks[span]) * (i - span * steps) / steps;
      lengths[i] = lengths[i - 1] + at(parameters[i]).distance(at(parameters[i - 1]));
    }
    double whole = lengths[lengths.length - 1];
    if (!(whole > 0)) {
      return this;
    }
    return new TrimCurve(
        share -> {
          int found = Arrays.binarySearch(lengths, share * whole);
          int i = Math.max(0, Math.min(lengths.length - 2, found < 0 ? -found - 2 : found));
          double part =
              lengths[i + 1] > lengths[i]
                  ? (share * whole - lengths[i]) / (lengths[i + 1] - lengths[i])
                  : 0;
          return at(parameters[i] + part * (parameters[i + 1] - parameters[i]));
        },
        IntStream.range(0, breaks.length)
            .mapToDouble(i -> lengths[i * steps] / whole)
            .distinct()
            .toArray());
  }

  /** The parameter of the curve's point that is nearest to the target. */
  public double nearest(Vec3 target) {
    double[] samples = samples();
    double[] distances = Arrays.stream(samples).map(t -> at(t).distance(target)).toArray();
    double best = samples[0];
    for (int i = 0; i < samples.length; i++) {
      int before = Math.max(0, i - 1);
      int after = Math.min(samples.length - 1, i + 1);
      if (distances[i] <= distances[before] && distances[i] <= distances[after]) {
        double t = nearestBetween(samples[before], samples[after], target);
        best = at(t).distance(target) < at(best).distance(target) ? t : best;
      }
    }
    return best;
  }

  private double nearestBetween(double from, double to, Vec3 target) {
    double low = from;
    double high = to;
    for (int step = 0; step < 48; step++) {
      double early = low + 0.49 * (high - low);
      double late = low + 0.51 * (high - low);
      if (at(early).distance(target) < at(late).distance(target)) {
        high = late;
      } else {
        low = early;
      }
    }
    return (low + high) / 2;
  }

  public Vec3 start() {
    return point.apply(breaks[0]);
  }

  public Vec3 end() {
    return point.apply(breaks[breaks.length - 1]);
  }

  public TrimCurve reversed() {
    double[] back = new double[breaks.length];
    Arrays.setAll(back, i -> breaks[breaks.length - 1 - i]);
    return new TrimCurve(point, back);
  }

  /** The same curve on parameters that rise from its start to its end. */
  public TrimCurve ascending() {
    return breaks[0] <= breaks[breaks.length - 1]
        ? this
        : new TrimCurve(t -> at(-t), Arrays.stream(breaks).map(t -> -t).toArray());
  }

  public TrimCurve mapped(UnaryOperator<Vec3> map) {
    return new TrimCurve(t -> map.apply(point.apply(t)), breaks);
  }
}
