package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.support.Cancellation;

/**
 * Divides a closed border into the fewest straight edges and arcs that follow it within its noise,
 * by dynamic programming on misfit plus a price for each.
 */
final class EdgeRuns {
  /** Prices in squared standard deviations, above what noise alone gains by a further break. */
  private static final double LINE = 25;

  private static final double ARC = 38;

  /** The longest chord of an arc in radii: that of 31 degrees. */
  private static final double COARSEST_CHORD = 0.54;

  private final List<Vec2> points;
  private final IntPredicate joint;
  private final int count;
  private final double noise;
  private final int[] previous;
  private final boolean[] isArc;

  /** Takes an open run of points, whose last is the first again. */
  private EdgeRuns(List<Vec2> points, IntPredicate joint, double noise) {
    this.joint = joint;
    this.points = points;
    this.noise = noise;
    count = points.size() - 1;
    previous = new int[count + 1];
    isArc = new boolean[count + 1];
    double[] cost = new double[count + 1];
    Arrays.fill(cost, 1, count + 1, Double.POSITIVE_INFINITY);
    for (int from = 0; from < count; from++) {
      Cancellation.check();
      // An edge that ended here could as well go on, unless the border turns soon.
      if (from < 2 || joint.test(from) != joint.test(from - 1) || !isMidway(from)) {
        extend(from, cost);
      }
    }
  }

  /**
   * The runs of a loop.
   *
   * @param joint whether the edge that starts at each point is a cut
   */
  static List<EdgeRun> of(List<Vec2> loop, IntPredicate joint, double noise) {
    int count = loop.size();
    // The first pass only finds a place where some run truly starts.
    EdgeRuns trial = new EdgeRuns(closed(loop, 0), joint, noise);
    int start = trial.previous[count];
    EdgeRuns found = new EdgeRuns(closed(loop, start), i -> joint.test((i + start) % count), noise);
    List<EdgeRun> runs = new ArrayList<>();
    for (int to = count; to > 0; to = found.previous[to]) {
      int from = found.previous[to];
      List<Vec2> run = found.points.subList(from, to + 1);

      runs.add(0, found.isArc[to] ? EdgeRun.arc(run) : EdgeRun.line(run, found.joint.test(from)));
    }
    return runs;
  }

  private static List<Vec2> closed(List<Vec2> loop, int start) {
    return IntStream.rangeClosed(0, loop.size())
        .mapToObj(i -> loop.get((i + start) % loop.size()))
        .toList();
  }

  /** Whether a point lies amid a long straight stretch; every sixteenth may still start a run. */
  private boolean isMidway(int index) {
    int reach = 32;
    return index % 16 != 0
        && index >= reach
        && index + reach <= count
        && points.get(index - reach).distance(points.get(index + reach))
            > points.get(index - reach).distance(points.get(index))
                + points.get(index).distance(points.get(index + reach))
                - 6 * noise
        && EdgeMoments.of(points.subList(index - reach, index + reach + 1)).lineMisfit()
            < 3 * reach * noise * noise;
  }

  private void extend(int from, double[] cost) {
    EdgeMoments moments = new EdgeMoments(points.get(from));
    moments.add(points.get(from));
    double longest = 0;
    double length = 0;
    double farthest = 0;
    for (int to = from + 1;
        to <= count && to - from < count && joint.test(to - 1) == joint.test(from);
        to++) {
      moments.add(points.get(to));
      double chord = points.get(to).distance(points.get(to - 1));
      longest = Math.max(longest, chord);
      length += chord;
      double reached = points.get(to).distance(points.get(from));
      farthest = Math.max(farthest, reached);
      // The two sides of a slit lie on one line, but are two edges.
      double line =
          reached < farthest - 6 * noise
              ? Double.POSITIVE_INFINITY
              : moments.lineMisfit() / (noise * noise);
      EdgeMoments.FittedCircle circle = moments.circle();
      double arc = circle.misfit() / (noise * noise);
      // A few corners of a polygon lie on some circle too, but not at short and even steps.
      boolean even =
          longest < 1.7 * length / (to - from) || longest * longest < 8 * noise * circle.radius();
      boolean round =
          to - from >= 3
              && !joint.test(from)
              && even
              && longest < COARSEST_CHORD * circle.radius() + 3 * noise
              && arc + ARC < line + LINE;
      double total = cost[from] + (round ? arc + ARC : line + LINE);
      if (total < cost[to]) {
        cost[to] = total;
        previous[to] = from;
        isArc[to] = round;
      }
      double hopeless = 3 * ARC + 4 * (to - from);
      if (line > hopeless && !(arc < hopeless)) {
        return;
      }
    }
  }
}
