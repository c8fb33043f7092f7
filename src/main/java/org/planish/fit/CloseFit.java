package org.planish.fit;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * A spline through points that have no noise and whose parameters are lengths. The points that it
 * misses count more and the knot spans round them are halved, until it misses none or the net is
 * too large.
 *
 * @param close whether it passes every point within that point's distance
 */
public record CloseFit(SplineSurface surface, boolean close) {
  private static final int MOST_CONTROL_POINTS = 10_000;
  private static final int MOST_HALVINGS = 7;
  private static final int FIRST_SPANS = 4;

  /** Where only this share of the points is missed, they first count more, for some passes. */
  private static final double FEW = 0.03;

  private static final double FAVOUR = 4;
  private static final int PASSES = 2;

  /** Room round the points, as a share of their extent. */
  private static final double MARGIN = 2e-3;

  /**
   * Points to pass.
   *
   * @param distances how far the surface may pass from each, in mm
   * @param pinned those that it must pass at their own parameters; it may slide past the others
   */
  public record Goals(
      double[] uv, double[] positions, double[] weights, double[] distances, BitSet pinned) {}

  public static CloseFit of(Goals goals) {
    var u =
        IntStream.range(0, goals.weights().length)
            .mapToDouble(i -> goals.uv()[2 * i])
            .summaryStatistics();
    var v =
        IntStream.range(0, goals.weights().length)
            .mapToDouble(i -> goals.uv()[2 * i + 1])
            .summaryStatistics();
    double size = Math.max(u.getMax() - u.getMin(), v.getMax() - v.getMin());
    double room = MARGIN * size;
    SplineBasis basis =
        SplineBasis.of(
            Knots.uniform(4, u.getMin() - room, u.getMax() + room)
                .withSpansUpTo((size + 3 * room) / FIRST_SPANS),
            Knots.uniform(4, v.getMin() - room, v.getMax() + room)
                .withSpansUpTo((size + 3 * room) / FIRST_SPANS));
    double[] weights = goals.weights().clone();
    for (int halvings = 0; ; halvings++) {
      SplineSurface surface = fit(basis, goals, weights, size);
      int[] missed = missed(surface, goals);
      for (int pass = 0;
          pass < PASSES && missed.length > 0 && missed.length < FEW * weights.length;
          pass++) {
        IntStream.of(missed).forEach(point -> weights[point] *= FAVOUR);
        surface = fit(basis, goals, weights, size);
        missed = missed(surface, goals);
      }
      basis =
          SplineBasis.of(halved(basis.u(), goals, missed, 0), halved(basis.v(), goals, missed, 1));
      if (missed.length == 0 || halvings == MOST_HALVINGS || basis.count() > MOST_CONTROL_POINTS) {
        return new CloseFit(surface, missed.length == 0);
      }
    }
  }

  private static SplineSurface fit(SplineBasis basis, Goals goals, double[] weights, double size) {
    double total = Arrays.stream(goals.weights()).sum();
    double[] shares = Arrays.stream(weights).map(weight -> weight / total).toArray();
    return PointFit.fit(basis, goals.uv(), goals.positions(), shares, Smoothing.of(basis, size, 1));
  }

  private static int[] missed(SplineSurface surface, Goals goals) {
    return IntStream.range(0, goals.weights().length)
        .filter(i -> misses(surface, goals, i))
        .toArray();
  }

  private static boolean misses(SplineSurface surface, Goals goals, int point) {
    double u = goals.uv()[2 * point];
    double v = goals.uv()[2 * point + 1];
    double most = goals.distances()[point];
    Vec3 error = surface.position(u, v).minus(Vec3.at(goals.positions(), point));
    if (error.length() <= most) {
      return false;
    }
    return goals.pinned().get(point) || !(Math.abs(error.dot(surface.at(u, v).normal())) <= most);
  }

  /** Halves the span of each missed point, and its neighbours if they are far longer. */
  private static Knots halved(Knots knots, Goals goals, int[] missed, int direction) {
    double[] ends = knots.breaks();
    BitSet spans = new BitSet();
    for (int point : missed) {
      int own = knots.firstPoint(goals.uv()[2 * point + direction]);
      for (int span = Math.max(0, own - 1); span < Math.min(ends.length - 1, own + 2); span++) {
        if (ends[span + 1] - ends[span] > 3 * (ends[own + 1] - ends[own])) {
          spans.set(span);
        }
      }
      spans.set(own);
    }
    return knots.with(
        spans.stream().mapToDouble(span -> (ends[span] + ends[span + 1]) / 2).toArray());
  }
}
