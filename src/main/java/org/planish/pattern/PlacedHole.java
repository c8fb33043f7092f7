package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.piece.BentResult;
import org.planish.piece.Contour;
import org.planish.piece.Hole;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.sheetmetal.HoleShapes;

/**
 * A hole at its finished size, without allowance or kerf, where it lies in a drawing.
 *
 * @param number from 1 in each piece
 * @param direction of its length, in radians from the drawing's x axis, from 0 up to a half turn
 */
public record PlacedHole(
    String piece,
    int number,
    Hole.Kind kind,
    Vec2 centre,
    double width,
    double length,
    double direction) {

  /**
   * The holes of all pieces, where the pattern has them.
   *
   * @param noise the scan's, within which a hole counts as round or as a slot
   */
  public static List<PlacedHole> of(Result result, Pattern pattern, double noise) {
    List<PlacedHole> holes = new ArrayList<>();
    for (int i = 0; i < result.pieces().size(); i++) {
      Piece piece = result.pieces().get(i);
      List<Hole> own =
          result instanceof BentResult bent ? bent.parts().get(i).holes() : found(piece, noise);
      holes.addAll(of(piece.name(), own, pattern.blanks().get(i).placement()));
    }
    return holes;
  }

  /** One piece's holes, moved from its own pattern. */
  public static List<PlacedHole> of(String piece, List<Hole> holes, Placement placement) {
    List<PlacedHole> placed = new ArrayList<>();
    for (Hole hole : holes) {
      double turned = placement.turn() + (placement.mirrored() ? -1 : 1) * hole.direction();
      double direction = Math.max(0, turned - Math.PI * Math.floor(turned / Math.PI + 1e-4));
      placed.add(
          new PlacedHole(
              piece,
              placed.size() + 1,
              hole.kind(),
              placement.apply(hole.centre()),
              hole.width(),
              hole.length(),
              hole.kind() == Hole.Kind.ROUND ? 0 : direction));
    }
    return placed;
  }

  private static List<Hole> found(Piece piece, double noise) {
    if (piece.trim().loops().size() == 1) {
      return List.of();
    }
    List<Hole> holes = new ArrayList<>();
    for (double[] loop : new FlatCurves(piece).loops().stream().skip(1).toList()) {
      List<Vec2> points =
          IntStream.range(0, loop.length / 2).mapToObj(i -> Vec2.at(loop, i)).toList();
      Line line = new Line(Operation.SEW, loop, true);
      holes.add(
          HoleShapes.recognise(points, noise)
              .orElseGet(() -> HoleShapes.other(new Contour(ArcFit.of(line, 0)))));
    }
    return holes;
  }
}
