package org.planish.panel;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.solve.Term;

/** An energy with one block for each joint. It is a mean over the cells. */
abstract class JointTerm implements Term {
  final Cover cover;
  final List<Joint> joints;
  final List<Block> blocks;

  /** The factor on a residual that makes the sum over the cells a mean. */
  final double share;

  private final String name;

  JointTerm(String name, Cover cover, List<Joint> joints, List<Block> blocks) {
    this.name = name;
    this.cover = cover;
    this.joints = joints;
    this.blocks = blocks;
    share = 1 / Math.sqrt(cover.cellCount());
  }

  /** The probe of a cell's shape at these unknowns; null for a patch. */
  @Nullable Probe probe(int cell, double[] x) {
    Shape shape = cover.shape(cell);
    return shape == null ? null : new Probe(shape, x, cover.stepsOf(cell));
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
