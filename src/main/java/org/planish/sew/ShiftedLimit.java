package org.planish.sew;

import java.util.Arrays;
import org.planish.solve.LimitTerm;

/** A limit on a fixed number of values, which keeps each one's shift and last excess. */
interface ShiftedLimit extends LimitTerm {
  /** The arrays are the term's own. */
  record Ledger(double[] shifts, double[] excess) {
    static Ledger of(int values) {
      return new Ledger(new double[values], new double[values]);
    }
  }

  Ledger ledger();

  @Override
  default void shift(double[] given) {
    Arrays.setAll(ledger().shifts(), i -> i < given.length ? given[i] : 0);
  }

  @Override
  default double[] excess() {
    return ledger().excess().clone();
  }
}
