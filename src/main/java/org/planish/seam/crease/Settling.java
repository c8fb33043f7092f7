package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/** Moves a drawn line sideways onto the creases that it runs along. */
final class Settling {
  /** How far a line may be drawn from its crease, in steps. */
  private static final double REACH = 1.5;

  /** The cosine of the angle up to which a line runs along a crease, and does not cross it. */
  private static final double ALONG = Math.cos(Math.toRadians(35));

  /** The steps over which a line returns to where it was drawn, and the least that it follows. */
  private static final int BLEND = 6;

  private Settling() {}

  static Optional<List<Vec3>> settle(
      List<Vec3> drawn, boolean closed, List<Track> creases, double step) {
    List<Vec3> points =
        Track.spaced(closed ? SpaceCurve.ring(drawn) : SpaceCurve.through(drawn), step, closed);
    int count = points.size();
    List<@Nullable Vec3[]> offers = new ArrayList<>();
    for (Track crease : creases) {
      offers.add(moves(points, closed, crease, step));
    }
    // Of creases that lie side by side, the one that is nearest on the whole takes the line.
    offers.sort(Comparator.comparingDouble(moves -> -closeness(moves, step)));
    @Nullable Vec3[] moves = new Vec3[count];
    int moved = 0;
    for (@Nullable Vec3[] offer : offers) {
      for (int i = 0; i < count; i++) {
        if (moves[i] == null && offer[i] != null) {
          moves[i] = offer[i];
          moved++;
        }
      }
    }
    if (moved < Math.min(BLEND, count - 1)) {
      return Optional.empty();
    }
    List<Vec3> settled = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      settled.add(points.get(i).plus(blended(moves, i, closed)));
    }
    return Optional.of(settled);
  }

  /** The move that takes each point onto the crease, where the line runs along it. */
  private static @Nullable Vec3[] moves(
      List<Vec3> points, boolean closed, Track crease, double step) {
    int count = points.size();
    SpaceCurve curve = crease.curve();
    double reach = REACH * step + crease.quantile(Kink::sidewaysError, 0.5);
    @Nullable Vec3[] moves = new Vec3[count];
    for (int i = 0; i < count; i++) {
      SpaceCurve.Foot foot = curve.nearestWithin(points.get(i), reach + step / 2).orElse(null);
      if (foot != null) {
        Vec3 direction = curve.heading(foot.along(), step / 2);
        Vec3 move = foot.point().minus(points.get(i));
        boolean along = Math.abs(direction.dot(Track.tangent(points, i, closed))) > ALONG;
        moves[i] = along ? Track.across(move, direction) : null;
      }
    }
    return moves;
  }

  private static double closeness(@Nullable Vec3[] moves, double step) {
    double sum = 0;
    for (Vec3 move : moves) {
      sum += move == null ? 0 : 1 / (move.length() + step / 4);
    }
    return sum;
  }

  /** A point's own move, or what is left there of the nearest move on each side. */
  private static Vec3 blended(@Nullable Vec3[] moves, int index, boolean closed) {
    if (moves[index] != null) {
      return moves[index];
    }
    Vec3 sum = Vec3.ZERO;
    double total = 0;
    for (int side = -1; side <= 1; side += 2) {
      for (int k = 1; k < BLEND; k++) {
        int i = closed ? Math.floorMod(index + side * k, moves.length) : index + side * k;
        if (i >= 0 && i < moves.length && moves[i] != null) {
          double weight = (1 + Math.cos(Math.PI * k / BLEND)) / 2;
          sum = sum.plus(moves[i].times(weight));
          total += weight;
          break;
        }
      }
    }
    return sum.times(1 / Math.max(1, total));
  }
}
