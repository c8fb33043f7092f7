package org.planish.develop;

import java.util.stream.DoubleStream;
import org.planish.geometry.Vec3;
import org.planish.spline.Knots;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * Adds knots in tight bends. A cubic pattern cannot keep the lengths of a span that turns much,
 * even on a true developable: it is left with a strain that falls steeply with the turn.
 */
final class TurnKnots {
  /** A span may turn by this much, in radians, and by so many times the strain limit more. */
  private static final double LEAST_TURN = 0.04;

  private static final double TURN_BY_LIMIT = 100;

  private TurnKnots() {}

  /** The surface's basis, with as many of those knots as a net of so many points can take. */
  static SplineBasis added(SplineSurface surface, Region region, double limit, int mostPoints) {
    for (double turn = LEAST_TURN + TURN_BY_LIMIT * limit; turn < 1; turn *= 1.4) {
      Knots u = along(surface, true, region, turn);
      Knots v = along(surface, false, region, turn);
      if (u.count() * v.count() <= mostPoints) {
        return surface.basis().refined(u, v);
      }
    }
    return surface.basis();
  }

  private static Knots along(SplineSurface surface, boolean isU, Region region, double mostTurn) {
    Knots knots = isU ? surface.basis().u() : surface.basis().v();
    double[] breaks = knots.breaks();
    double[] across = (isU ? surface.basis().v() : surface.basis().u()).breaks();
    DoubleStream.Builder more = DoubleStream.builder();
    for (int span = 1; span < breaks.length; span++) {
      double start = breaks[span - 1];
      double length = breaks[span] - start;
      double turn = 0;
      for (int row = 1; row < across.length; row++) {
        double other = (across[row - 1] + across[row]) / 2;
        double middle = start + length / 2;
        if (region.index().contains(isU ? middle : other, isU ? other : middle)) {
          Vec3 first = normal(surface, isU, start + 0.01 * length, other);
          turn = Math.max(turn, first.distance(normal(surface, isU, start + 0.99 * length, other)));
        }
      }
      int parts = (int) Math.ceil(turn / mostTurn);
      for (int part = 1; part < parts; part++) {
        more.add(start + length * part / parts);
      }
    }
    return knots.with(more.build().toArray());
  }

  private static Vec3 normal(SplineSurface surface, boolean isU, double along, double across) {
    return (isU ? surface.at(along, across) : surface.at(across, along)).normal();
  }
}
