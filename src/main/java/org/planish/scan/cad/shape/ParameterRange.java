package org.planish.scan.cad.shape;

import org.planish.support.DoubleList;

/**
 * The values that one parameter of a curve or surface takes.
 *
 * @param breaks the two ends, and between them each value at which there may be a corner
 * @param periodic whether the end meets the start, so that any value has a meaning
 */
public record ParameterRange(double[] breaks, boolean periodic) {
  public static final ParameterRange ENDLESS =
      new ParameterRange(new double[] {-Double.MAX_VALUE, Double.MAX_VALUE}, false);

  public static final ParameterRange TURN =
      new ParameterRange(new double[] {0, Math.PI / 2, Math.PI, 1.5 * Math.PI, 2 * Math.PI}, true);

  public double start() {
    return breaks[0];
  }

  public double end() {
    return breaks[breaks.length - 1];
  }

  public double length() {
    return end() - start();
  }

  /** Zero unless the range is periodic. */
  public double period() {
    return periodic ? length() : 0;
  }

  /** The value within the range that means the same, or else the nearer end. */
  public double inside(double t) {
    boolean beyond = periodic && (t < start() || t > end());
    double wrapped = beyond ? t - length() * Math.floor((t - start()) / length()) : t;
    return Math.max(start(), Math.min(end(), wrapped));
  }

  /** Of the values that mean the same as t, the one that is nearest to the other. */
  public double beside(double t, double other) {
    return periodic ? t + length() * Math.rint((other - t) / length()) : t;
  }

  /** A stretch's two ends and the breaks between, in order. It may span a few periods at most. */
  public double[] between(double low, double high) {
    double margin = 1e-6 * (high - low);
    DoubleList found = new DoubleList();
    found.add(low);
    double first = periodic ? length() * Math.floor((low - start()) / length()) : 0;
    for (int turn = 0; turn < (periodic ? 4 : 1); turn++) {
      for (double value : breaks) {
        double t = value + first + turn * period();
        if (t > found.get(found.size() - 1) + margin && t < high - margin) {
          found.add(t);
        }
      }
    }
    found.add(high);
    return found.toArray();
  }
}
