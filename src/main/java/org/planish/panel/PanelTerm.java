package org.planish.panel;

import org.planish.geometry.Vec3;
import org.planish.solve.Term;

/** An energy with one block for each cell. It is a mean over the cells. */
abstract class PanelTerm implements Term {
  final Cover cover;
  final Blocks blocks;

  /** The factor on a residual that makes the sum over the cells a mean. */
  final double share;

  private final String name;

  PanelTerm(String name, Cover cover, Blocks blocks) {
    this.name = name;
    this.cover = cover;
    this.blocks = blocks;
    share = 1 / Math.sqrt(cover.cellCount());
  }

  /** Adds a gradient by a sum of control points to the derivatives by each of them. */
  static void spread(Vec3 gradient, double[] factors, double[] row, int[] columns) {
    for (int k = 0; k < factors.length; k++) {
      row[columns[k]] += factors[k] * gradient.x();
      row[columns[k] + 1] += factors[k] * gradient.y();
      row[columns[k] + 2] += factors[k] * gradient.z();
    }
  }

  @Override
  public String name() {
    return name;
  }

  @Override
  public int blockCount() {
    return cover.cellCount();
  }

  @Override
  public int[] unknowns(int block) {
    return blocks.unknowns(block);
  }

  @Override
  public int ownUnknowns(int block) {
    return blocks.ownCount();
  }
}
