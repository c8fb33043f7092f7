package org.planish.sew;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.solve.BlockTerm;
import org.planish.solve.Residuals;

/**
 * A term whose residuals are weighted sums of a few formed vertices, each seen along a direction.
 */
abstract class HeightTerm extends BlockTerm {
  protected final SheetUnknowns unknowns;
  private final List<int[]> vertices = new ArrayList<>();

  /** The sum of some vertices times their factors, along a direction, less a goal. */
  record Height(double[] factors, Vec3 direction, double goal) {}

  HeightTerm(String name, SheetUnknowns unknowns) {
    super(name);
    this.unknowns = unknowns;
  }

  /** Adds a block on distinct formed vertices. */
  final void addVertices(int... ofBlock) {
    vertices.add(ofBlock);
    addBlock(unknowns.of(ofBlock), 0);
  }

  final int[] vertices(int block) {
    return vertices.get(block);
  }

  final double value(int block, Height height, double[] x) {
    int[] ofBlock = vertices.get(block);
    double sum = -height.goal();
    for (int k = 0; k < ofBlock.length; k++) {
      sum += height.factors()[k] * unknowns.formed(ofBlock[k], x).dot(height.direction());
    }
    return sum;
  }

  /** Adds a residual that is the root times a value, which changes as the height does. */
  final void add(int block, Height height, double root, double value, Residuals out) {
    double[] row = out.add(root * value);
    int[] ofBlock = vertices.get(block);
    Vec3 direction = height.direction();
    for (int k = 0, place = 0; k < ofBlock.length && out.wantsDerivatives(); k++) {
      double factor = root * height.factors()[k];
      place =
          unknowns.derive(
              row,
              place,
              ofBlock[k],
              factor * direction.x(),
              factor * direction.y(),
              factor * direction.z());
    }
  }
}
