package org.planish.sheetmetal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;

/**
 * Divides the points of a section into the fewest straight pieces and arcs, by dynamic programming
 * on misfit plus a price for each.
 */
final class ProfilePieces {
  /** In squared standard deviations, for each so many points. */
  private static final double LINE = 25;

  private static final double ARC = 38;
  private static final double PRICED_POINTS = 200;
  private static final int MOST_BREAKS = 150;

  final double cost;
  private final List<Vec2> points;
  private final int[] breaks;
  private final int[] previous;
  private final boolean[] isArc;

  /**
   * A piece of a section.
   *
   * @param heading at its start
   * @param turn counter-clockwise; 0 if it is straight
   */
  record ProfilePiece(Vec2 start, Vec2 end, double heading, double turn, double radius) {}

  /** Takes points that are in order along the section, but for their noise. */
  ProfilePieces(List<Vec2> points, double noise) {
    this.points = points;
    int[] apart =
        IntStream.range(1, points.size())
            .filter(i -> points.get(i).distance(points.get(i - 1)) > Skin.FINEST)
            .toArray();
    breaks =
        IntStream.concat(
                IntStream.concat(IntStream.of(0), IntStream.of(Skin.some(apart, MOST_BREAKS))),
                IntStream.of(points.size()))
            .toArray();
    previous = new int[breaks.length];
    isArc = new boolean[breaks.length];
    double variance = noise * noise * Math.max(1, points.size() / PRICED_POINTS);
    double[] costs = new double[breaks.length];
    Arrays.fill(costs, 1, costs.length, Double.POSITIVE_INFINITY);
    for (int from = 0; from < breaks.length - 1; from++) {
      // A piece starts at the last point of the one before, which gives a single row a direction.
      EdgeMoments moments = EdgeMoments.of(points.subList(first(from), first(from) + 1));
      for (int to = from + 1; to < breaks.length; to++) {
        points.subList(breaks[to - 1], breaks[to]).forEach(moments::add);
        double line = moments.lineMisfit() / variance + LINE;
        double arc = to - from > 2 ? moments.circle().misfit() / variance + ARC : Double.NaN;
        double total = costs[from] + (arc < line ? arc : line);
        if (total < costs[to]) {
          costs[to] = total;
          previous[to] = from;
          isArc[to] = arc < line;
        }
      }
    }
    cost = costs[costs.length - 1];
  }

  List<ProfilePiece> pieces() {
    List<ProfilePiece> pieces = new ArrayList<>();
    for (int to = breaks.length - 1; to > 0; to = previous[to]) {
      List<Vec2> own = points.subList(first(previous[to]), breaks[to]);
      EdgeRun run = isArc[to] ? EdgeRun.arc(own) : EdgeRun.line(own, false);
      Vec2 heading = run.heading(run.start());
      pieces.add(
          0,
          new ProfilePiece(
              run.foot(run.start()),
              run.foot(run.end()),
              Math.atan2(heading.y(), heading.x()),
              isArc[to] ? EdgeRun.sweep(own, run.anchor()) : 0,
              Math.abs(run.radius())));
    }
    return pieces;
  }

  private int first(int from) {
    return Math.max(0, breaks[from] - 1);
  }
}
