package org.planish.panel;

/** Makes a residual grow with the square of its excess over a limit, and leaves it alone below. */
record Barrier(double limit, double stiffness) {
  static final Barrier NONE = new Barrier(Double.POSITIVE_INFINITY, 0);

  /** What is added to the value. */
  double push(double value) {
    double excess = Math.abs(value) - limit;
    return excess > 0 ? Math.copySign(stiffness * excess * excess / limit, value) : 0;
  }

  /** The derivative of that. */
  double rate(double value) {
    double excess = Math.abs(value) - limit;
    return excess > 0 ? 2 * stiffness * excess / limit : 0;
  }
}
