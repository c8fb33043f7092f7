package org.planish.develop;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import org.planish.geometry.Vec2;
import org.planish.piece.Fold;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.spline.Trim;

/** The stretches of a surface's triple knot lines that lie on the sheet, with their turns. */
final class FoldLines {
  /** The distance between a fold's points, and that to either side of it, as shares of the size. */
  private static final double STEP = 0.01;

  private static final double BESIDE = 1e-7;

  /** A stretch that turns by less, or has fewer steps, is no fold to mark. */
  private static final double LEAST_TURN = Math.toRadians(3);

  private static final int LEAST_STEPS = 5;

  private FoldLines() {}

  /** Every such line from border to border, whether or not it turns. */
  static List<Fold> of(SplineSurface surface, Trim trim, double size) {
    List<Fold> folds = new ArrayList<>();
    for (int direction = 0; direction < 2; direction++) {
      for (double knot : (direction == 0 ? surface.basis().u() : surface.basis().v()).kinks()) {
        double[] ends = crossings(trim, direction, knot);
        for (int k = 0; k + 1 < ends.length; k += 2) {
          if (ends[k + 1] - ends[k] > BESIDE * size) {
            folds.add(line(direction, knot, ends[k], ends[k + 1], size));
          }
        }
      }
    }
    return folds;
  }

  private static double[] crossings(Trim trim, int direction, double knot) {
    DoubleStream.Builder crossings = DoubleStream.builder();
    for (double[] loop : trim.loops()) {
      for (int i = 0, j = loop.length - 2; i < loop.length; j = i, i += 2) {
        double here = loop[i + direction] - knot;
        double there = loop[j + direction] - knot;
        if ((here > 0) != (there > 0)) {
          double from = loop[i + 1 - direction];
          crossings.add(from + (loop[j + 1 - direction] - from) * here / (here - there));
        }
      }
    }
    return crossings.build().sorted().toArray();
  }

  private static Fold line(int direction, double knot, double from, double to, double size) {
    int steps = (int) Math.ceil((to - from) / (STEP * size));
    double[] parameters = new double[2 * (steps + 1)];
    for (int i = 0; i <= steps; i++) {
      parameters[2 * i + direction] = knot;
      parameters[2 * i + 1 - direction] = i == steps ? to : from + (to - from) * i / steps;
    }
    return new Fold(parameters, 0);
  }

  /** The stretches of the lines that turn enough to be marked, valleys and mountains apart. */
  static List<Fold> marked(SplineSurface surface, List<Fold> lines, double size) {
    List<Fold> folds = new ArrayList<>();
    for (Fold line : lines) {
      double[] uv = line.parameters();
      double[] turns = new double[uv.length / 2 - 1];
      Arrays.setAll(turns, i -> turn(surface, Vec2.at(uv, i), Vec2.at(uv, i + 1), size));
      int first = 0;
      for (int end = 1; end <= turns.length; end++) {
        if (end == turns.length || turns[end] * turns[first] <= 0) {
          double angle = Arrays.stream(turns, first, end).average().orElse(0);
          if (Math.abs(angle) >= LEAST_TURN && end - first >= Math.min(turns.length, LEAST_STEPS)) {
            folds.add(new Fold(Arrays.copyOfRange(uv, 2 * first, 2 * end + 2), angle));
          }
          first = end;
        }
      }
    }
    return folds;
  }

  /** The turn across the middle of a step, positive in a valley. */
  private static double turn(SplineSurface surface, Vec2 from, Vec2 to, double size) {
    Vec2 middle = from.plus(to).times(0.5);
    boolean alongV = from.x() == to.x();
    Vec2 aside = (alongV ? new Vec2(1, 0) : new Vec2(0, 1)).times(BESIDE * size);
    SurfacePoint before = surface.at(middle.x() - aside.x(), middle.y() - aside.y());
    SurfacePoint after = surface.at(middle.x() + aside.x(), middle.y() + aside.y());
    double rise = before.normal().dot(alongV ? after.du() : after.dv());
    return Math.copySign(before.normal().angleTo(after.normal()), rise);
  }
}
