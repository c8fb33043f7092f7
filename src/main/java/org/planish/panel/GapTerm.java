package org.planish.panel;

import java.util.Arrays;
import java.util.List;
import org.planish.panel.layout.Bezier;
import org.planish.solve.Residuals;

/**
 * The gaps at the joints, as each exact panel's distances from its rivets. The curves that carry
 * the rivets are unknowns too, so a joint can slide to where its two panels cross.
 */
final class GapTerm extends PanelTerm {
  private final Rivets rivets;
  private final int[][][] columns;
  private Barrier barrier = Barrier.NONE;

  GapTerm(Cover cover, Blocks blocks, Rivets rivets) {
    super("gap", cover, blocks);
    this.rivets = rivets;
    columns = new int[cover.cellCount()][][];
    Arrays.setAll(
        columns,
        cell ->
            rivets.of(cell).stream()
                .map(rivet -> blocks.columns(cell, rivet.edge.points()))
                .toArray(int[][]::new));
  }

  void setBarrier(Barrier newBarrier) {
    barrier = newBarrier;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    Shape shape = cover.shape(cell);
    if (shape == null) {
      return;
    }
    Probe probe = new Probe(shape, x, cover.stepsOf(cell));
    List<Rivets.Rivet> own = rivets.of(cell);
    for (int i = 0; i < own.size(); i++) {
      Rivets.Rivet rivet = own.get(i);
      // Between two exact panels a rivet is midway; a patch runs through it.
      double halves = cover.shape(rivet.other(cell)) == null ? 1 : 2;
      double gap =
          halves
              * probe.measure(Bezier.sum(x, rivet.edge.points(), rivet.factors).plus(rivet.lift));
      double[] row = out.add(share * rivet.root * (gap + barrier.push(gap)));
      if (out.wantsDerivatives()) {
        double rate = share * rivet.root * halves * (1 + barrier.rate(gap));
        probe.addDerivatives(rate, row, blocks.stepColumn(cell));
        spread(probe.normal().times(rate), rivet.factors, row, columns[cell][i]);
      }
    }
  }
}
