package org.planish.seam.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.BentResult;
import org.planish.piece.PanelResult;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;
import org.planish.piece.SewnResult;
import org.planish.seam.Course;
import org.planish.seam.LineScale;
import org.planish.seam.ScanBorder;
import org.planish.seam.ScanSurface;

/**
 * The lines and pieces of any result. Those of one that kept no drawing are read off its pieces.
 */
public final class ResultDrawing {
  private final ScanSurface scan;
  private final ScanBorder border;
  private final LineScale scale;

  private ResultDrawing(ScanSurface scan) {
    this.scan = scan;
    border = ScanBorder.of(scan);
    scale = LineScale.of(scan);
  }

  /** Panels have none: their joints follow from their options. */
  public static SeamDrawing of(Result result, Mesh scan) {
    if (result instanceof SewnResult || !result.drawing().lines().isEmpty()) {
      return result.drawing();
    }
    if (result instanceof PanelResult) {
      return SeamDrawing.EMPTY;
    }
    List<PieceNote> notes = new ArrayList<>();
    for (Piece piece : result.pieces()) {
      notes.add(
          new PieceNote(
              piece.name(),
              "",
              PieceNotes.innermost(piece.mesh().formedMesh()),
              SeamDrawing.Use.MADE,
              result.drawing().cutOf(piece.name())));
    }
    // The joints of sheet metal follow from its flanges, and lines would send it to be sewn.
    boolean plain =
        result instanceof BentResult
            || (result.seams().isEmpty()
                && result.pieces().stream().allMatch(piece -> piece.folds().isEmpty()));
    return new SeamDrawing(
        plain ? List.of() : new ResultDrawing(ScanSurface.of(scan)).lines(result),
        notes,
        result.drawing().marks());
  }

  private List<SeamLine> lines(Result result) {
    List<SeamLine> lines = new ArrayList<>();
    for (Seam seam : result.seams()) {
      SeamLine.Kind kind = seam.kind() == Seam.Kind.DART ? SeamLine.Kind.DART : SeamLine.Kind.SEAM;
      Piece piece = result.pieces().get(seam.first().piece());
      add(lines, kind, piece, seam.first().parameters(), List.of(seam.number()));
    }
    for (Piece piece : result.pieces()) {
      piece
          .folds()
          .forEach(fold -> add(lines, SeamLine.Kind.FOLD, piece, fold.parameters(), List.of()));
    }
    return lines;
  }

  /** Adds a line with as few points between its corners as will do. */
  private void add(
      List<SeamLine> lines, SeamLine.Kind kind, Piece piece, double[] uv, List<Integer> numbers) {
    List<Vec3> formed =
        IntStream.range(0, uv.length / 2)
            .mapToObj(i -> piece.form().position(uv[2 * i], uv[2 * i + 1]))
            .toList();
    SpaceCurve curve = SpaceCurve.through(formed);
    if (curve.length() < 2 * scale.step() || followsBorder(curve)) {
      return;
    }
    SeamLine dense = SeamLine.polyline("", formed);
    List<Integer> stops = new ArrayList<>(dense.corners());
    stops.add(formed.size() - 1);
    List<Vec3> points = new ArrayList<>();
    List<Integer> corners = new ArrayList<>();
    int from = 0;
    for (int stop : stops) {
      if (dense.corners().contains(from) && stop > from) {
        corners.add(points.size());
      }
      if (stop > from) {
        SpaceCurve part = SpaceCurve.through(formed.subList(from, stop + 1));
        List<Vec3> knots = Course.planned(kind, part, scale).line().points();
        points.addAll(knots.subList(0, knots.size() - (part.isRing() ? 0 : 1)));
      }
      from = stop;
    }
    if (!dense.closed()) {
      points.add(curve.end());
    }
    List<Vec3> onScan =
        points.stream().map(point -> scan.locator().closest(point).point()).toList();
    lines.add(new SeamLine("", "", kind, dense.closed(), onScan, corners, numbers));
  }

  /** Such a seam closes the cut that opened a one-sided scan, and comes again by itself. */
  private boolean followsBorder(SpaceCurve curve) {
    return IntStream.rangeClosed(1, 3)
        .allMatch(
            k -> border.nearestWithin(curve.at(k * curve.length() / 4), scale.step()).isPresent());
  }
}
