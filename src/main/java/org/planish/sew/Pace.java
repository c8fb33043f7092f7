package org.planish.sew;

/**
 * How quickly a sewing solve raises its penalty, and how long it may go on.
 *
 * @param steps those between two renewals of the multipliers
 * @param growth the factor on the penalty after a round that misses a limit
 */
record Pace(int rounds, int steps, double growth) {
  static final Pace THOROUGH = new Pace(24, 4, 3);
  static final Pace HURRIED = new Pace(5, 2, 5);
}
