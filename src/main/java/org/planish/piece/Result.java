package org.planish.piece;

import java.util.List;
import org.planish.geometry.Mesh;

/** What will be made. A class and not an interface, since programs are compiled against it. */
public abstract sealed class Result permits SheetResult, PanelResult {
  private final List<Piece> pieces;
  private final List<History> histories;
  private final List<String> warnings;

  Result(List<Piece> pieces, List<History> histories, List<String> warnings) {
    this.pieces = List.copyOf(pieces);
    this.histories = List.copyOf(histories);
    this.warnings = List.copyOf(warnings);
  }

  /** Pieces and nothing else. */
  public static Result of(List<Piece> pieces) {
    return new SheetResult(pieces, List.of(), List.of(), Tradeoff.NONE, List.of());
  }

  public List<Piece> pieces() {
    return pieces;
  }

  public List<History> histories() {
    return histories;
  }

  /** Whole sentences for the user. */
  public List<String> warnings() {
    return warnings;
  }

  public List<Seam> seams() {
    return List.of();
  }

  /** A coarse copy of the parts of the scan that are not to be made; mostly it has no triangles. */
  public Mesh discarded() {
    return new Mesh(new double[0], new int[0]);
  }

  /** Its lines, marks and notes on pieces. One uncut sheet has only those that it was given. */
  public SeamDrawing drawing() {
    return SeamDrawing.EMPTY;
  }

  public Tradeoff tradeoff() {
    return Tradeoff.NONE;
  }

  /** What one piece is called in sentences. */
  public String noun() {
    return "piece";
  }

  /** Whether all pieces are true planes, cylinders or cones, which flatten without strain. */
  public boolean isExact() {
    return false;
  }
}
