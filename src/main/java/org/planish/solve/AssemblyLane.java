package org.planish.solve;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A stretch of a problem's groups that one thread sums into storage of its own. Lanes are cut by
 * the problem alone and added in order, so sums do not depend on the number of threads.
 */
final class AssemblyLane {
  /** Each term's unweighted energy within this lane, from the last pass. */
  final double[] energies;

  private final List<BlockGroup> groups;
  private final @Nullable OwnUnknowns[] owns;
  private final Term[] terms;
  private final boolean[] linear;
  private final Residuals residuals = new Residuals();
  private final double[][] triangle;
  private final double[] local;
  private final int firstRow;
  private final int firstEntry;
  private final double[] gradient;
  private final double[] values;
  private boolean failed;

  AssemblyLane(List<BlockGroup> groups, Problem problem, SymmetricMatrix matrix) {
    this.groups = groups;
    terms = problem.terms().toArray(new Term[0]);
    energies = new double[terms.length];
    linear = new boolean[terms.length];
    for (int t = 0; t < terms.length; t++) {
      linear[t] = terms[t].isLinear();
    }
    owns = new OwnUnknowns[groups.size()];
    int widest = 0;
    int first = matrix.size();
    int end = 0;
    for (int g = 0; g < owns.length; g++) {
      BlockGroup group = groups.get(g);
      group.locate(matrix);
      owns[g] = group.own() > 0 ? new OwnUnknowns(group, problem) : null;
      widest = Math.max(widest, group.unknowns.length);
      if (group.rows.length > 0) {
        first = Math.min(first, group.rows[0]);
        end = Math.max(end, group.rows[group.rows.length - 1] + 1);
      }
    }
    triangle = DenseKernels.triangle(widest);
    local = new double[widest];
    firstRow = Math.min(first, end);
    firstEntry = matrix.rowStarts[firstRow];
    gradient = new double[end - firstRow];
    values = new double[matrix.rowStarts[end] - firstEntry];
  }

  void measure(double[] x) {
    Arrays.fill(energies, 0);
    for (BlockGroup group : groups) {
      for (int b = 0; b < group.blocks.size(); b++) {
        BlockGroup.Block block = group.blocks.get(b);
        evaluate(group, block, x, false);
        energies[block.term()] += residuals.sumOfSquares();
      }
    }
  }

  /** Sums the part of the matrix that never changes. */
  void multiplyOutLinearTerms(double[] x, double[] weights) {
    Arrays.fill(values, 0);
    for (BlockGroup group : groups) {
      boolean begun = false;
      for (BlockGroup.Block block : group.blocks) {
        if (isConstant(group, block) && weights[block.term()] > 0) {
          evaluate(group, block, x, true);
          begun = addProducts(group, weights[block.term()], begun);
        }
      }
      if (begun) {
        group.addTo(values, firstEntry, triangle);
      }
    }
  }

  /** Sums the energies, the gradient and the rest of the matrix. */
  void assemble(double[] x, double[] weights, double damping) {
    Arrays.fill(energies, 0);
    Arrays.fill(gradient, 0);
    Arrays.fill(values, 0);
    failed = false;
    for (int g = 0; g < owns.length; g++) {
      assemble(groups.get(g), owns[g], x, weights, damping);
    }
  }

  private void assemble(
      BlockGroup group, @Nullable OwnUnknowns own, double[] x, double[] weights, double damping) {
    int size = group.unknowns.length;
    Arrays.fill(local, 0, size, 0);
    boolean begun = false;
    for (int b = 0; b < group.blocks.size(); b++) {
      BlockGroup.Block block = group.blocks.get(b);
      double weight = weights[block.term()];
      evaluate(group, block, x, weight > 0);
      energies[block.term()] += residuals.sumOfSquares();
      if (weight > 0) {
        for (int r = 0; r < residuals.count(); r++) {
          DenseKernels.addMultiple(local, residuals.row(r), weight * residuals.value(r), size);
        }
        if (!isConstant(group, block)) {
          begun = addProducts(group, weight, begun);
        }
      }
    }
    if (own != null && begun) {
      failed |= !own.eliminate(triangle, local, damping);
    } else if (own != null) {
      own.rest();
    }
    if (begun) {
      group.addTo(values, firstEntry, triangle);
    }
    group.addTo(gradient, firstRow, local);
  }

  private boolean isConstant(BlockGroup group, BlockGroup.Block block) {
    return linear[block.term()] && group.own() == 0;
  }

  private void evaluate(BlockGroup group, BlockGroup.Block block, double[] x, boolean derivatives) {
    residuals.reset(group.unknowns.length, derivatives);
    terms[block.term()].evaluate(block.index(), x, residuals);
  }

  /** Adds the residuals' rows to the triangle, and says whether that now holds anything. */
  private boolean addProducts(BlockGroup group, double weight, boolean begun) {
    if (residuals.count() == 0) {
      return begun;
    }
    int size = group.unknowns.length;
    for (int i = 0; i < size && !begun; i++) {
      Arrays.fill(triangle[i], 0);
    }
    DenseKernels.addProducts(triangle, 0, size, residuals.rows(), 0, residuals.count(), weight);
    return true;
  }

  /** Whether some own unknowns could not be eliminated in the last assembly. */
  boolean failed() {
    return failed;
  }

  /** Adds this lane's share of the matrix entries in a range. */
  void addValues(double[] total, int from, int to) {
    int end = Math.min(to, firstEntry + values.length);
    for (int entry = Math.max(from, firstEntry); entry < end; entry++) {
      total[entry] += values[entry - firstEntry];
    }
  }

  void addGradient(double[] total) {
    for (int i = 0; i < gradient.length; i++) {
      total[firstRow + i] += gradient[i];
    }
  }

  /** See {@link OwnUnknowns#complete}. */
  double complete(double[] solution) {
    double product = 0;
    for (OwnUnknowns own : owns) {
      product += own == null ? 0 : own.complete(solution, local);
    }
    return product;
  }
}
