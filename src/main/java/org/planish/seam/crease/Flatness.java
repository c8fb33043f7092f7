package org.planish.seam.crease;

import org.planish.geometry.Vec3;
/** Tells a fold, whose faces can lie side by side in a pattern, from a seam. */
final class Flatness {
  /** The gap that the two flat edges may leave between them, as a share of their length. */
  private static final double GAP = 0.005;

  /** The Gaussian curvature of a nearly developable face, times the scan's area. A ball has 4 pi. */
  private static final double CURVATURE = 1;

  /** The stations over which a face's twist is measured, so that noise does not pass for it. */
  private static final int TWIST_SPAN = 8;

  private Flatness() {}

  static boolean liesFlat(KinkGauge gauge, Track track) {
    double area = gauge.scan().size() * gauge.scan().size();
    return gap(track) < GAP * track.curve().length() + 3 * gauge.error()
        && excessCurvature(track, true) * area < CURVATURE
        && excessCurvature(track, false) * area < CURVATURE;
  }

  /** The widest gap between the flat edges, from the difference of their geodesic curvatures. */
  private static double gap(Track track) {
    int count = track.stations().size();
    double step = track.curve().length() / count;
    double[] gaps = new double[count];
    double opening = 0;
    for (int i = 1; i < count; i++) {
      gaps[i] = gaps[i - 1] + opening * step;
      Kink kink = track.stations().get(i).kink();
      opening += kink == null ? 0 : step * track.curve().bend(i).dot(kink.after().minus(kink.before()));
    }
    double widest = 0;
    for (int i = 0; i < count; i++) {
      widest = Math.max(widest, Math.abs(gaps[i] - gaps[count - 1] * i / (count - 1)));
    }
    return widest;
  }

  /** A face's mean Gaussian curvature along the track, less what its terms may be wrong by. */
  private static double excessCurvature(Track track, boolean before) {
    double sum = 0;
    double terms = 0;
    int count = 0;
    for (int i = TWIST_SPAN / 2; i + TWIST_SPAN / 2 < track.stations().size(); i++) {
      Kink from = track.stations().get(i - TWIST_SPAN / 2).kink();
      Kink kink = track.stations().get(i).kink();
      Kink to = track.stations().get(i + TWIST_SPAN / 2).kink();
      if (from != null && kink != null && to != null) {
        Vec3 chord = to.apex().minus(from.apex());
        Vec3 normal = chord.cross(before ? kink.before() : kink.after()).unit();
        Vec3 turn = before ? to.before().minus(from.before()) : to.after().minus(from.after());
        double twist = turn.dot(normal) / chord.length();
        double across = before ? kink.curvatureBefore() : kink.curvatureAfter();
        sum += across * track.curve().bend(i).dot(normal) - twist * twist;
        terms += twist * twist;
        count++;
      }
    }
    return count == 0 ? 0 : (Math.abs(sum) - terms / 2) / count;
  }
}
