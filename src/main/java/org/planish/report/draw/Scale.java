package org.planish.report.draw;

import java.util.ArrayList;
import java.util.List;

/** A colour map laid over values from low to high. */
public record Scale(ColourMap map, double low, double high) {
  private static final double[] ROUND_ENDS = {1, 1.2, 1.5, 2, 2.5, 3, 4, 5, 6, 8, 10};
  private static final double[] ROUND_STEPS = {1, 2, 5, 10};

  /** From zero, or for a signed map about zero, to a round figure that covers the given size. */
  public static Scale upTo(ColourMap map, double size) {
    double high = size > 0 && Double.isFinite(size) ? roundedUp(size, ROUND_ENDS) : 1;
    return new Scale(map, map == ColourMap.SIGNED ? -high : 0, high);
  }

  /** Round values between the ends, at most one more than the given count. */
  public static List<Double> ticks(double low, double high, int count) {
    double step = roundedUp((high - low) / count, ROUND_STEPS);
    List<Double> ticks = new ArrayList<>();
    for (long i = (long) Math.ceil(low / step - 1e-9); i * step <= high + 1e-9 * step; i++) {
      ticks.add(i * step);
    }
    return ticks;
  }

  private static double roundedUp(double value, double[] mantissas) {
    double power = Math.pow(10, Math.floor(Math.log10(value)));
    for (double mantissa : mantissas) {
      if (mantissa * power >= value * (1 - 1e-9)) {
        return mantissa * power;
      }
    }
    return 10 * power;
  }

  /** Where the value lies between the ends, from 0 to 1; 0 for a value that is no number. */
  public double share(double value) {
    double share = (value - low) / (high - low);
    return share > 0 ? Math.min(1, share) : 0;
  }

  public int colour(double value) {
    return map.at(share(value));
  }
}
