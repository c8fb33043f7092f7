package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.seam.crease.Track.Station;

/**
 * The way on from the end of a track, straight ahead over the scan. It starts a few stations back,
 * since the track may have overshot.
 *
 * @param end 0 at the track's start, 1 at its finish
 * @param start the place along the path where the track ends
 * @param atBorder whether the path ends because the scan does
 */
record Ray(int track, int end, Track path, double start, boolean atBorder) {
  /** The cosine of the angle within which two ends continue each other. */
  static final double IN_LINE = Math.cos(Math.toRadians(25));

  /** A ray may pass its mark by this share of a step, and by this share of its own run. */
  private static final double MISS = 0.6;

  private static final double MISS_BY_RUN = 0.15;

  /** The stations by which a track may overshoot. */
  static final int OVERSHOOT = 6;

  /** A crease may fade for this many steps, but no more than it has been seen for. */
  private static final int LONGEST = 30;

  /**
   * So many steps keep the track's own course through space: the scan itself is blunt near a
   * corner.
   */
  private static final int STRAIGHT = 5;

  /** The error in a ray's direction that is aimed for, in radians. */
  private static final double AIM = 0.02;

  static Ray from(KinkGauge gauge, List<Track> tracks, int track, int end) {
    List<Station> own = new ArrayList<>(tracks.get(track).stations());
    if (end == 0) {
      Collections.reverse(own);
    }
    int last = own.size() - 1;
    Station tip = own.get(last);
    double step = gauge.step();
    // The vaguer the track, the longer the stretch that gives its direction.
    double vague = tracks.get(track).quantile(Kink::sidewaysError, 0.9) / (AIM * step);
    int span = (int) Math.min(last / 2.0, Math.min(STRAIGHT, 1 + vague / 2));
    Vec3 middle = own.get(last - span).point();
    Vec3 near = tip.point().minus(middle);
    Vec3 far = middle.minus(own.get(last - 2 * span).point());
    Vec3 normal = Track.across(tip.normal().plus(own.get(last - 1).normal()), near.unit()).unit();
    Vec3 bend = normal.times(near.unit().minus(far.unit()).dot(normal) / near.length());
    Vec3 side = normal.cross(near.plus(far)).unit();
    Vec3 ahead = Track.across(near.unit().plus(bend.times(near.length() / 2)), side).unit();
    int behind = Math.min(OVERSHOOT, last / 3);
    List<Station> path = new ArrayList<>(own.subList(last - behind, last + 1));
    double reach = step * Math.min(LONGEST, own.size()) + 2 * tracks.get(track).blur();
    // The crest of a tight fold is too narrow to walk on, so the way is sought beside it.
    Kink kink = tracks.get(track).kinks().get(end * (tracks.get(track).kinks().size() - 1));
    boolean tight = Math.abs(kink.angle()) > 0.75 * Math.PI;
    Vec3 aside = tight ? kink.before().times(-step / 2) : Vec3.ZERO;
    Vec3 across = tight ? kink.before() : side;
    PlaneSection section = null;
    for (int sign = -1; sign <= 1 && section == null; sign += 2) {
      section =
          PlaneSection.cut(
                  gauge.scan(),
                  tip.triangle(),
                  tip.point().plus(aside),
                  across.times(sign),
                  reach + step)
              .filter(cut -> cut.direction(cut.chord(cut.middle, step)).dot(near) > 0)
              .orElse(null);
    }
    double room = section == null ? 0 : section.length() - section.middle;
    boolean atBorder = section != null && section.endsAtBorder && room < reach;
    int steps = (int) Math.ceil(Math.min(room, reach) / step - 0.01);
    for (int k = 1; section != null && k <= steps; k++) {
      double distance = Math.min(room, reach) * k / steps;
      double place = section.middle + distance;
      Vec3 point =
          k <= STRAIGHT
              ? tip.point().plus(ahead.times(distance)).plus(bend.times(distance * distance / 2))
              : section.inSpace(section.at(place)).minus(aside);
      path.add(new Station(point, section.triangle(place), normal, null));
    }
    Track way = Track.of(path, false);
    return new Ray(track, end, way, way.curve().along(behind), atBorder);
  }

  /** How far a ray may pass its mark after a run, in mm. */
  static double miss(double run, double step) {
    return MISS * step + MISS_BY_RUN * run;
  }

  /** How far past the track's end a place is. */
  double run(double place) {
    return Math.max(0, place - start);
  }
}
