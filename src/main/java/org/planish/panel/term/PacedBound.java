package org.planish.panel.term;

import org.planish.solve.ResidualBound;

/**
 * A bound whose weights go only part of their way in each step. Limits that pull against each other
 * otherwise overshoot in turn, and shake the joints apart.
 *
 * @param pace from 0 to 1, the share of the way
 */
public record PacedBound(ResidualBound bound, double pace) {
  /** The weight that follows one at which this value was reached. */
  public double next(double weight, double value) {
    double next = bound.next(weight, value);
    return pace == 1 ? next : weight * Math.pow(next / weight, pace);
  }
}
