package org.planish.solve;

/**
 * A limit as a term: its residuals are what some values pass their bounds by, after each value has
 * been shifted by its multiplier. See {@link Multipliers}.
 */
public interface LimitTerm extends Term {
  /** Takes the shifts of the first so many values. The others have none. */
  void shift(double[] shifts);

  /** What the shifted values passed their bounds by when last evaluated, laid out as shifts. */
  double[] excess();
}
