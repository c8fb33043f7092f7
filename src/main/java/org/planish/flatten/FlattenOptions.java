package org.planish.flatten;

import java.util.List;
import org.planish.piece.NeutralLayer;

/**
 * How to flatten.
 *
 * @param proportions the flattening makes these bounds, all scaled alike, as tight as it can: equal
 *     ones give the least worst strain, and a zero compression only stretches
 * @param edges stretches of border with given flat lengths
 */
public record FlattenOptions(StrainBounds proportions, NeutralLayer layer, List<EdgeLength> edges) {
  /** The least worst strain of a thin sheet. */
  public static final FlattenOptions DEFAULT =
      new FlattenOptions(
          new StrainBounds(-1, 1, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY),
          NeutralLayer.SURFACE,
          List.of());

  public FlattenOptions {
    edges = List.copyOf(edges);
  }
}
