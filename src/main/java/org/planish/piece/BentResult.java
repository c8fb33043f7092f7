package org.planish.piece;

import java.util.List;
import org.planish.geometry.Mesh;

/** Sheet metal: pieces of flat flanges and exact bends, each with a {@link MeshForm}. */
public final class BentResult extends SheetResult {
  private final List<BentPart> parts;
  private final Gauge gauge;
  private final Mesh relieved;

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
    this(pieces, parts, joints, gauge, new Mesh(new double[0], new int[0]), warnings);
  }

  /** The same, with what the reliefs of its corners leave out of the scan. */
  public BentResult(
      List<Piece> pieces,
      List<BentPart> parts,
      List<Seam> joints,
      Gauge gauge,
      Mesh relieved,
      List<String> warnings) {
    this(pieces, parts, joints, gauge, relieved, SeamDrawing.EMPTY, warnings);
  }

  private BentResult(
      List<Piece> pieces,
      List<BentPart> parts,
      List<Seam> joints,
      Gauge gauge,
      Mesh relieved,
      SeamDrawing drawing,
      List<String> warnings) {
    super(pieces, joints, drawing, List.of(), Tradeoff.NONE, warnings);
    this.parts = List.copyOf(parts);
    this.gauge = gauge;
    this.relieved = relieved;
  }

  @Override
  public BentResult redrawn(List<Piece> named, List<Seam> numbered, SeamDrawing other) {
    return new BentResult(named, parts, numbered, gauge, relieved, other, warnings());
  }

  /** One for each piece, in the same order. */
  public List<BentPart> parts() {
    return parts;
  }

  @Override
  public Mesh discarded() {
    return relieved;
  }

  public Gauge gauge() {
    return gauge;
  }
}
