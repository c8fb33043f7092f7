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
  /** The stations by which a track may overshoot. */
  private static final int OVERSHOOT = 3;

  /** A crease may fade for this many steps, but no more than it has been seen for. */
  private static final int LONGEST = 20;

  /** So many steps go straight on through space: the scan itself is blunt near a corner. */
  private static final int STRAIGHT = 3;

  static Ray from(KinkGauge gauge, List<Track> tracks, int track, int end) {
    List<Station> own = new ArrayList<>(tracks.get(track).stations());
    if (end == 0) {
      Collections.reverse(own);
    }
    int last = own.size() - 1;
    Station tip = own.get(last);
    Vec3 ahead = tip.point().minus(own.get(last - 1).point()).unit();
    Vec3 normal = Curve.across(tip.normal().plus(own.get(last - 1).normal()), ahead).unit();
    Vec3 chord = tip.point().minus(own.get(last - OVERSHOOT).point());
    Vec3 side = normal.cross(chord).unit();
    List<Station> path = new ArrayList<>(own.subList(last - OVERSHOOT, last + 1));
    double step = gauge.step();
    double reach = step * Math.min(LONGEST, own.size());
    Section section = Section.cut(gauge.scan(), tip.triangle(), tip.point(), side.times(-1), reach + step).orElse(null);
    double room = section == null ? 0 : section.length() - section.middle;
    boolean atBorder = section != null && section.endsAtBorder() && room < reach;
    int steps = (int) Math.ceil(Math.min(room, reach) / step - 0.01);
    for (int k = 1; section != null && k <= steps; k++) {
      double distance = Math.min(room, reach) * k / steps;
      double place = section.middle + distance;
      Vec3 point =
          k <= STRAIGHT
              ? tip.point().plus(ahead.times(distance))
              : section.inSpace(section.at(place));
      path.add(new Station(point, section.triangle(place), normal, null));
    }
    Track way = Track.of(path, false);
    return new Ray(track, end, way, way.curve().place(OVERSHOOT), atBorder);
  }

  /** How far past the track's end a place is. */
  double run(double place) {
    return Math.max(0, place - start);
  }
}
