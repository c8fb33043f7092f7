package org.planish.seam.crease;

import org.planish.geometry.Vec3;
import org.planish.scan.repair.Noise;
import org.planish.support.DoubleList;

/** Tells a fold, whose faces can lie side by side in a pattern, from a seam. */
final class Flatness {
  /** The gap that the two flat edges may leave between them, as a share of their length. */
  private static final double GAP = 0.005;

  /** The error of a face's measured slope, in radians. It matters where the track curves. */
  private static final double TILT = 0.025;

  /**
   * The Gaussian curvature of a nearly developable face, times the scan's area. A ball has 4 pi.
   */
  private static final double CURVATURE = 3;

  /** The same for the most curved sheet: four times a ball's. */
  private static final double SHEET_CURVATURE = 16 * Math.PI;

  /** The stations over which a face's twist is measured, so that noise does not pass for it. */
  private static final int TWIST_SPAN = 8;

  private Flatness() {}

  static boolean liesFlat(KinkGauge gauge, Track track) {
    double area = gauge.scan().size() * gauge.scan().size();
    double length = track.curve().length();
    double turning = 0;
    for (int i = 0; i < track.stations().size(); i++) {
      turning += track.bend(i).length() * length / track.stations().size();
    }
    double vague = 3 * gauge.error() + track.quantile(Kink::blunt, 0.5) / 4;
    // Edges that part by an angle leave an eighth of it, times their length, between them.
    return gap(track) < (GAP + TILT * turning / 8) * length + vague
        && excessCurvature(track, true) * area < CURVATURE
        && excessCurvature(track, false) * area < CURVATURE;
  }

  /** Whether a face beside a track is smooth enough to be sheet at all, and not, say, an eyelid. */
  static boolean bordersSheet(KinkGauge gauge, Track track) {
    double least = Math.min(excessCurvature(track, true), excessCurvature(track, false));
    return least * gauge.scan().size() * gauge.scan().size() < SHEET_CURVATURE;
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
      opening += kink == null ? 0 : step * track.bend(i).dot(kink.after().minus(kink.before()));
    }
    double widest = 0;
    for (int i = 0; i < count; i++) {
      widest = Math.max(widest, Math.abs(gaps[i] - gaps[count - 1] * i / (count - 1)));
    }
    return widest;
  }

  /** A face's median Gaussian curvature along the track, less what its terms may be wrong by. */
  private static double excessCurvature(Track track, boolean before) {
    DoubleList curvatures = new DoubleList();
    DoubleList twists = new DoubleList();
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
        curvatures.add(across * track.bend(i).dot(normal) - twist * twist);
        twists.add(twist * twist);
      }
    }
    return twists.isEmpty()
        ? 0
        : Math.abs(Noise.median(curvatures.toArray())) - Noise.median(twists.toArray()) / 2;
  }
}
