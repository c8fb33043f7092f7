package org.planish.panel.shape;

import java.util.Arrays;
import org.planish.geometry.Vec2;
import org.planish.spline.Samples;

/** Even samples of a Bezier patch, edges included, with their basis values computed once. */
public final class PatchGrid {
  private final int side;
  private final PatchSample[] samples;

  public PatchGrid(int side) {
    this.side = side;
    samples = new PatchSample[side * side];
    Arrays.setAll(samples, i -> PatchSample.at(parameters(i)));
  }

  /** A grid that gives all cells together about the total, within bounds on its side. */
  public static PatchGrid sharing(int total, int cells, int least, int most) {
    return new PatchGrid(Math.max(least, Math.min(most, (int) Math.sqrt(total / (double) cells))));
  }

  public int side() {
    return side;
  }

  public int count() {
    return samples.length;
  }

  public Vec2 parameters(int sample) {
    int row = sample / side;
    return new Vec2(row / (side - 1.0), sample % side / (side - 1.0));
  }

  /** The samples with the basis's second derivatives too. */
  public Samples withCurvature() {
    double[] st = new double[2 * count()];
    for (int i = 0; i < count(); i++) {
      parameters(i).store(st, i);
    }
    return Samples.at(PanelState.BEZIER, st, 2);
  }

  public PatchSample sample(int sample) {
    return samples[sample];
  }

  public double[] values(int sample) {
    return samples[sample].values();
  }

  /** The trapezoid rule's weight; all sum to one. */
  double weight(int sample) {
    return share(sample / side) * share(sample % side);
  }

  private double share(int step) {
    return (step == 0 || step == side - 1 ? 0.5 : 1) / (side - 1);
  }
}
