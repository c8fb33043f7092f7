package org.planish.piece;

import java.util.List;
import java.util.OptionalDouble;

/**
 * What more stretch would buy.
 *
 * @param curve results under other strain limits, by rising limit; empty unless asked for
 * @param strainNeeded the strain at which the tolerance was met, when the material's own limits
 *     miss it and some strain does not
 */
public record Tradeoff(List<Point> curve, OptionalDouble strainNeeded) {
  public static final Tradeoff NONE = new Tradeoff(List.of(), OptionalDouble.empty());

  public Tradeoff {
    curve = List.copyOf(curve);
  }

  /** The worst strain and the deviation in mm that were reached under one limit. */
  public record Point(double limit, double strain, double deviationRms, double deviationP99) {}
}
