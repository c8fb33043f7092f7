package org.planish.panel;

import org.planish.geometry.Vec3;
import org.planish.solve.Residuals;

/**
 * The kinks at the joints, as twice each panel's slope across its rivets' mean planes. Those planes
 * are held during a run of the solver, so that no residual joins two panels.
 */
final class KinkTerm extends PanelTerm {
  /** An exact panel's slope is taken between points this far to either side. */
  private static final double REACH = 1e-3;

  private final Rivets rivets;
  private Barrier barrier = Barrier.NONE;

  KinkTerm(Cover cover, Blocks blocks, Rivets rivets) {
    super("kink", cover, blocks);
    this.rivets = rivets;
  }

  void setBarrier(Barrier newBarrier) {
    barrier = newBarrier;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    Shape shape = cover.shape(cell);
    if (shape == null) {
      evaluatePatch(cell, x, out);
      return;
    }
    Probe ahead = new Probe(shape, x, cover.stepsOf(cell));
    Probe behind = new Probe(shape, x, cover.stepsOf(cell));
    for (Rivets.Rivet rivet : rivets.of(cell)) {
      Vec3 step = rivet.across.times(REACH);
      double kink =
          (ahead.measure(rivet.position.plus(step)) - behind.measure(rivet.position.minus(step)))
              / REACH;
      double[] row = out.add(share * rivet.root * (kink + barrier.push(kink)));
      if (out.wantsDerivatives()) {
        double rate = share * rivet.root * (1 + barrier.rate(kink)) / REACH;
        ahead.addDerivatives(rate, row, blocks.stepColumn(cell));
        behind.addDerivatives(-rate, row, blocks.stepColumn(cell));
      }
    }
  }

  private void evaluatePatch(int cell, double[] x, Residuals out) {
    for (Rivets.Rivet rivet : rivets.of(cell)) {
      PatchSample.Point point = rivet.sampleOn(cell).on(x, cover.points(cell));
      double kink = 2 * point.normal().dot(rivet.across);
      double[] row = out.add(share * rivet.root * (kink + barrier.push(kink)));
      if (out.wantsDerivatives()) {
        double rate = 2 * share * rivet.root * (1 + barrier.rate(kink));
        point.addDerivatives(Vec3.ZERO, rivet.across.times(rate), row, blocks.patchColumns(cell));
      }
    }
  }
}
