package org.planish.piece;

import java.util.List;

/** One sheet, or pieces that are joined along seams. */
public sealed class SheetResult extends Result permits SewnResult, BentResult {
  private final List<Seam> seams;
  private final Tradeoff tradeoff;
  private final SeamDrawing drawing;

  public SheetResult(
      List<Piece> pieces,
      List<Seam> seams,
      List<History> histories,
      Tradeoff tradeoff,
      List<String> warnings) {
    this(pieces, seams, SeamDrawing.EMPTY, histories, tradeoff, warnings);
  }

  public SheetResult(
      List<Piece> pieces,
      List<Seam> seams,
      SeamDrawing drawing,
      List<History> histories,
      Tradeoff tradeoff,
      List<String> warnings) {
    super(pieces, histories, warnings);
    this.drawing = drawing;
    this.seams = List.copyOf(seams);
    this.tradeoff = tradeoff;
  }

  /** The same pieces and seams, with another trade-off and other warnings. */
  public static SheetResult of(Result sheets, Tradeoff tradeoff, List<String> warnings) {
    return new SheetResult(
        sheets.pieces(), sheets.seams(), sheets.drawing(), sheets.histories(), tradeoff, warnings);
  }

  @Override
  public List<Seam> seams() {
    return seams;
  }

  @Override
  public Tradeoff tradeoff() {
    return tradeoff;
  }

  @Override
  public SeamDrawing drawing() {
    return drawing;
  }

  /** The same shapes under other names, numbers and marks. */
  public SheetResult redrawn(List<Piece> named, List<Seam> numbered, SeamDrawing other) {
    return new SheetResult(named, numbered, other, histories(), tradeoff, warnings());
  }
}
