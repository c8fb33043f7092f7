package org.planish.scan;

import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/** The distance between the two farthest points, as a tape or calipers would find it. */
final class Diameter {
  private static final int STARTS = 16;

  private Diameter() {}

  /** From several starts, goes to the farthest point until that gains nothing. */
  static double of(double[] points) {
    int count = points.length / 3;
    return IntStream.range(0, STARTS)
        .parallel()
        .mapToDouble(start -> from(points, (int) ((long) start * count / STARTS)))
        .max()
        .orElse(0);
  }

  private static double from(double[] points, int start) {
    double span = 0;
    for (int end = start, last = -1; end != last; ) {
      last = end;
      Vec3 at = Vec3.at(points, last);
      for (int other = 0; other < points.length / 3; other++) {
        double distance = at.distance(Vec3.at(points, other));
        if (distance > span) {
          span = distance;
          end = other;
        }
      }
    }
    return span;
  }
}
