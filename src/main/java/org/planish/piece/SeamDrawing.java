package org.planish.piece;

import java.util.List;
import org.planish.geometry.Vec3;
/** The lines on a scan and what is said of the pieces between them: the content of seams.yaml. */
public record SeamDrawing(List<SeamLine> lines, List<PieceNote> pieces) {
  public static final SeamDrawing EMPTY = new SeamDrawing(List.of(), List.of());

  /**
   * What is said of the piece at a point.
   *
   * @param name empty if it has none
   * @param place the file and line that it came from
   */
  public record PieceNote(String name, String place, Vec3 at, boolean discard) {}

  public SeamDrawing {
    lines = List.copyOf(lines);
    pieces = List.copyOf(pieces);
  }
}
