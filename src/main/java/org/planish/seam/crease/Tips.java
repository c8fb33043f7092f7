package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Finds cone tips. From a hint it climbs to the summit nearby, where sections in all directions
 * must then show a kink with one apex.
 */
final class Tips {
  /** How far a hint may be from its tip, in steps. */
  private static final double REACH = 6;

  /** The least turn over a tip, in radians: such a cone lacks about one degree when flat. */
  private static final double LEAST_ANGLE = Math.toRadians(9);

  /** Sections that climb, and then sections that measure. */
  private static final int CLIMBS = 6;

  private static final int DIRECTIONS = 4;

  /** Standard errors. Four sections must do here what dozens do for a crease. */
  private static final double STRONG = 12;

  private Tips() {}

  static List<Vec3> find(KinkGauge gauge, List<Probes.Hint> hints, List<Track> creases) {
    double reach = REACH * gauge.step();
    List<Vec3> tips = new ArrayList<>();
    for (Probes.Hint hint : hints) {
      Vec3 point = hint.point();
      if (hint.width() > gauge.step()
          && Math.abs(hint.angle()) > LEAST_ANGLE / 2
          && isAlone(point, reach / 2, tips, creases)) {
        Vec3 tip = climb(gauge, hint);
        if (tip != null && isAlone(tip, reach / 2, tips, creases)) {
          tips.add(tip);
        }
      }
    }
    return List.copyOf(tips);
  }

  private static boolean isAlone(Vec3 point, double reach, List<Vec3> tips, List<Track> creases) {
    return tips.stream().allMatch(tip -> tip.distance(point) > reach)
        && !CreaseTracer.isNear(creases, point, reach);
  }

  private static @Nullable Vec3 climb(KinkGauge gauge, Probes.Hint hint) {
    double reach = REACH * gauge.step();
    double sign = Math.signum(hint.angle());
    PlaneSection section = hint.section();
    double place = hint.place();
    List<Vec3> apexes = new ArrayList<>();
    double error = 0;
    double flattest = Math.PI;
    double steepest = 0;
    for (int round = 0; round < CLIMBS + DIRECTIONS; round++) {
      Vec2 from = section.at(place - reach);
      Vec2 chord = section.chord(place, reach);
      if (round < CLIMBS) {
        place = summit(section, place - reach, place + reach, chord.times(sign));
        if (sign * section.at(place).minus(from).cross(chord) < reach * LEAST_ANGLE / 4) {
          return null;
        }
      } else {
        Kink kink = gauge.measure(section, 2 * gauge.step());
        if (kink == null || !isPointed(gauge, kink, sign)) {
          return null;
        }
        apexes.add(kink.apex());
        error = Math.max(error, kink.sidewaysError());
        flattest = Math.min(flattest, Math.abs(kink.angle()));
        steepest = Math.max(steepest, Math.abs(kink.angle()));
        place = kink.place();
      }
      // The next plane holds this one's normal, as seen from the summit, and is turned about it.
      Vec3 across = section.direction(chord);
      Vec3 normal = round < CLIMBS ? across : across.plus(section.planeNormal()).unit();
      Vec3 point = section.inSpace(section.at(place));
      section = gauge.cut(section.triangle(place), point, normal).orElse(null);
      if (section == null) {
        return null;
      }
      place = section.middle;
    }
    Vec3 tip = apexes.stream().reduce(Vec3.ZERO, Vec3::plus).times(1.0 / DIRECTIONS);
    double scatter = gauge.step() + 3 * error;
    // On a ridge, one of the sections runs within 22.5 degrees of it, and is under half as steep.
    boolean round = Math.tan(flattest / 2) > 0.5 * Math.tan(steepest / 2);
    return round && apexes.stream().allMatch(apex -> apex.distance(tip) < scatter) ? tip : null;
  }

  /** Whether a kink is strong, no blunter than its mesh, and has the straight sides of a cone. */
  private static boolean isPointed(KinkGauge gauge, Kink kink, double sign) {
    double bending = Math.abs(kink.curvatureBefore()) + Math.abs(kink.curvatureAfter());
    return sign * kink.angle() > LEAST_ANGLE
        && kink.significance() > STRONG
        && kink.blunt() < gauge.step() + 2 * kink.cell()
        && bending * REACH * gauge.step() < Math.abs(kink.angle()) / 3;
  }

  /** The place between two others that lies farthest to the right of a direction. */
  private static double summit(PlaneSection section, double from, double to, Vec2 direction) {
    int best = section.segment(from) + 1;
    for (int i = best; i <= section.segment(to); i++) {
      best = section.point(i).cross(direction) > section.point(best).cross(direction) ? i : best;
    }
    return section.s[best];
  }
}
