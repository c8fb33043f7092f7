package org.planish.panel.term;

import java.util.Arrays;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.Pose;

/** Each cell's block: its steps, and before them its control points if it is still a patch. */
public final class Blocks {
  /** A patch's control points with the inner ones last, and where each then stands. */
  private static final int[] ORDER = {0, 1, 2, 3, 4, 7, 8, 11, 12, 13, 14, 15, 5, 6, 9, 10};

  private static final int[] PATCH_COLUMNS = {
    0, 3, 6, 9, 12, 36, 39, 15, 18, 42, 45, 21, 24, 27, 30, 33
  };

  private final Block[] blocks;
  private final int own;

  /**
   * Lists the unknowns.
   *
   * @param apart whether cells meet only in their curves, so that the solver may eliminate each
   *     one's inner control points and its steps
   */
  public Blocks(PanelState state, boolean apart) {
    own = apart ? 12 + Pose.UNKNOWNS : 0;
    blocks = new Block[state.cellCount()];
    for (int cell = 0; cell < blocks.length; cell++) {
      int[] net = state.points(cell);
      int[] points = new int[state.shape(cell) == null ? ORDER.length : 0];
      Arrays.setAll(points, k -> net[ORDER[k]]);
      blocks[cell] = new Block(state, points, cell);
    }
  }

  Block of(int cell) {
    return blocks[cell];
  }

  int ownCount() {
    return own;
  }

  /** The columns of a patch's sixteen control points. */
  int[] patchColumns() {
    return PATCH_COLUMNS;
  }

  /** Where the cell's six steps start in its list. */
  int stepColumn(int cell) {
    return blocks[cell].stepColumn(cell);
  }
}
