package org.planish.piece;

import java.util.List;

/** Sheet metal: pieces of flat flanges and exact bends, each with a {@link MeshForm}. */
public final class BentResult extends SheetResult {
  private final List<BentPart> parts;
  private final Gauge gauge;

  /**
   * The sheet's thickness in mm.
   *
   * @param bothSides whether the scan shows face and back, so that the thickness could be measured
   */
  public record Gauge(double thickness, boolean bothSides) {}

  /** Takes a part for each piece. */
  public BentResult(
      List<Piece> pieces,
      List<BentPart> parts,
      List<Seam> joints,
      Gauge gauge,
      List<String> warnings) {
    super(pieces, joints, List.of(), Tradeoff.NONE, warnings);
    this.parts = List.copyOf(parts);
    this.gauge = gauge;
  }

  /** One for each piece, in the same order. */
  public List<BentPart> parts() {
    return parts;
  }

  public Gauge gauge() {
    return gauge;
  }
}
