package org.planish.scan.cad.brep;

import java.util.List;
import java.util.function.DoubleFunction;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;

/**
 * How finely curves are divided.
 *
 * @param longest the longest chord
 * @param sag how far a chord may lie from its curve
 * @param turn how far the curve may turn along one chord, in radians
 */
record Fineness(double longest, double sag, double turn) {
  /** Enough to estimate an area, whatever the size. */
  static final Fineness ROUGH =
      new Fineness(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Math.toRadians(20));

  /** A curve that turns by more than this at a break, in radians, has a corner there. */
  private static final double CORNER = 5e-3;

  /**
   * Where a curve is divided.
   *
   * @param cuts its parameters, with both ends
   * @param need how many chords it would take if parts of one could be had
   */
  record Division(double[] cuts, double need) {}

  /** For a shape of which the root of the area is the size. */
  static Fineness forSize(double size) {
    return new Fineness(size / 50, 4e-5 * size, Math.toRadians(7.5));
  }

  /** Divides curves that share their parameter, each stretch as the most demanding one needs. */
  Division divide(List<DoubleFunction<Vec3>> curves, double[] breaks, int most) {
    int steps = Math.max(2, 24 / (breaks.length - 1));
    double[] samples = new double[steps * (breaks.length - 1) + 1];
    double[] needs = new double[samples.length];
    samples[0] = breaks[0];
    for (int i = 1; i < samples.length; i++) {
      int span = (i - 1) / steps;
      samples[i] = breaks[span] + (breaks[span + 1] - breaks[span]) * (i - span * steps) / steps;
      needs[i] = needs[i - 1] + need(curves, samples[i - 1], samples[i]);
    }
    double need = needs[needs.length - 1];
    double thinning = Math.min(1, most / need);
    DoubleList cuts = new DoubleList();
    cuts.add(breaks[0]);
    int from = 0;
    for (int k = 1; k < breaks.length; k++) {
      if (k == breaks.length - 1 || hasCorner(curves, breaks, k)) {
        double stretch = needs[k * steps] - needs[from];
        // A quarter circle that needs 12 chords, but for rounding, gets 12.
        int chords = (int) Math.ceil(thinning * stretch - 1e-3);
        for (int chord = 1, i = from; chord < chords; chord++) {
          double wanted = needs[from] + stretch * chord / chords;
          while (needs[i + 1] < wanted) {
            i++;
          }
          double share = (wanted - needs[i]) / (needs[i + 1] - needs[i]);
          cuts.add(samples[i] + share * (samples[i + 1] - samples[i]));
        }
        cuts.add(breaks[k]);
        from = k * steps;
      }
    }
    return new Division(cuts.toArray(), need);
  }

  private double need(List<DoubleFunction<Vec3>> curves, double from, double to) {
    double need = 0;
    for (DoubleFunction<Vec3> curve : curves) {
      Vec3 middle = curve.apply((from + to) / 2);
      Vec3 first = middle.minus(curve.apply(from));
      Vec3 second = curve.apply(to).minus(middle);
      double length = first.length() + second.length();
      if (length > 1e-10 * middle.length() && length < Double.POSITIVE_INFINITY) {
        double angle = 2 * first.angleTo(second);
        // No chord is made shorter than the sag: such detail is not seen.
        double byTurn = Math.min(angle / turn, Double.isFinite(sag) ? length / sag : 8);
        double bySag = Math.sqrt(length * angle / (8 * sag));
        need = Math.max(need, Math.max(length / longest, Math.max(byTurn, bySag)));
      }
    }
    return need;
  }

  private static boolean hasCorner(List<DoubleFunction<Vec3>> curves, double[] breaks, int k) {
    for (DoubleFunction<Vec3> curve : curves) {
      Vec3 at = curve.apply(breaks[k]);
      Vec3 in = at.minus(curve.apply(breaks[k] + 1e-4 * (breaks[k - 1] - breaks[k])));
      Vec3 out = curve.apply(breaks[k] + 1e-4 * (breaks[k + 1] - breaks[k])).minus(at);
      if (Math.min(in.length(), out.length()) > 1e-12 * at.length() && in.angleTo(out) > CORNER) {
        return true;
      }
    }
    return false;
  }
}
