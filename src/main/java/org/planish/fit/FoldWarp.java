package org.planish.fit;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.spline.TrimIndex;

/**
 * New parameters in which each crease, straight or curved, is a line of constant u or v. A triple
 * knot there lets the spline fold. Creases that double back, that meet one running the same way, or
 * that end early in the sheet are left to be tight bends.
 */
final class FoldWarp {
  private static final int MOST_FOLDS = 12;
  private static final int STATIONS = 64;

  /** The steepest slope of a crease against its axis, beyond which the warp shears too much. */
  private static final double STEEPEST = 2.2;

  /** A crease must show along this share of its way through the sheet. */
  private static final double LEAST_COVER = 0.55;

  private final double turn;
  private final EnclosingRectangle box;
  private final double span;

  /** The folds of constant u, then those of constant v, each in order. */
  private final List<List<FoldCurve>> folds = List.of(new ArrayList<>(), new ArrayList<>());

  private double length;

  private FoldWarp(double turn, double[] border, double span) {
    this.turn = turn;
    this.span = span;
    box = EnclosingRectangle.turned(border, turn);
  }

  /** The warp that straightens the most crease, if there is any that it can. */
  static Optional<FoldWarp> straightening(
      List<List<Ridge>> creases, TrimIndex trim, double[] border, double span) {
    List<List<Ridge>> longFirst =
        creases.stream()
            .filter(crease -> crease.size() >= 10)
            .sorted(Comparator.comparingInt(crease -> -crease.size()))
            .limit(MOST_FOLDS)
            .toList();
    if (longFirst.isEmpty()) {
      return Optional.empty();
    }
    FoldWarp upright = new FoldWarp(0, border, span);
    FoldWarp turned = new FoldWarp(uprightTurn(longFirst.get(0)), border, span);
    for (List<Ridge> crease : longFirst) {
      upright.offer(crease, trim);
      turned.offer(crease, trim);
    }
    FoldWarp best = turned.length > 1.4 * upright.length ? turned : upright;
    return best.length > 0 ? Optional.of(best) : Optional.empty();
  }

  /** The u (direction 0) or the v (direction 1) of each fold in the new parameters. */
  double[] knots(int direction) {
    return folds.get(direction).stream().mapToDouble(FoldWarp::middle).toArray();
  }

  double[] apply(double[] uv) {
    double[] warped = new double[uv.length];
    double[][] knots = {knots(0), knots(1)};
    for (int i = 0; i < uv.length / 2; i++) {
      Vec2 point = Vec2.at(uv, i).turned(turn);
      warped[2 * i] = warp(point, folds.get(0), knots[0]);
      warped[2 * i + 1] = warp(swapped(point, 1), folds.get(1), knots[1]);
    }
    return warped;
  }

  private static double warp(Vec2 point, List<FoldCurve> curves, double[] knots) {
    double before = 0;
    for (int k = 0; k < knots.length; k++) {
      double at = curves.get(k).at(point.y());
      if (point.x() < at) {
        double scale = k == 0 ? 1 : (knots[k] - knots[k - 1]) / (at - before);
        return knots[k] + scale * (point.x() - at);
      }
      before = at;
    }
    return knots.length == 0 ? point.x() : knots[knots.length - 1] + point.x() - before;
  }

  private void offer(List<Ridge> crease, TrimIndex trim) {
    double lean = 0;
    for (Ridge ridge : crease) {
      Vec2 across = ridge.across().turned(turn);
      lean += Math.abs(across.y()) - Math.abs(across.x());
    }
    int direction = lean > 0 ? 1 : 0;
    List<Vec2> points =
        crease.stream().map(ridge -> swapped(ridge.at().turned(turn), direction)).toList();
    FoldCurve curve = FoldCurve.through(points, 0.04 * span);
    if (curve.rms(points) < 0.5 * span && fits(curve, direction, trim)) {
      folds.get(direction).add(curve);
      folds.get(direction).sort(Comparator.comparingDouble(FoldWarp::middle));
      length += crease.size();
    }
  }

  private boolean fits(FoldCurve curve, int direction, TrimIndex trim) {
    double low = swapped(box.min(), direction).y();
    double step = (swapped(box.max(), direction).y() - low) / STATIONS;
    int inside = 0;
    int covered = 0;
    for (int station = 0; station <= STATIONS; station++) {
      double along = low + station * step;
      double at = curve.at(along);
      if (!(Math.abs(curve.at(along + step) - at) < STEEPEST * step)) {
        return false;
      }
      for (FoldCurve other : folds.get(direction)) {
        if ((at - other.at(along)) * Math.signum(middle(curve) - middle(other)) < 2 * span) {
          return false;
        }
      }
      Vec2 point = swapped(new Vec2(at, along), direction).turned(-turn);
      if (trim.contains(point.x(), point.y())) {
        inside++;
        covered += along >= curve.start() && along <= curve.end() ? 1 : 0;
      }
    }
    return covered > LEAST_COVER * inside && (covered * step > 8 * span || covered > 0.8 * inside);
  }

  /** The turn that sets a crease along v. */
  private static double uprightTurn(List<Ridge> crease) {
    double cos = 0;
    double sin = 0;
    for (Ridge ridge : crease) {
      cos += Math.pow(ridge.across().x(), 2) - Math.pow(ridge.across().y(), 2);
      sin += 2 * ridge.across().x() * ridge.across().y();
    }
    return -Math.atan2(sin, cos) / 2;
  }

  private static double middle(FoldCurve curve) {
    return curve.at((curve.start() + curve.end()) / 2);
  }

  private static Vec2 swapped(Vec2 point, int direction) {
    return direction == 0 ? point : new Vec2(point.y(), point.x());
  }
}
