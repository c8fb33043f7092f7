package org.planish.flatten;

import java.util.stream.DoubleStream;
import org.planish.energy.CellTerm;
import org.planish.energy.Net;
import org.planish.energy.NetWindow;
import org.planish.solve.Residuals;
import org.planish.spline.Samples;
import org.planish.spline.SplineBasis;

/** The mean squared share by which short steps along the pattern's border miss their lengths. */
final class EdgeLengthTerm extends CellTerm {
  private final double[] steps;
  private final double[] lengths;
  private final double total;

  /** Takes the steps' middles and their vectors, both as u, v pairs, and their wanted lengths. */
  EdgeLengthTerm(Net net, double[] middles, double[] steps, double[] lengths) {
    super("seam length", net, Samples.at(net.basis(), middles, 1));
    this.steps = steps;
    this.lengths = lengths;
    total = DoubleStream.of(lengths).sum();
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    NetWindow window = window(block);
    window.loadFlat(x);
    double[] values = samples.values();
    double[] frame = out.scratch();
    for (int i = samples.start(block); i < samples.start(block + 1); i++) {
      int at = samples.offset(i);
      int step = samples.source(i);
      double du = steps[2 * step];
      double dv = steps[2 * step + 1];
      window.combineFlat(values, at + SplineBasis.DU, frame, 0);
      window.combineFlat(values, at + SplineBasis.DV, frame, 2);
      double dx = du * frame[0] + dv * frame[2];
      double dy = du * frame[1] + dv * frame[3];
      double length = Math.sqrt(dx * dx + dy * dy);
      double factor = 1 / Math.sqrt(lengths[step] * total);
      double[] row = out.add(factor * (length - lengths[step]));
      for (int k = 0; out.wantsDerivatives() && k < 16; k++) {
        double slope = du * values[at + SplineBasis.DU + k] + dv * values[at + SplineBasis.DV + k];
        window.deriveFlat(row, k, factor * slope * dx / length, factor * slope * dy / length);
      }
    }
  }
}
