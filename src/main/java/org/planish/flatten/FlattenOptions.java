package org.planish.flatten;

import org.planish.piece.NeutralLayer;

/**
 * How to flatten.
 *
 * @param proportions the pattern has the least worst strain, and is scaled only to come within
 *     these bounds. If they leave out zero or have a grain, it makes them all as tight as it can,
 *     scaled alike
 */
public record FlattenOptions(StrainBounds proportions, NeutralLayer layer) {
  /** The least worst strain of a thin sheet. */
  public static final FlattenOptions DEFAULT =
      new FlattenOptions(
          new StrainBounds(-1, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
          NeutralLayer.SURFACE);
}
