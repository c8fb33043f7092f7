package org.planish.flatten;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;

/**
 * Where a limit is enforced, and the four times denser points where it is checked. The worst of
 * those that break it join the enforced ones, so it comes to hold everywhere.
 */
public final class WatchedPoints {
  /** At most one of so many neighbouring points joins in a round. */
  private static final int NEIGHBOURS = 12;

  private final Region region;
  private final SplineBasis basis;
  private double[] checked;
  private boolean[] joined;
  private boolean sharpened;
  private final double weight;
  private double[] enforced;

  public WatchedPoints(Region region, SplineBasis basis) {
    enforced = region.insideAndBorder(basis, new double[] {0.06, 0.35, 0.65, 0.94}).parameters();
    this.region = region;
    this.basis = basis;
    checked = dense(7);
    joined = new boolean[checked.length / 2];
    weight = 2.0 / enforced.length;
  }

  private double[] dense(int parts) {
    return region
        .inside(basis, Quadrature.ends(parts))
        .and(region.border(basis, 3 * parts), 1)
        .parameters();
  }

  /**
   * Makes the checked points denser still, once, for the last rounds. Returns false if they are.
   */
  public boolean sharpen() {
    if (sharpened) {
      return false;
    }
    sharpened = true;
    checked = dense(12);
    joined = new boolean[checked.length / 2];
    return true;
  }

  /** The enforced points, which keep their order and their weights as others join. */
  public Quadrature enforced() {
    double[] weights = new double[enforced.length / 2];
    Arrays.fill(weights, weight);
    return new Quadrature(enforced, weights);
  }

  public double[] checked() {
    return checked;
  }

  /** Enforces the limit also at the checked points whose excess is positive and locally worst. */
  public void admit(IntToDoubleFunction excess) {
    DoubleStream.Builder more = DoubleStream.builder();
    for (int first = 0; first < joined.length; first += NEIGHBOURS) {
      int worst = -1;
      double most = 0;
      for (int point = first; point < Math.min(first + NEIGHBOURS, joined.length); point++) {
        double over = excess.applyAsDouble(point);
        // Where the pattern has flipped no step could be judged, so such a point stays out.
        if (over > most && over < Double.MAX_VALUE / 2) {
          most = over;
          worst = point;
        }
      }
      if (worst >= 0 && !joined[worst]) {
        joined[worst] = true;
        more.add(checked[2 * worst]).add(checked[2 * worst + 1]);
      }
    }
    enforced = DoubleStream.concat(DoubleStream.of(enforced), more.build()).toArray();
  }
}
