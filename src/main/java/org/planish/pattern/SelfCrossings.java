package org.planish.pattern;

import org.planish.geometry.Vec2;

/**
 * Takes off the small ears that a border has where it crosses itself, as two edges may beside their
 * corner. A cutter would go over its own cut there, and a CAD program makes two faces of it.
 */
public final class SelfCrossings {
  /** A larger share of the loop's length is part of the shape, and is not dropped in silence. */
  private static final double LONGEST = 0.05;

  private static final int MOST_POINTS = 12;

  private SelfCrossings() {}

  /** The loop of x, y pairs without its ears; the same array when it has none. */
  public static double[] clipped(double[] loop) {
    int count = loop.length / 2;
    for (int first = 0; first < count; first++) {
      for (int points = 2; points <= Math.min(MOST_POINTS, count - 2); points++) {
        int last = (first + points) % count;
        if (straddles(loop, first, last) && straddles(loop, last, first)) {
          double[] shorter = without(loop, first, points);
          if (length(shorter) > (1 - LONGEST) * length(loop)) {
            return clipped(shorter);
          }
        }
      }
    }
    return loop;
  }

  /** The loop with one crossing in place of the points after the first. */
  private static double[] without(double[] loop, int first, int points) {
    int count = loop.length / 2;
    double[] shorter = new double[2 * (count - points + 1)];
    for (int i = 0; i < count - points; i++) {
      Vec2.at(loop, (first + points + 1 + i) % count).store(shorter, i);
    }
    int last = (first + points) % count;
    int next = (first + 1) % count;
    double before = leftOf(loop, last, first);
    Vec2 step = Vec2.at(loop, next).minus(Vec2.at(loop, first));
    Vec2 crossing =
        Vec2.at(loop, first).plus(step.times(before / (before - leftOf(loop, last, next))));
    crossing.store(shorter, count - points);
    return shorter;
  }

  /** Whether the ends of one edge lie on both sides of the other's line. */
  private static boolean straddles(double[] loop, int edge, int other) {
    return leftOf(loop, other, edge) * leftOf(loop, other, (edge + 1) % (loop.length / 2)) < 0;
  }

  private static double leftOf(double[] loop, int edge, int point) {
    int from = 2 * edge;
    int to = (from + 2) % loop.length;
    return (loop[to] - loop[from]) * (loop[2 * point + 1] - loop[from + 1])
        - (loop[to + 1] - loop[from + 1]) * (loop[2 * point] - loop[from]);
  }

  private static double length(double[] loop) {
    return new Line(Operation.CUT, loop, true).length();
  }
}
