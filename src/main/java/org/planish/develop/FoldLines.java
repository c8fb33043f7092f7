package org.planish.develop;

import java.util.ArrayList;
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

  private FoldLines() {}

  static List<Fold> of(SplineSurface surface, Trim trim, double size) {
    List<Fold> folds = new ArrayList<>();
    for (int direction = 0; direction < 2; direction++) {
      for (double knot : (direction == 0 ? surface.basis().u() : surface.basis().v()).kinks()) {
        double[] ends = crossings(trim, direction, knot);
        for (int k = 0; k + 1 < ends.length; k += 2) {
          if (ends[k + 1] - ends[k] > BESIDE * size) {
            folds.add(fold(surface, direction, knot, ends[k], ends[k + 1], size));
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

  private static Fold fold(
      SplineSurface surface, int direction, double knot, double from, double to, double size) {
    int steps = (int) Math.ceil((to - from) / (STEP * size));
    double[] parameters = new double[2 * (steps + 1)];
    Vec2 aside = (direction == 0 ? new Vec2(1, 0) : new Vec2(0, 1)).times(BESIDE * size);
    double turns = 0;
    for (int i = 0; i <= steps; i++) {
      parameters[2 * i + direction] = knot;
      parameters[2 * i + 1 - direction] = i == steps ? to : from + (to - from) * i / steps;
      Vec2 at = Vec2.at(parameters, i);
      SurfacePoint before = surface.at(at.x() - aside.x(), at.y() - aside.y());
      SurfacePoint after = surface.at(at.x() + aside.x(), at.y() + aside.y());
      double rise = before.normal().dot(direction == 0 ? after.du() : after.dv());
      turns += Math.copySign(before.normal().angleTo(after.normal()), rise);
    }
    return new Fold(parameters, turns / (steps + 1));
  }
}
