package org.planish.piece;

import java.util.List;

/**
 * What is known exactly of a piece of sheet metal, in the frame of the piece's own pattern.
 *
 * @param outline runs counter-clockwise; no allowance or kerf is in it
 */
public record BentPart(
    Contour outline, List<Hole> holes, List<BrakeBend> bends, List<FormedFeature> features) {
  public BentPart {
    holes = List.copyOf(holes);
    bends = List.copyOf(bends);
    features = List.copyOf(features);
  }

  /** A part without formed features. */
  public BentPart(Contour outline, List<Hole> holes, List<BrakeBend> bends) {
    this(outline, holes, bends, List.of());
  }
}
