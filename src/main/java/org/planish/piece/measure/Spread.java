package org.planish.piece.measure;

import java.util.Arrays;

/**
 * How large a quantity is over a surface, whatever its sign. The first two are weighted by area.
 */
public record Spread(double rms, double p99, double max) {
  public static final Spread ZERO = new Spread(0, 0, 0);

  private static final double TAIL = 0.01;

  /** The spread of values that stand for equal areas. */
  public static Spread of(double[] values) {
    double[] weights = new double[values.length];
    Arrays.fill(weights, 1);
    return of(values, weights);
  }

  /** The spread of the values' sizes. Values without weight do not count, not even for the max. */
  public static Spread of(double[] values, double[] weights) {
    double total = 0;
    double squares = 0;
    double max = 0;
    for (int i = 0; i < values.length; i++) {
      if (weights[i] > 0) {
        total += weights[i];
        squares += weights[i] * values[i] * values[i];
        max = Math.max(max, Math.abs(values[i]));
      }
    }
    if (total == 0) {
      return ZERO;
    }
    double p99 = max > 0 ? exceededBy(TAIL * total, values, weights) : max;
    return new Spread(Math.sqrt(squares / total), Math.min(max, p99), max);
  }

  /** The same in another unit. */
  public Spread times(double factor) {
    return new Spread(rms * factor, p99 * factor, max * factor);
  }

  Spread withMaxAtLeast(double value) {
    return new Spread(rms, p99, Math.max(max, value));
  }

  /** Selects by the bits of a float, which rise with its size: four passes and no sorting. */
  private static double exceededBy(double weight, double[] values, double[] weights) {
    int known = 0;
    double left = weight;
    for (int shift = 24; shift >= 0; shift -= 8) {
      double[] bins = histogram(values, weights, known, shift);
      int bin = bins.length - 1;
      while (bin > 0 && bins[bin] <= left) {
        left -= bins[bin--];
      }
      known = known << 8 | bin;
    }
    return Float.intBitsToFloat(known);
  }

  private static double[] histogram(double[] values, double[] weights, int prefix, int shift) {
    double[] bins = new double[256];
    for (int i = 0; i < values.length; i++) {
      int bits = Float.floatToRawIntBits((float) Math.abs(values[i])) >>> shift;
      if (bits >>> 8 == prefix) {
        bins[bits & 255] += weights[i];
      }
    }
    return bins;
  }
}
