package org.planish.panel;

import org.planish.solve.Residuals;

/** The paper's fairness: second differences of each patch's control points, both ways. */
final class FairnessTerm extends PanelTerm {
  private static final double[] SECOND_DIFFERENCE = {1, -2, 1};

  FairnessTerm(Cover cover, Blocks blocks) {
    super("fairness", cover, blocks);
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    ControlPoints net = cover.moved(cover.points(cell), x);
    int[] columns = blocks.patchColumns();
    for (int line = 0; line < 16; line++) {
      int stride = line < 8 ? 1 : 4;
      int first = line < 8 ? 4 * (line / 2) + line % 2 : line - 8;
      for (int axis = 0; axis < 3; axis++) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
          sum += SECOND_DIFFERENCE[k] * net.xyz()[3 * (first + k * stride) + axis];
        }
        double[] row = out.add(share / 4 * sum);
        for (int k = 0; k < 3 && out.wantsDerivatives(); k++) {
          double factor = share / 4 * SECOND_DIFFERENCE[k];
          int point = first + k * stride;
          net.add(
              point,
              axis == 0 ? factor : 0,
              axis == 1 ? factor : 0,
              axis == 2 ? factor : 0,
              row,
              columns[point]);
        }
      }
    }
  }
}
