package org.planish.panel;

import java.util.function.Function;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PanelSize;

/**
 * What the shop and the builder ask of each panel, in mm.
 *
 * @param size the largest blank
 * @param jointWidth the open joint between neighbours
 * @param layer gives the layer that keeps its length, from the main curvatures of all panels
 */
public record Making(PanelSize size, double jointWidth, Function<double[], NeutralLayer> layer) {
  /** Panels of any size and no thickness, whose edges touch. */
  public static final Making THIN =
      new Making(PanelSize.ANY, 0, curvatures -> NeutralLayer.SURFACE);
}
