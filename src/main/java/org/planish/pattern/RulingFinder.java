package org.planish.pattern;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Bending.Spot;

/**
 * Finds the line through a place along which the piece's normal stays the same, as one would with a
 * straightedge. The direction of least curvature is only a first guess: on a real scan it wanders.
 */
final class RulingFinder {
  /** A line along which the normal turns by more than this is none that a brake could bend on. */
  private static final double MOST_TWIST = Math.toRadians(3);

  private static final double NO_TWIST = Math.toRadians(0.1);
  private static final double WIDEST_SWING = Math.toRadians(8);
  private static final double FINEST_SWING = Math.toRadians(0.2);
  private static final double[] PROBES = {0.02, 0.98, 0.3, 0.7};

  private final Bending bending;
  private final FlatRegion finished;
  private final RulingStops stops;

  RulingFinder(Bending bending, FlatRegion finished, RulingStops stops) {
    this.bending = bending;
    this.finished = finished;
    this.stops = stops;
  }

  /**
   * The ruling through a place; null where the piece has none.
   *
   * @param neighbour a ruling that it must not cross, and whose sense it takes
   */
  @Nullable FlatRuling at(Spot spot, @Nullable FlatRuling neighbour) {
    boolean reversed = neighbour != null && spot.ruling().dot(neighbour.heading()) < 0;
    FlatRuling best = through(spot.flat(), spot.ruling().times(reversed ? -1 : 1));
    double least = twist(best, spot, neighbour, Double.POSITIVE_INFINITY);
    if (neighbour != null && least > NO_TWIST) {
      FlatRuling parallel = through(spot.flat(), neighbour.heading());
      double twist = twist(parallel, spot, neighbour, least);
      best = twist < least ? parallel : best;
      least = Math.min(least, twist);
    }
    double swing = WIDEST_SWING;
    while (best != null && least > NO_TWIST && least < 4 * MOST_TWIST && swing > FINEST_SWING) {
      Vec2 heading = best.heading();
      for (int side = -1; side <= 1; side += 2) {
        FlatRuling swung = through(spot.flat(), heading.turned(side * swing));
        double twist = twist(swung, spot, neighbour, least);
        best = twist < least ? swung : best;
        least = Math.min(least, twist);
      }
      swing /= 2;
    }
    return least <= MOST_TWIST ? best : null;
  }

  /** The line through a point, as far as the outline and the stops let it run. */
  @Nullable FlatRuling through(Vec2 point, Vec2 heading) {
    List<Double> crossings = stops.crossings(point, heading);
    FlatRegion.crossings(finished.outline(), true, point, heading, crossings);
    double back = Double.NEGATIVE_INFINITY;
    double ahead = Double.POSITIVE_INFINITY;
    for (double crossing : crossings) {
      back = crossing <= 0 ? Math.max(back, crossing) : back;
      ahead = crossing > 0 ? Math.min(ahead, crossing) : ahead;
    }
    return Double.isFinite(ahead - back)
        ? new FlatRuling(point.plus(heading.times(back)), point.plus(heading.times(ahead)), 0)
        : null;
  }

  /** How far the normal turns along a line, looking no further once it is more than enough. */
  private double twist(
      @Nullable FlatRuling line, Spot spot, @Nullable FlatRuling neighbour, double enough) {
    if (line == null || (neighbour != null && line.crosses(neighbour))) {
      return Double.POSITIVE_INFINITY;
    }
    double most = 0;
    for (int i = 0; i < PROBES.length && most < enough; i++) {
      Vec3 normal = bending.normal(line.at(PROBES[i]));
      most = normal == null ? most : Math.max(most, normal.angleTo(spot.normal()));
    }
    return most;
  }
}
