package org.planish.panel.term;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.ShapeDistance;
import org.planish.solve.BlockTerm;

/** An energy with one block for each joint. It is a mean over the cells. */
abstract class JointTerm extends BlockTerm {
  final PanelState state;
  final List<Joint> joints;
  final List<Block> blocks;

  /** The factor on a residual that makes the sum over the cells a mean. */
  final double share;

  JointTerm(String name, PanelState state, List<Joint> joints) {
    super(name);
    this.state = state;
    this.joints = joints;
    blocks = joints.stream().map(joint -> joint.block(state)).toList();
    blocks.forEach(block -> addBlock(block.unknowns(), 0));
    share = 1 / Math.sqrt(state.cellCount());
  }

  /** The probe of a cell's shape at these unknowns; null for a patch. */
  @Nullable ShapeDistance probe(int cell, double[] x) {
    ExactShape shape = state.shape(cell);
    return shape == null ? null : new ShapeDistance(shape, x, state.stepsOf(cell));
  }
}
