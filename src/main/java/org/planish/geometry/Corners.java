package org.planish.geometry;

import java.util.stream.IntStream;

/** Finds the corners of a closed outline. */
public final class Corners {
  private Corners() {}

  /**
   * The indices of the points at which a loop of x and y turns by more than an angle, either way.
   */
  public static int[] of(double[] loop, double leastTurn) {
    int count = loop.length / 2;
    return IntStream.range(0, count)
        .filter(
            i -> {
              Vec2 before = Vec2.at(loop, i).minus(Vec2.at(loop, (i + count - 1) % count));
              Vec2 after = Vec2.at(loop, (i + 1) % count).minus(Vec2.at(loop, i));
              return Math.abs(Math.atan2(before.cross(after), before.dot(after))) > leastTurn;
            })
        .toArray();
  }
}
