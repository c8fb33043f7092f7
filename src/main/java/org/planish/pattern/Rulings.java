package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bending.Spot;

/**
 * Finds the fans of a piece: the bands in which it bends one way about straight rulings. A fan
 * starts where the piece bends most, and grows to both sides one ruling at a time, adding up the
 * angle through which the normal turns.
 */
final class Rulings {
  private static final int MOST_SEEDS = 1200;
  private static final int MOST_FANS = 200;
  private static final int MOST_STEPS = 2000;

  /** Where the whole piece would turn by less than this, it counts as flat. */
  private static final double FLAT_TURN = Math.toRadians(0.5);

  private static final double STEP_TURN = Math.toRadians(2);
  private static final double SWERVE = Math.cos(Math.toRadians(15));

  /**
   * The minor curvature, as a share of the main one, above which there is no ruling to speak of.
   */
  private static final double DOUBLE_CURVED = 0.3;

  /** The places along a ruling to step from; those after the first go round holes and bays. */
  private static final double[] FOOTHOLDS = {0.5, 0.3, 0.7, 0.1, 0.9, 0.02, 0.98};

  private final Bending bending;
  private final Region finished;
  private final List<double[]> folds;
  private final double size;
  private final List<Region> covered = new ArrayList<>();

  /**
   * A straight line from border to border, or to a fold.
   *
   * @param turned the angle that the sheet has turned through since the fan's first ruling
   */
  record Ruling(Vec2 start, Vec2 end, double turned) {
    Vec2 at(double share) {
      return start.plus(end.minus(start).times(share));
    }

    Vec2 heading() {
      return end.minus(start).unit();
    }

    Ruling after(double angle) {
      return new Ruling(start, end, angle);
    }
  }

  /** Rulings side by side, in order. */
  record Fan(List<Ruling> rulings, boolean valley) {
    double angle() {
      return rulings.get(rulings.size() - 1).turned();
    }
  }

  Rulings(Bending bending, Region finished, List<double[]> folds, double size) {
    this.bending = bending;
    this.finished = finished;
    this.folds = folds;
    this.size = size;
  }

  List<Fan> fans(int triangles) {
    List<Spot> seeds = new ArrayList<>();
    int stride = 1 + triangles / (bending.isExact() ? 16 : MOST_SEEDS);
    for (int triangle = 0; triangle < triangles; triangle += stride) {
      seeds.add(bending.inTriangle(triangle));
    }
    seeds.sort(Comparator.comparingDouble(spot -> -Math.abs(spot.curvature())));
    List<Fan> fans = new ArrayList<>();
    for (Spot seed : seeds) {
      if (fans.size() < MOST_FANS && isRuled(seed) && !isCovered(seed.flat())) {
        Ruling first = through(seed.flat(), seed.ruling());
        if (first != null && isFresh(first)) {
          fans.add(grow(first, seed.curvature() > 0));
        }
      }
    }
    return fans;
  }

  /** The line through a point, as far as the outline and the folds let it run. */
  @Nullable Ruling through(Vec2 point, Vec2 heading) {
    List<Double> crossings = new ArrayList<>();
    Region.crossings(finished.outline(), true, point, heading, crossings);
    folds.forEach(fold -> Region.crossings(fold, false, point, heading, crossings));
    double back = Double.NEGATIVE_INFINITY;
    double ahead = Double.POSITIVE_INFINITY;
    for (double crossing : crossings) {
      back = crossing <= 0 ? Math.max(back, crossing) : back;
      ahead = crossing > 0 ? Math.min(ahead, crossing) : ahead;
    }
    return Double.isFinite(ahead - back)
        ? new Ruling(point.plus(heading.times(back)), point.plus(heading.times(ahead)), 0)
        : null;
  }

  private Fan grow(Ruling first, boolean valley) {
    List<Ruling> back = march(first, valley, -1);
    double before = back.get(back.size() - 1).turned();
    Collections.reverse(back);
    List<Ruling> rulings = new ArrayList<>();
    back.forEach(ruling -> rulings.add(ruling.after(before - ruling.turned())));
    march(first, valley, 1).stream()
        .skip(1)
        .forEach(ruling -> rulings.add(ruling.after(before + ruling.turned())));
    // The ends reach a little further, to cover what the border leaves between two rulings.
    int count = rulings.size();
    double[] band = new double[4 * count];
    for (int i = 0; i < count; i++) {
      Ruling ruling = rulings.get(i);
      Vec2 reach = ruling.heading().times(folds.isEmpty() ? 0.01 * size : 0);
      ruling.start().minus(reach).store(band, i);
      ruling.end().plus(reach).store(band, 2 * count - 1 - i);
    }
    covered.add(new Region(List.of(band)));
    return new Fan(rulings, valley);
  }

  /** Steps to the left of the first ruling, or to its right, ever shorter as the end comes near. */
  private List<Ruling> march(Ruling first, boolean valley, int side) {
    List<Ruling> rulings = new ArrayList<>(List.of(first));
    double longest = size / (bending.isExact() ? 8 : 80);
    double stride = longest;
    while (stride > size * 1e-4 && rulings.size() < MOST_STEPS) {
      Ruling next = step(rulings.get(rulings.size() - 1), valley, side * stride);
      if (next == null) {
        stride /= 3;
      } else {
        rulings.add(next);
      }
    }
    return rulings;
  }

  private @Nullable Ruling step(Ruling from, boolean valley, double stride) {
    Vec2 heading = from.heading();
    Vec2 left = new Vec2(-heading.y(), heading.x());
    for (double share : FOOTHOLDS) {
      Vec2 foothold = from.at(share);
      if (!finished.contains(foothold)) {
        continue;
      }
      Spot here = bending.at(foothold);
      double length = Math.min(Math.abs(stride), STEP_TURN / Math.abs(here.curvature()));
      Vec2 step = left.times(Math.copySign(length, stride));
      Vec2 target = foothold.plus(step);
      if (!finished.contains(target) || crossesFold(foothold, step) || isCovered(target)) {
        continue;
      }
      Spot there = bending.at(target);
      double agreement = there.ruling().dot(heading);
      if (isRuled(there) && (there.curvature() > 0) == valley && Math.abs(agreement) > SWERVE) {
        Ruling next = through(target, there.ruling().times(Math.signum(agreement)));
        if (next != null && isFresh(next)) {
          return next.after(from.turned() + here.normal().angleTo(there.normal()));
        }
      }
    }
    return null;
  }

  private boolean isRuled(Spot spot) {
    double main = Math.abs(spot.curvature());
    return main * size > FLAT_TURN && Math.abs(spot.minor()) < DOUBLE_CURVED * main;
  }

  private boolean crossesFold(Vec2 from, Vec2 step) {
    List<Double> crossings = new ArrayList<>();
    folds.forEach(fold -> Region.crossings(fold, false, from, step, crossings));
    return crossings.stream().anyMatch(share -> share >= 0 && share <= 1);
  }

  private boolean isCovered(Vec2 point) {
    for (Region band : covered) {
      if (band.contains(point)) {
        return true;
      }
    }
    return false;
  }

  /** Whether a ruling keeps out of earlier fans, whose bend would otherwise be counted twice. */
  private boolean isFresh(Ruling ruling) {
    return !isCovered(ruling.at(0.2)) && !isCovered(ruling.at(0.5)) && !isCovered(ruling.at(0.8));
  }
}
