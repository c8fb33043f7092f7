package org.planish.solve;

import java.util.Arrays;

/**
 * The multipliers of one limit, by the augmented Lagrangian method (Hestenes and Powell, 1969). A
 * penalty alone always gives a little. Shifting each value by its last excess takes that away
 * without a weight so high that steps become short. Each round may have a new term and a new
 * weight, as long as the values keep their order.
 */
public final class Multipliers {
  private double[] shifts;
  private double weight;

  /** Multipliers that are all zero. */
  public Multipliers() {
    this(new double[0], 0);
  }

  /** The multipliers that these shifts stand for under a weight. */
  public Multipliers(double[] shifts, double weight) {
    this.shifts = shifts;
    this.weight = weight;
  }

  /** Adds the limit to a problem, with the pull that it had at the last update. */
  public void addTo(Problem problem, LimitTerm term, double newWeight) {
    problem.add(term, newWeight);
    reweigh(problem, term, newWeight);
  }

  /** Gives a limit that is in a problem another weight, with the same pull. */
  public void reweigh(Problem problem, LimitTerm term, double newWeight) {
    Arrays.setAll(shifts, i -> shifts[i] * weight / newWeight);
    weight = newWeight;
    term.shift(shifts);
    problem.setWeight(term, weight);
  }

  /** Renews the multipliers, and the term's shifts, from what the limit is passed by at x. */
  public void update(Problem problem, LimitTerm term, double[] x) {
    problem.energy(term, x);
    shifts = term.excess();
    term.shift(shifts);
  }
}
