package org.planish.sew;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.piece.Piece;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SewnResult;
import org.planish.seam.mesh.PieceTriangles;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.seam.plan.PieceNotes;
import org.planish.support.Parallel;
import org.planish.support.Words;

/** Makes a result of a sewing: names its pieces, the largest first, and numbers its seams. */
public final class ResultAssembly {
  private ResultAssembly() {}

  /**
   * The result.
   *
   * @param whole the sewing's mesh before any piece was discarded
   * @param notes the user's notes on the pieces
   */
  public static SewnResult of(
      Sewing solved,
      SeamedMesh whole,
      List<PieceNote> notes,
      List<SeamDrawing.Mark> marks,
      SewOptions options,
      List<String> warnings) {
    Sewing sewing = Flaps.trimmed(solved);
    SeamedMesh sheet = sewing.sheet();
    List<PieceTriangles> unsorted = PieceTriangles.of(sheet);
    double[] scanned = sheet.parted(sheet.flatVertices()).points();
    List<Mesh> onScan =
        unsorted.stream().map(part -> new Mesh(part.gather(scanned, 3), part.corners())).toList();
    List<Integer> order = largestFirst(onScan);
    Map<Integer, PieceNote> noted =
        PieceNotes.byPiece(sheet, notes.stream().filter(n -> !n.discard()).toList());
    List<String> names = names(order, noted);
    List<PieceTriangles> parts = order.stream().map(unsorted::get).toList();
    PieceAssembly assembly = new PieceAssembly(sewing, options.hasGrain());
    List<Piece> pieces =
        Parallel.map(parts.size(), k -> assembly.piece(names.get(k), parts.get(k)));
    SeamAssembly seams = new SeamAssembly(sheet, parts, pieces);
    List<PieceNote> written = new ArrayList<>();
    for (int k = 0; k < pieces.size(); k++) {
      Vec3 middle = PieceNotes.innermost(onScan.get(order.get(k)));
      PieceNote note = noted.getOrDefault(order.get(k), new PieceNote("", "", middle, false));
      written.add(new PieceNote(names.get(k), note.place(), middle, note.use(), note.cut()));
    }
    notes.stream().filter(PieceNote::discard).forEach(written::add);
    List<String> all = new ArrayList<>(warnings);
    double lost = 1 - sheet.mesh().area() / solved.sheet().mesh().area();
    if (lost > 0) {
      all.add(
          "Small flaps of the scan's border, "
              + Words.percent(lost)
              + " of its area, would lie on their own piece in the pattern, and were trimmed off.");
    }
    return new SewnResult(
        pieces,
        seams.seams(),
        new SeamDrawing(seams.lines(), written, marks),
        PieceNotes.selected(whole, notes, true).mesh(),
        List.of(sewing.history()),
        all);
  }

  /** The order that pieces have in a result. */
  static List<Integer> largestFirst(List<Mesh> pieces) {
    return IntStream.range(0, pieces.size())
        .boxed()
        .sorted(Comparator.comparingDouble(piece -> -pieces.get(piece).area()))
        .toList();
  }

  private static List<String> names(List<Integer> order, Map<Integer, PieceNote> notes) {
    Set<String> taken = new HashSet<>();
    notes.values().forEach(note -> taken.add(note.name()));
    List<String> names = new ArrayList<>();
    int next = 0;
    for (int piece : order) {
      PieceNote note = notes.get(piece);
      String name = note == null ? "" : note.name();
      while (name.isEmpty()) {
        name = order.size() == 1 ? Piece.LONE_NAME : Words.letters(next++);
        name = taken.add(name) ? name : "";
      }
      names.add(name);
    }
    return names;
  }
}
