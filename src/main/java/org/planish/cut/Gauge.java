package org.planish.cut;

import org.planish.solve.SymmetricMatrix;

/**
 * A quantity of a pattern, as a share of what is allowed, with its slopes by some unknowns.
 *
 * @param unknowns may name one more than once
 */
record Gauge(double value, int[] unknowns, double[] slopes) {
  /** Adds the Gauss-Newton terms of an energy with the given derivatives by this quantity. */
  void addTo(SymmetricMatrix.Builder matrix, double[] descent, double first, double second) {
    for (int i = 0; i < unknowns.length; i++) {
      descent[unknowns[i]] -= first * slopes[i];
      for (int j = 0; j <= i; j++) {
        double twice = i != j && unknowns[i] == unknowns[j] ? 2 : 1;
        matrix.add(unknowns[i], unknowns[j], twice * second * slopes[i] * slopes[j]);
      }
    }
  }
}
