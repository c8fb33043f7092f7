package org.planish.piece;

import java.util.List;
import org.planish.geometry.Mesh;
/** Pieces that were solved together, on a graph of seams, darts and folds. */
public final class SewnResult extends SheetResult {
  private final SeamDrawing drawing;
  private final Mesh discarded;

  /** Takes the lines and pieces that give this result again, and what was left out of the scan. */
  public SewnResult(
      List<Piece> pieces,
      List<Seam> seams,
      SeamDrawing drawing,
      Mesh discarded,
      List<History> histories,
      List<String> warnings) {
    super(pieces, seams, histories, Tradeoff.NONE, warnings);
    this.drawing = drawing;
    this.discarded = discarded;
  }

  

  public SeamDrawing drawing() {
    return drawing;
  }

  @Override
  public Mesh discarded() {
    return discarded;
  }
}
