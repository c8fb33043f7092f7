package org.planish.panel.term;

import java.util.Arrays;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.Pose;

/** The unknowns that some residuals depend on: those of control points, then the steps of cells. */
final class Block {
  private final int[] points;
  private final int[] cells;
  private final int[] unknowns;

  /** Lists the unknowns of distinct points and cells. */
  Block(PanelState state, int[] points, int... cells) {
    this.points = points;
    this.cells = cells;
    unknowns = new int[3 * points.length + Pose.UNKNOWNS * cells.length];
    for (int i = 0; i < 3 * points.length; i++) {
      unknowns[i] = 3 * points[i / 3] + i % 3;
    }
    for (int i = 0; i < Pose.UNKNOWNS * cells.length; i++) {
      unknowns[3 * points.length + i] = state.stepsOf(cells[i / Pose.UNKNOWNS]) + i % Pose.UNKNOWNS;
    }
  }

  int[] unknowns() {
    return unknowns;
  }

  /** Where each control point's first unknown stands in the list. */
  int[] columns(int[] wanted) {
    int[] columns = new int[wanted.length];
    Arrays.setAll(columns, k -> 3 * indexOf(points, wanted[k]));
    return columns;
  }

  /** Where a cell's six steps start in the list. */
  int stepColumn(int cell) {
    return 3 * points.length + Pose.UNKNOWNS * indexOf(cells, cell);
  }

  private static int indexOf(int[] values, int wanted) {
    int index = 0;
    while (values[index] != wanted) {
      index++;
    }
    return index;
  }
}
