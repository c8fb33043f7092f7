package org.planish.solve;

import java.util.Arrays;

/** Eliminates a group's own unknowns by a Schur complement, and later finds their step. */
final class OwnUnknowns {
  /** Lets an own unknown that no residual depends on be damped like its fellows. */
  private static final double LEAST_DIAGONAL_SHARE = 1e-6;

  private final BlockGroup group;
  private final boolean[] fixed;
  private final double[][] factor;
  private final double[] reducedGradient;
  private boolean eliminated;

  OwnUnknowns(BlockGroup group, Problem problem) {
    this.group = group;
    fixed = new boolean[group.own()];
    factor = new double[group.own()][];
    reducedGradient = new double[group.own()];
    for (int p = 0; p < group.own(); p++) {
      fixed[p] = problem.isFixed(group.unknowns[group.shared + p]);
      factor[p] = new double[group.shared + p + 1];
    }
  }

  /** Notes that the group has no residuals now, so that its own unknowns stay. */
  void rest() {
    eliminated = false;
  }

  /** Reduces the group's triangle and gradient to its shared unknowns; false if that fails. */
  boolean eliminate(double[][] triangle, double[] gradient, double damping) {
    int size = group.unknowns.length;
    double largest = 0;
    for (int k = group.shared; k < size; k++) {
      largest = Math.max(largest, triangle[k][k]);
    }
    for (int k = group.shared; k < size; k++) {
      if (fixed[k - group.shared] || largest == 0) {
        Arrays.fill(triangle[k], 0, k, 0);
        for (int i = k + 1; i < size; i++) {
          triangle[i][k] = 0;
        }
        triangle[k][k] = 1;
        gradient[k] = 0;
      } else {
        triangle[k][k] += damping * (triangle[k][k] + LEAST_DIAGONAL_SHARE * largest);
      }
    }
    eliminated = DenseKernels.eliminate(triangle, group.shared, size, false);
    if (eliminated) {
      for (int p = 0; p < factor.length; p++) {
        System.arraycopy(triangle[group.shared + p], 0, factor[p], 0, factor[p].length);
      }
      DenseKernels.forward(factor, group.shared, gradient);
      System.arraycopy(gradient, group.shared, reducedGradient, 0, factor.length);
    }
    return eliminated;
  }

  /**
   * Fills in the own unknowns of a solution whose shared ones are known.
   *
   * @return what they add to the product of the solution and the gradient
   */
  double complete(double[] solution, double[] local) {
    if (!eliminated) {
      return 0;
    }
    for (int i = 0; i < group.shared; i++) {
      local[i] = solution[group.unknowns[i]];
    }
    System.arraycopy(reducedGradient, 0, local, group.shared, factor.length);
    DenseKernels.backward(factor, group.shared, local);
    for (int k = group.shared; k < group.unknowns.length; k++) {
      solution[group.unknowns[k]] = local[k];
    }
    return DenseKernels.dot(reducedGradient, reducedGradient, factor.length);
  }
}
