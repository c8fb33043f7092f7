package org.planish.solve;

import java.util.Arrays;

/** Collects one block's residuals and their derivatives. One thread uses it again and again. */
public final class Residuals {
  private final double[] scratch = new double[256];
  private double[] values = new double[64];
  private double[][] rows = new double[64][0];
  private int count;
  private int width;
  private boolean wantsDerivatives;

  /** Empties this for a block with the given number of unknowns. */
  void reset(int unknowns, boolean withDerivatives) {
    count = 0;
    width = unknowns;
    wantsDerivatives = withDerivatives;
  }

  /** When false, a term may skip its derivatives and must leave the rows alone. */
  public boolean wantsDerivatives() {
    return wantsDerivatives;
  }

  /**
   * Adds a residual.
   *
   * @return its row of derivatives, all zero, in the order of the block's unknowns, to be filled
   *     only if {@link #wantsDerivatives()}
   */
  public double[] add(double residual) {
    if (count == values.length) {
      values = Arrays.copyOf(values, 2 * count);
      rows = Arrays.copyOf(rows, 2 * count);
      Arrays.fill(rows, count, 2 * count, new double[0]);
    }
    if (wantsDerivatives) {
      if (rows[count].length < width) {
        rows[count] = new double[width];
      } else {
        Arrays.fill(rows[count], 0, width, 0);
      }
    }
    values[count] = residual;
    return rows[count++];
  }

  /** 256 numbers of working space, so that terms need not allocate. */
  public double[] scratch() {
    return scratch;
  }

  int count() {
    return count;
  }

  double value(int residual) {
    return values[residual];
  }

  double[] row(int residual) {
    return rows[residual];
  }

  double[][] rows() {
    return rows;
  }

  double sumOfSquares() {
    return DenseKernels.dot(values, values, count);
  }
}
