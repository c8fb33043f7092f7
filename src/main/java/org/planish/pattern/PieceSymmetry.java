package org.planish.pattern;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.FlatReflection;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec2;
import org.planish.piece.MirrorPlane;
import org.planish.piece.Piece;
import org.planish.piece.Result;

/**
 * The symmetry of a result.
 *
 * @param seams for each seam the index of its image, which may be its own; negative if it has none
 */
record PieceSymmetry(MirrorPlane plane, int[] seams) {
  private static final int REFITS = 24;
  private static final int SAMPLES = 6;

  static Optional<PieceSymmetry> of(FormedPieces formed, Finishing.Mirroring mirroring) {
    Result result = formed.result();
    return MirrorPlane.of(
            IntStream.range(0, result.pieces().size()).mapToObj(formed::locator).toList(),
            mirroring.normal(),
            mirroring.within(),
            piece -> result.drawing().cutOf(result.pieces().get(piece).name()).half())
        .map(
            plane ->
                new PieceSymmetry(
                    plane,
                    formed.seams().stream()
                        .mapToInt(seam -> imageOf(seam, plane, formed.seams(), mirroring.within()))
                        .toArray()));
  }

  private static int imageOf(
      SpaceCurve seam, MirrorPlane plane, List<SpaceCurve> all, double within) {
    return IntStream.range(0, all.size())
        .filter(other -> Math.abs(all.get(other).length() - seam.length()) < 2 * within)
        .filter(
            other ->
                IntStream.rangeClosed(0, SAMPLES)
                    .allMatch(
                        k ->
                            all.get(other)
                                .nearestWithin(
                                    plane.image(seam.at(k * seam.length() / SAMPLES)), within)
                                .isPresent()))
        .findFirst()
        .orElse(-1);
  }

  /** The move that takes a piece's outline, turned over, nearest to that of its image. */
  Placement reflection(int piece, FormedPieces formed) {
    Piece one = formed.result().pieces().get(piece);
    Piece other = formed.result().pieces().get(plane.images()[piece]);
    FlatReflection move =
        plane.between(
            one.mesh().formedMesh(),
            one.mesh().flat(),
            formed.locator(plane.images()[piece]),
            other.mesh().flat());
    double[] outline = new FlatCurves(one).loops().get(0);
    List<Vec2> rim =
        IntStream.range(0, outline.length / 2).mapToObj(i -> Vec2.at(outline, i)).toList();
    FlatRegion target = new FlatRegion(new FlatCurves(other).loops());
    for (int round = 0; round < REFITS; round++) {
      move =
          FlatReflection.fitted(
              rim,
              rim.stream()
                  .map(move::apply)
                  .map(point -> target.nearestEdge(point).nearestPoint(point))
                  .toList());
    }
    return new Placement(true, move.turn(), move.shift());
  }
}
