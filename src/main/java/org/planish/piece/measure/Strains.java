package org.planish.piece.measure;

import org.planish.piece.Piece;

/**
 * The sizes of the strains over the triangles of one piece or of all, as fractions.
 *
 * @param principal the larger principal strain, stretch or compression: what a limit is set on
 * @param stretch the stretch alone; zero where there is none
 * @param compression the compression alone, as a positive number
 * @param edgeLength the error of each triangle's worst edge
 */
public record Strains(
    Spread principal,
    Spread stretch,
    Spread compression,
    Spread alongGrain,
    Spread acrossGrain,
    Spread areaChange,
    Spread edgeLength) {
  /** Those of one piece, without the cost of its other measures. */
  public static Strains of(Piece piece) {
    return TriangleStrains.of(piece).summary();
  }
}
