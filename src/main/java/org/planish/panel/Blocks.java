package org.planish.panel;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.planish.panel.layout.Bezier;

/**
 * The unknowns that each cell's residuals depend on. All terms use the same lists, and no residual
 * joins two cells but through a shared curve, so the solver eliminates each cell's inner control
 * points and its steps, and factorises only the curve network.
 */
final class Blocks {
  private final int[][] points;
  private final int[][] unknowns;
  private final int[][] patchColumns;
  private final int own;

  /**
   * Lists the unknowns.
   *
   * @param withInner whether any patch counts beyond its edges
   * @param morePoints control points of other cells' edges that a cell must meet
   */
  Blocks(Cover cover, boolean withInner, IntFunction<IntStream> morePoints) {
    int cells = cover.cellCount();
    own = Pose.UNKNOWNS + (withInner ? 12 : 0);
    points = new int[cells][];
    unknowns = new int[cells][];
    patchColumns = new int[cells][];
    for (int cell = 0; cell < cells; cell++) {
      int[] net = cover.points(cell);
      IntStream rim = IntStream.range(0, 16).filter(k -> !Bezier.isInner(k)).map(k -> net[k]);
      IntStream inner =
          IntStream.range(0, withInner ? 16 : 0).filter(Bezier::isInner).map(k -> net[k]);
      int[] listed =
          IntStream.concat(IntStream.concat(rim, morePoints.apply(cell)).distinct().sorted(), inner)
              .toArray();
      int steps = cover.stepsOf(cell) - 3 * listed.length;
      points[cell] = listed;
      unknowns[cell] = new int[3 * listed.length + Pose.UNKNOWNS];
      Arrays.setAll(
          unknowns[cell], i -> i < 3 * listed.length ? 3 * listed[i / 3] + i % 3 : steps + i);
      patchColumns[cell] = columns(cell, net);
    }
  }

  int[] unknowns(int cell) {
    return unknowns[cell];
  }

  int ownCount() {
    return own;
  }

  /** Where each control point's x stands in a cell's list; -1 if it is not there. */
  int[] columns(int cell, int[] wanted) {
    int[] columns = new int[wanted.length];
    Arrays.fill(columns, -1);
    for (int k = 0; k < wanted.length; k++) {
      for (int i = 0; i < points[cell].length; i++) {
        columns[k] = points[cell][i] == wanted[k] ? 3 * i : columns[k];
      }
    }
    return columns;
  }

  /** The columns of the cell's own sixteen control points. */
  int[] patchColumns(int cell) {
    return patchColumns[cell];
  }

  /** Where the cell's six steps start in its list. */
  int stepColumn(int cell) {
    return unknowns[cell].length - Pose.UNKNOWNS;
  }
}
