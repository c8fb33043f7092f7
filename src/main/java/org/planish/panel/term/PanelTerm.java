package org.planish.panel.term;

import org.planish.panel.shape.PanelState;
import org.planish.solve.BlockTerm;

/** An energy with one block for each cell. It is a mean over the cells. */
abstract class PanelTerm extends BlockTerm {
  final PanelState state;
  final Blocks blocks;

  /** The factor on a residual that makes the sum over the cells a mean. */
  final double share;

  PanelTerm(String name, PanelState state, Blocks blocks) {
    super(name);
    this.state = state;
    this.blocks = blocks;
    for (int cell = 0; cell < state.cellCount(); cell++) {
      addBlock(blocks.of(cell).unknowns(), blocks.ownCount());
    }
    share = 1 / Math.sqrt(state.cellCount());
  }
}
