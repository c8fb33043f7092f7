package org.planish.pattern;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.piece.Fold;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SheetResult;
import org.planish.spline.Trim;

/** Puts ease into the patterns of a result. Its formed shape stays as it is. */
final class EasedPieces {
  private EasedPieces() {}

  /** The result with each eased side as much longer than its mate as was asked. */
  static Result of(SheetResult result, List<SeamEase> eases) {
    List<Piece> pieces = new ArrayList<>(result.pieces());
    List<Seam> seams = new ArrayList<>(result.seams());
    for (int index = 0; index < pieces.size(); index++) {
      Piece piece = pieces.get(index);
      Map<Set<Vec2>, Double> wanted = lengths(result, index, eases);
      if (!wanted.isEmpty() && piece.form() instanceof MeshForm form) {
        double[] flat = PatternSpreading.of(piece.mesh(), wanted);
        UnaryOperator<double[]> move = mover(piece.mesh(), flat);
        pieces.set(index, moved(piece, form, flat, move));
        int own = index;
        UnaryOperator<Seam.Side> side =
            old -> old.piece() == own ? new Seam.Side(own, move.apply(old.parameters())) : old;
        seams.replaceAll(
            seam ->
                new Seam(
                    seam.number(),
                    seam.kind(),
                    side.apply(seam.first()),
                    side.apply(seam.second())));
      }
    }
    return result.redrawn(pieces, seams, result.drawing());
  }

  private static Map<Set<Vec2>, Double> lengths(Result result, int piece, List<SeamEase> eases) {
    Map<Set<Vec2>, Double> lengths = new HashMap<>();
    for (SeamEase ease : eases) {
      Seam seam = result.seams().get(ease.seam());
      Seam.Side side = ease.first() ? seam.first() : seam.second();
      double[] mate = (ease.first() ? seam.second() : seam.first()).parameters();
      for (int k = 0; k < ease.surplus().length && side.piece() == piece; k++) {
        Set<Vec2> ends =
            Set.copyOf(List.of(Vec2.at(side.parameters(), k), Vec2.at(side.parameters(), k + 1)));
        double plain = Vec2.at(mate, k).distance(Vec2.at(mate, k + 1));
        lengths.put(ends, lengths.getOrDefault(ends, plain) + ease.surplus()[k]);
      }
    }
    return lengths;
  }

  /** Takes vertices of a mesh's pattern, as x, y pairs, to their new places. */
  private static UnaryOperator<double[]> mover(PieceMesh mesh, double[] flat) {
    Map<Vec2, Vec2> places = new HashMap<>();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      places.put(Vec2.at(mesh.flat(), vertex), Vec2.at(flat, vertex));
    }
    return points ->
        Line.pairs(
            IntStream.range(0, points.length / 2)
                .mapToObj(k -> Objects.requireNonNull(places.get(Vec2.at(points, k))))
                .toList());
  }

  private static Piece moved(
      Piece piece, MeshForm form, double[] flat, UnaryOperator<double[]> move) {
    PieceMesh mesh = new PieceMesh(flat, piece.mesh().formed(), flat, piece.mesh().triangles());
    return new Piece(
        piece.name(),
        new MeshForm(mesh, form.faceCorners()),
        new Trim(piece.trim().loops().stream().map(move).toList()),
        mesh,
        piece.folds().stream()
            .map(fold -> new Fold(move.apply(fold.parameters()), fold.angle()))
            .toList(),
        piece.layer());
  }
}
