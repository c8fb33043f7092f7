package org.planish.piece;

import java.util.List;
import org.planish.geometry.Mesh;

/** Pieces that were solved together, on a graph of seams, darts and folds. */
public sealed class SewnResult extends SheetResult permits StripResult {

  private final Mesh discarded;

  /** Takes the lines and pieces that give this result again, and what was left out of the scan. */
  public SewnResult(
      List<Piece> pieces,
      List<Seam> seams,
      SeamDrawing drawing,
      Mesh discarded,
      List<History> histories,
      List<String> warnings) {
    super(pieces, seams, drawing, histories, Tradeoff.NONE, warnings);
    this.discarded = discarded;
  }

  @Override
  public SewnResult redrawn(List<Piece> named, List<Seam> numbered, SeamDrawing other) {
    return new SewnResult(named, numbered, other, discarded, histories(), warnings());
  }

  @Override
  public Mesh discarded() {
    return discarded;
  }
}
