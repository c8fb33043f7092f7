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

  private final double[] checked;
  private final boolean[] joined;
  private final double weight;
  private double[] enforced;

  public WatchedPoints(Region region, SplineBasis basis) {
    enforced = region.insideAndBorder(basis, new double[] {0.06, 0.35, 0.65, 0.94}).parameters();
    checked =
        region.inside(basis, Quadrature.ends(7)).and(region.border(basis, 24), 1).parameters();
    joined = new boolean[checked.length / 2];
    weight = 2.0 / enforced.length;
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
        if (over > most) {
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
