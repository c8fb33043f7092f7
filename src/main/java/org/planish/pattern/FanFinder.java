package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bending.Spot;
import org.planish.piece.PieceMesh;

/**
 * Finds the fans of a piece: the bands in which it bends one way about straight rulings. A fan
 * starts where the piece bends most, and grows to both sides one ruling at a time, adding up the
 * angle through which the normal turns. No two rulings cross, so no bend is counted twice.
 */
final class FanFinder {
  private static final int MOST_SEEDS = 400;
  private static final int MOST_STEPS = 2000;

  /** Where the whole piece would turn by less than this, it counts as flat. */
  private static final double FLAT_TURN = Math.toRadians(0.5);

  private static final double STEP_TURN = Math.toRadians(2);

  /** The minor curvature, as a share of the main one, above which no fan is started. */
  private static final double DOUBLE_CURVED = 0.3;

  /** The places along a ruling to step from; those after the first go round holes and bays. */
  private static final double[] FOOTHOLDS = {0.5, 0.3, 0.7, 0.1, 0.9, 0.02, 0.98};

  private final Bending bending;
  private final FlatRegion finished;
  private final RulingStops stops;
  private final RulingFinder rulingFinder;
  private final double size;
  private final List<FlatRegion> covered = new ArrayList<>();

  /** Rulings side by side, in order. */
  record Fan(List<FlatRuling> rulings, boolean valley) {
    double angle() {
      return rulings.get(rulings.size() - 1).turned();
    }
  }

  /**
   * A piece's fans.
   *
   * @param whole the piece's main curvature, summed over its area
   * @param missed the part of that sum which lies in no fan
   */
  record Found(List<Fan> fans, double whole, double missed) {}

  private record Seed(Spot spot, double area) {}

  FanFinder(Bending bending, FlatRegion finished, RulingStops stops, double size) {
    this.bending = bending;
    this.finished = finished;
    this.stops = stops;
    this.rulingFinder = new RulingFinder(bending, finished, stops);
    this.size = size;
  }

  Found find(PieceMesh mesh) {
    List<Seed> seeds = new ArrayList<>();
    int stride = 1 + mesh.triangleCount() / (bending.isExact() ? 16 : MOST_SEEDS);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle += stride) {
      seeds.add(new Seed(bending.inTriangle(triangle), stride * mesh.formedMesh().area(triangle)));
    }
    seeds.removeIf(seed -> stops.isAtTip(seed.spot().flat()));
    seeds.sort(Comparator.comparingDouble(seed -> -Math.abs(seed.spot().curvature())));
    List<Fan> fans = new ArrayList<>();
    for (Seed seed : seeds) {
      Spot spot = seed.spot();
      if (isRuled(spot) && !isCovered(spot.flat())) {
        FlatRuling first = rulingFinder.at(spot, null);
        if (first != null && isFresh(first)) {
          fans.add(grow(first, spot.curvature() > 0));
        }
      }
    }
    double whole = 0;
    double missed = 0;
    for (Seed seed : seeds) {
      double bend = Math.abs(seed.spot().curvature()) * seed.area();
      whole += bend;
      missed += isCovered(seed.spot().flat()) ? 0 : bend;
    }
    return new Found(fans, whole, missed);
  }

  private Fan grow(FlatRuling first, boolean valley) {
    List<FlatRuling> back = march(first, valley, -1);
    double before = back.get(back.size() - 1).turned();
    Collections.reverse(back);
    List<FlatRuling> rulings = new ArrayList<>();
    back.forEach(ruling -> rulings.add(ruling.after(before - ruling.turned())));
    march(first, valley, 1).stream()
        .skip(1)
        .forEach(ruling -> rulings.add(ruling.after(before + ruling.turned())));
    // The ends reach a little further, to cover what the border leaves between two rulings.
    int count = rulings.size();
    double[] band = new double[4 * count];
    for (int i = 0; i < count; i++) {
      FlatRuling ruling = rulings.get(i);
      Vec2 reach = ruling.heading().times(stops.isEmpty() ? 0.01 * size : 0);
      ruling.start().minus(reach).store(band, i);
      ruling.end().plus(reach).store(band, 2 * count - 1 - i);
    }
    covered.add(new FlatRegion(List.of(band)));
    return new Fan(rulings, valley);
  }

  /** Steps to the left of the first ruling, or to its right, ever shorter as the end comes near. */
  private List<FlatRuling> march(FlatRuling first, boolean valley, int side) {
    List<FlatRuling> rulings = new ArrayList<>(List.of(first));
    double longest = size / (bending.isExact() ? 8 : 60);
    double stride = longest;
    for (int steps = 0; stride > size * 1e-4 && rulings.size() < MOST_STEPS; ) {
      FlatRuling next = step(rulings.get(rulings.size() - 1), valley, side * stride);
      if (next == null) {
        stride /= 3;
        steps = 0;
      } else {
        rulings.add(next);
        // Four steps have passed whatever stopped the longer one.
        stride = ++steps % 4 == 0 ? Math.min(3 * stride, longest) : stride;
      }
    }
    return rulings;
  }

  private @Nullable FlatRuling step(FlatRuling from, boolean valley, double stride) {
    Vec2 heading = from.heading();
    Vec2 left = new Vec2(-heading.y(), heading.x());
    for (double share : FOOTHOLDS) {
      Vec2 foothold = from.at(share);
      if (!finished.contains(foothold)) {
        continue;
      }
      Spot here = bending.at(foothold);
      double length = Math.min(Math.abs(stride), STEP_TURN / Math.abs(here.curvature()));
      Vec2 target = foothold.plus(left.times(Math.copySign(length, stride)));
      if (!finished.contains(target) || crossesStop(foothold, target) || isCovered(target)) {
        continue;
      }
      Spot there = bending.at(target);
      double turn = (valley ? 1 : -1) * here.turnTo(there);
      FlatRuling next = turn * size > FLAT_TURN * length ? rulingFinder.at(there, from) : null;
      // Another foothold would only find the same rulings, or the same lack of them.
      return next != null && isFresh(next) ? next.after(from.turned() + turn) : null;
    }
    return null;
  }

  private boolean isRuled(Spot spot) {
    double main = Math.abs(spot.curvature());
    return main * size > FLAT_TURN && Math.abs(spot.minor()) < DOUBLE_CURVED * main;
  }

  private boolean crossesStop(Vec2 from, Vec2 to) {
    return stops.crossings(from, to.minus(from)).stream()
        .anyMatch(share -> share >= 0 && share <= 1);
  }

  private boolean isCovered(Vec2 point) {
    return covered.stream().anyMatch(band -> band.contains(point));
  }

  /** Whether a ruling keeps out of earlier fans. */
  private boolean isFresh(FlatRuling ruling) {
    return !isCovered(ruling.at(0.5))
        && covered.stream().noneMatch(band -> ruling.crosses(band.outline(), true));
  }
}
