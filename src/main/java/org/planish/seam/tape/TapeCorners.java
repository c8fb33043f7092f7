package org.planish.seam.tape;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.tape.TapeStretches.Stretch;

/**
 * Cuts the corners out of a stretch. The walk rounds them, and the lines on both sides place them
 * better.
 */
final class TapeCorners {
  /** A turn is measured between the points so many steps before and after. */
  private static final int ARM = 4;

  private static final double LEAST_TURN = Math.toRadians(25);

  /** A corner turns so many times as much as the line beside it. */
  private static final double CONTRAST = 2.5;

  private TapeCorners() {}

  static List<Stretch> split(Stretch stretch, UnaryOperator<Vec3> onScan) {
    List<Vec3> points = stretch.points();
    int count = points.size();
    IntPredicate exists = i -> stretch.ring() || (i >= 0 && i < count);
    IntFunction<Vec3> point = i -> points.get(Math.floorMod(i, count));
    double[] turns = new double[count];
    for (int i = 0; i < count; i++) {
      if (exists.test(i - 1) && exists.test(i + 1)) {
        Vec3 before = point.apply(exists.test(i - ARM) ? i - ARM : 0);
        Vec3 after = point.apply(exists.test(i + ARM) ? i + ARM : count - 1);
        turns[i] = turnAlongScan(before, points.get(i), after, onScan);
      }
    }
    IntToDoubleFunction turn = i -> exists.test(i) ? turns[Math.floorMod(i, count)] : 0;
    BitSet cut = new BitSet();
    for (int i = 0; i < count; i++) {
      boolean peak =
          turns[i] > LEAST_TURN
              && turns[i]
                  >= IntStream.rangeClosed(i - ARM, i + ARM).mapToDouble(turn).max().orElse(0);
      if (peak
          && turns[i]
              > CONTRAST
                  * Math.max(turn.applyAsDouble(i - ARM - 2), turn.applyAsDouble(i + ARM + 2))) {
        IntStream.rangeClosed(i - 2, i + 2).forEach(near -> cut.set(Math.floorMod(near, count)));
      }
    }
    if (cut.isEmpty()) {
      return List.of(stretch);
    }
    List<Stretch> parts = new ArrayList<>();
    List<Vec3> part = new ArrayList<>();
    int start = stretch.ring() ? cut.nextSetBit(0) : 0;
    for (int i = start; i <= start + count; i++) {
      if (i < start + count && !cut.get(i % count)) {
        part.add(point.apply(i));
      } else {
        if (part.size() > 1) {
          parts.add(new Stretch(List.copyOf(part), false));
        }
        part.clear();
      }
    }
    return parts;
  }

  /** A line that runs straight over an edge does not turn. */
  private static double turnAlongScan(
      Vec3 before, Vec3 at, Vec3 after, UnaryOperator<Vec3> onScan) {
    Vec3 onChord = SpaceCurve.onSegment(at, before, after);
    double sideways = onScan.apply(onChord).distance(onScan.apply(at));
    return Math.asin(Math.min(1, sideways / at.distance(before)))
        + Math.asin(Math.min(1, sideways / at.distance(after)));
  }
}
