package org.planish.pipeline.store;

import static org.planish.pipeline.store.FromStored.each;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.piece.History;
import org.planish.piece.Piece;
import org.planish.piece.Seam;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;
import org.planish.piece.SewnResult;

/**
 * What a sewn result adds to {@link StoredRun}, whose rules hold here too. The places in the user's
 * file are not kept, so that the same job saves the same bytes from any folder.
 */
record StoredSewing(List<LineData> lines, List<NoteData> pieces, StoredRun.MeshData discarded) {
  private static final Map<String, SeamLine.Kind> KINDS =
      Map.of("SEAM", SeamLine.Kind.SEAM, "DART", SeamLine.Kind.DART, "FOLD", SeamLine.Kind.FOLD);

  record LineData(
      String name,
      String kind,
      boolean closed,
      List<StoredRun.Xyz> points,
      int[] corners,
      int[] numbers) {}

  record NoteData(String name, StoredRun.Xyz at, boolean discard) {}

  static StoredSewing of(SewnResult result) {
    return new StoredSewing(
        each(
            result.drawing().lines(),
            l ->
                new LineData(
                    l.name(),
                    ToStored.word(KINDS, l.kind()),
                    l.closed(),
                    each(l.points(), ToStored::xyz),
                    array(l.corners()),
                    array(l.numbers()))),
        each(
            result.drawing().pieces(),
            n -> new NoteData(n.name(), ToStored.xyz(n.at()), n.discard())),
        new StoredRun.MeshData(result.discarded().points(), result.discarded().triangles()));
  }

  SewnResult result(
      List<Piece> made, List<Seam> seams, List<History> histories, List<String> warnings) {
    SeamDrawing drawing =
        new SeamDrawing(
            each(
                lines,
                l ->
                    new SeamLine(
                        l.name(),
                        "",
                        FromStored.named(KINDS, l.kind()),
                        l.closed(),
                        each(l.points(), FromStored::vec),
                        list(l.corners()),
                        list(l.numbers()))),
            each(pieces, n -> new PieceNote(n.name(), "", FromStored.vec(n.at()), n.discard())));
    Mesh left = new Mesh(discarded.points(), discarded.triangles());
    return new SewnResult(made, seams, drawing, left, histories, warnings);
  }

  private static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<Integer> list(int[] numbers) {
    return IntStream.of(numbers).boxed().toList();
  }
}
