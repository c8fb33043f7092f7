package org.planish.piece;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * What will be made: one sheet, sewn pieces or panels.
 *
 * @param paneling the panels' data, in the order of the pieces; null for other jobs
 * @param warnings whole sentences for the user
 */
public record Result(
    List<Piece> pieces,
    List<Seam> seams,
    @Nullable Paneling paneling,
    List<History> histories,
    Tradeoff tradeoff,
    List<String> warnings) {
  public Result {
    pieces = List.copyOf(pieces);
    seams = List.copyOf(seams);
    histories = List.copyOf(histories);
    warnings = List.copyOf(warnings);
  }

  /** Pieces and nothing else. */
  public static Result of(List<Piece> pieces) {
    return new Result(pieces, List.of(), null, List.of(), Tradeoff.NONE, List.of());
  }
}
