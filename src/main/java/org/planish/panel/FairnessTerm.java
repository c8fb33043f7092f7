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
    int[] points = cover.points(cell);
    int[] columns = blocks.patchColumns(cell);
    for (int line = 0; line < 16; line++) {
      int stride = line < 8 ? 1 : 4;
      int first = line < 8 ? 4 * (line / 2) + line % 2 : line - 8;
      for (int axis = 0; axis < 3; axis++) {
        double sum = 0;
        for (int k = 0; k < 3; k++) {
          sum += SECOND_DIFFERENCE[k] * x[3 * points[first + k * stride] + axis];
        }
        double[] row = out.add(share / 4 * sum);
        for (int k = 0; k < 3 && out.wantsDerivatives(); k++) {
          row[columns[first + k * stride] + axis] = share / 4 * SECOND_DIFFERENCE[k];
        }
      }
    }
  }
}
