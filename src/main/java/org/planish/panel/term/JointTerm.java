package org.planish.panel.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.ShapeDistance;
import org.planish.solve.Term;

/** An energy with one block for each joint. It is a mean over the cells. */
abstract class JointTerm implements Term {
  final PanelState state;
  final List<Joint> joints;
  final List<Block> blocks;

  /** The factor on a residual that makes the sum over the cells a mean. */
  final double share;

  private final String name;

  JointTerm(String name, PanelState state, List<Joint> joints, List<Block> blocks) {
    this.name = name;
    this.state = state;
    this.joints = joints;
    this.blocks = blocks;
    share = 1 / Math.sqrt(state.cellCount());
  }

  /** The probe of a cell's shape at these unknowns; null for a patch. */
  @Nullable ShapeDistance probe(int cell, double[] x) {
    ExactShape shape = state.shape(cell);
    return shape == null ? null : new ShapeDistance(shape, x, state.stepsOf(cell));
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int blockCount() {
    return joints.size();
  }

  @Override
  public int[] unknowns(int block) {
    return blocks.get(block).unknowns();
  }
}
