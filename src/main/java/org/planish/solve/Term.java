package org.planish.solve;

/**
 * A sum of squared residuals. A term knows only its residuals and their derivatives; its weight
 * belongs to the problem.
 *
 * <p>Residuals come in blocks that depend on the same few unknowns, such as all samples of one knot
 * span. Blocks of different terms with equal lists of unknowns are assembled as one.
 */
public interface Term {
  /** The energy's name in tables and charts. */
  String name();

  int blockCount();

  /** The distinct unknowns that a block depends on. Never changes. */
  int[] unknowns(int block);

  /**
   * How many unknowns at the end of the block's list are its own, such as a patch's plane. They
   * stand in no list that differs from this one, so a Schur complement eliminates them.
   */
  default int ownUnknowns(int block) {
    return 0;
  }

  /** Whether the derivatives never change, so that they need to be multiplied out only once. */
  default boolean isLinear() {
    return false;
  }

  /** Called before each iteration, to renew what is held fixed within it, like closest points. */
  default void prepare(double[] x) {}

  /**
   * Adds the block's residuals at x. Their number may vary with x. A residual that is not finite
   * refuses the step to x. Different blocks are evaluated at the same time.
   */
  void evaluate(int block, double[] x, Residuals out);
}
