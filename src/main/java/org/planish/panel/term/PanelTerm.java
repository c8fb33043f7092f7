package org.planish.panel.term;

import org.planish.panel.shape.PanelState;
import org.planish.solve.Term;

/** An energy with one block for each cell. It is a mean over the cells. */
abstract class PanelTerm implements Term {
  final PanelState state;
  final Blocks blocks;

  /** The factor on a residual that makes the sum over the cells a mean. */
  final double share;

  private final String name;

  PanelTerm(String name, PanelState state, Blocks blocks) {
    this.name = name;
    this.state = state;
    this.blocks = blocks;
    share = 1 / Math.sqrt(state.cellCount());
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int blockCount() {
    return state.cellCount();
  }

  @Override
  public int[] unknowns(int block) {
    return blocks.of(block).unknowns();
  }

  @Override
  public int ownUnknowns(int block) {
    return blocks.ownCount();
  }
}
