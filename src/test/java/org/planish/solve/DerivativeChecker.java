package org.planish.solve;

import java.util.Locale;

/** Compares any term's derivatives with central differences. */
public final class DerivativeChecker {
  private DerivativeChecker() {}

  /** Checks at x with a step and a tolerance that suit unknowns of about size one. */
  public static void check(Term term, double[] x) {
    check(term, x, 1e-6, 1e-5);
  }

  /**
   * Prepares the term at x and checks every derivative of every block. It also checks that
   * residuals are the same with and without derivatives, that they depend on no unknown outside the
   * block's list, and that a linear term is linear.
   *
   * @param tolerance the error allowed, as a share of the block's largest derivative
   * @throws AssertionError naming the first fault; also if the term has no residuals at x
   */
  public static void check(Term term, double[] x, double step, double tolerance) {
    term.prepare(x);
    int count = 0;
    for (int block = 0; block < term.blockCount(); block++) {
      Residuals exact = evaluate(term, block, x, true);
      count += exact.count();
      checkValues(term, block, x, exact);
      checkDerivatives(term, block, x, exact, step, tolerance);
      if (term.isLinear()) {
        double[] elsewhere = x.clone();
        for (int i = 0; i < x.length; i++) {
          elsewhere[i] += Math.sin(i + 1);
        }
        checkDerivatives(term, block, elsewhere, exact, step, tolerance);
      }
    }
    if (count == 0) {
      throw new AssertionError(term.name() + " has no residuals here, so nothing was checked");
    }
  }

  private static void checkValues(Term term, int block, double[] x, Residuals exact) {
    double[] onlyListed = new double[x.length];
    for (int i = 0; i < x.length; i++) {
      onlyListed[i] = x[i] + 0.1 * Math.sin(i + 1);
    }
    for (int unknown : term.unknowns(block)) {
      onlyListed[unknown] = x[unknown];
    }
    Residuals plain = evaluate(term, block, onlyListed, false);
    boolean same = plain.count() == exact.count();
    for (int r = 0; same && r < exact.count(); r++) {
      same = Math.abs(plain.value(r) - exact.value(r)) <= 1e-10 * (1 + Math.abs(exact.value(r)));
    }
    if (!same) {
      throw fault(term, block, "residuals change without derivatives or with unlisted unknowns");
    }
  }

  private static void checkDerivatives(
      Term term, int block, double[] x, Residuals exact, double step, double tolerance) {
    int[] unknowns = term.unknowns(block);
    double largest = 0;
    for (int r = 0; r < exact.count(); r++) {
      for (int i = 0; i < unknowns.length; i++) {
        largest = Math.max(largest, Math.abs(exact.row(r)[i]));
      }
    }
    double[] moved = x.clone();
    for (int i = 0; i < unknowns.length; i++) {
      moved[unknowns[i]] = x[unknowns[i]] + step;
      Residuals ahead = evaluate(term, block, moved, false);
      moved[unknowns[i]] = x[unknowns[i]] - step;
      Residuals behind = evaluate(term, block, moved, false);
      moved[unknowns[i]] = x[unknowns[i]];
      if (ahead.count() != exact.count() || behind.count() != exact.count()) {
        throw fault(term, block, "the number of residuals changes within the step; move x");
      }
      for (int r = 0; r < exact.count(); r++) {
        double measured = (ahead.value(r) - behind.value(r)) / (2 * step);
        double claimed = exact.row(r)[i];
        double rounding = 1e-14 * Math.abs(ahead.value(r)) / step;
        if (!(Math.abs(measured - claimed) <= tolerance * largest + rounding)) {
          String text = "residual %d by its unknown %d is said to be %g but measures %g";
          throw fault(term, block, String.format(Locale.ROOT, text, r, i, claimed, measured));
        }
      }
    }
  }

  private static Residuals evaluate(Term term, int block, double[] x, boolean withDerivatives) {
    Residuals residuals = new Residuals();
    residuals.reset(term.unknowns(block).length, withDerivatives);
    term.evaluate(block, x, residuals);
    return residuals;
  }

  private static AssertionError fault(Term term, int block, String what) {
    return new AssertionError(term.name() + ", block " + block + ": " + what);
  }

  /** Checks only the gradient of the energy, for a term whose rows turn or only add stiffness. */
  public static void checkGradient(Term term, double[] x) {
    for (int block = 0; block < term.blockCount(); block++) {
      Residuals exact = evaluate(term, block, x, true);
      int[] unknowns = term.unknowns(block);
      for (int k = 0; k < unknowns.length; k++) {
        double slope = 0;
        for (int residual = 0; residual < exact.count(); residual++) {
          slope += 2 * exact.value(residual) * exact.row(residual)[k];
        }
        double[] moved = x.clone();
        moved[unknowns[k]] += 1e-6;
        double ahead = evaluate(term, block, moved, false).sumOfSquares();
        moved[unknowns[k]] -= 2e-6;
        double measured = (ahead - evaluate(term, block, moved, false).sumOfSquares()) / 2e-6;
        if (Math.abs(measured - slope) > 1e-5 * Math.abs(slope) + 1e-11) {
          throw fault(term, block, "its slope by " + k + " is " + measured + ", not " + slope);
        }
      }
    }
  }
}
