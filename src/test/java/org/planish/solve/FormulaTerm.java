package org.planish.solve;

/** A term given by its lists of unknowns and a lambda. */
record FormulaTerm(int[][] lists, int own, boolean isLinear, Formula formula) implements Term {
  interface Formula {
    void evaluate(int block, double[] x, Residuals out);
  }

  static FormulaTerm of(Formula formula, int... unknowns) {
    return new FormulaTerm(new int[][] {unknowns}, 0, false, formula);
  }

  static void add(Residuals out, double value, double... derivatives) {
    double[] row = out.add(value);
    if (out.wantsDerivatives()) {
      System.arraycopy(derivatives, 0, row, 0, derivatives.length);
    }
  }

  @Override
  public String name() {
    return "formula";
  }

  @Override
  public int blockCount() {
    return lists.length;
  }

  @Override
  public int[] unknowns(int block) {
    return lists[block];
  }

  @Override
  public int ownUnknowns(int block) {
    return own;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    formula.evaluate(block, x, out);
  }
}
