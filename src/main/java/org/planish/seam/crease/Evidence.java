package org.planish.seam.crease;

import org.planish.seam.crease.Track.Station;

/**
 * Tells a crease from a ripple, a smooth ridge or a flaw of the mesh. A single section often
 * cannot, but the medians along a whole track can.
 */
final class Evidence {
  /** Fewer clear kinks in a row are a dent. */
  static final int LEAST_KINKS = 6;

  /** The sum of the kinks' significances: a faint line must be long, a short one strong. */
  private static final double LEAST_SUM = 170;

  /** The significance that a line needs if it is blunter than its mesh explains. */
  private static final double STRONG = 22;

  /** A chamfer is bluntest when the crease runs midway between rows of vertices, in edges. */
  private static final double CHAMFER = 1.25;

  /** A strong line may be this many edges blunt to each side: scanners smooth what they see. */
  private static final double BLUNTEST = 3;

  /** The angle is this many times what the faces turn by in the blunt part. */
  private static final double CONTRAST = 10;

  /** How far most kinks may lie from the fair curve, as a share of a step or of their bluntness. */
  private static final double SCATTER = 0.3;

  private Evidence() {}

  /** The evidence that a track is a crease: one is enough, and zero rules it out. */
  static double weigh(KinkGauge gauge, Track track) {
    long clear = track.kinks().size();
    if (clear < LEAST_KINKS || 3 * clear < 2L * track.stations().size()) {
      return 0;
    }
    double significance = track.quantile(Kink::significance, 0.5);
    double blunt = track.quantile(Kink::blunt, 0.5);
    double cell = track.quantile(Kink::cell, 0.5);
    // On a coarse mesh, stations share their vertices and so repeat each other.
    double sum = clear * significance / Math.max(1, Math.min(3, 2 * cell / gauge.step()));
    double vague = track.quantile(Kink::sidewaysError, 0.5);
    double angle = Math.min(Math.PI / 2, track.quantile(kink -> Math.abs(kink.angle()), 0.5));
    double turning =
        track.quantile(
            kink -> (kink.curvatureBefore() + kink.curvatureAfter()) / kink.angle(), 0.5);
    if (blunt > Math.max(gauge.step() / 2, BLUNTEST * cell) + vague
        || (blunt - cell) * Math.tan(angle / 2) > gauge.tolerance()
        || CONTRAST * Math.abs(turning) * blunt > 1) {
      return 0;
    }
    boolean sharp = blunt < Math.max(gauge.step() / 2, CHAMFER * cell) + vague;
    return sharp ? sum / LEAST_SUM : Math.min(sum / (BLUNTEST * LEAST_SUM), significance / STRONG);
  }

  /** Whether the kinks of a faired track lie along it. */
  static boolean isOneLine(KinkGauge gauge, Track track) {
    int near = 0;
    for (Station station : track.stations()) {
      Kink kink = station.kink();
      double allowed =
          kink == null
              ? 0
              : Math.max(
                  SCATTER * Math.max(gauge.step(), kink.blunt()), 1.3 * kink.sidewaysError());
      near += kink != null && kink.apex().distance(station.point()) < allowed ? 1 : 0;
    }
    return 5 * near > 3 * track.stations().size();
  }
}
