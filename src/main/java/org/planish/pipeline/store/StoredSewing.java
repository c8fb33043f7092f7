package org.planish.pipeline.store;

import static org.planish.pipeline.store.FromStored.each;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.piece.History;
import org.planish.piece.LineFinish;
import org.planish.piece.LineFinish.Ease;
import org.planish.piece.LineFinish.Ends;
import org.planish.piece.LineFinish.Hand;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.Cut;
import org.planish.piece.SeamDrawing.Mark;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamDrawing.Use;
import org.planish.piece.SeamLine;
import org.planish.piece.SewnResult;
import org.planish.piece.SheetResult;
import org.planish.piece.StripResult;
import org.planish.piece.Tradeoff;
import org.planish.pipeline.store.StoredRun.Xyz;

/**
 * What a result's drawing adds to {@link StoredRun}, whose rules hold here too. The places in the
 * user's file are not kept, so that the same job saves the same bytes from any folder.
 *
 * @param discarded null for one uncut sheet, which was not sewn
 * @param stripJoint the width of the joints between strips; null for any other result
 */
record StoredSewing(
    List<LineData> lines,
    List<NoteData> pieces,
    List<MarkData> marks,
    StoredRun.@Nullable MeshData discarded,
    @Nullable Double stripJoint) {
  private static final String PLACE = "the run's own seams.yaml";
  private static final Map<String, SeamLine.Kind> KINDS =
      Map.of("SEAM", SeamLine.Kind.SEAM, "DART", SeamLine.Kind.DART, "FOLD", SeamLine.Kind.FOLD);
  private static final Map<String, Mark.Kind> MARKS =
      Map.of("NOTCH", Mark.Kind.NOTCH, "DRILL", Mark.Kind.DRILL, "LINE", Mark.Kind.LINE);
  private static final Map<String, Hand> HANDS =
      Map.of("BOTH", Hand.BOTH, "LEFT", Hand.LEFT, "RIGHT", Hand.RIGHT);
  private static final Map<String, Ends> ENDS =
      Map.of("MITRE", Ends.MITRE, "SQUARE", Ends.SQUARE, "TURN_BACK", Ends.TURN_BACK);

  record LineData(
      String name,
      boolean given,
      String kind,
      boolean closed,
      List<Xyz> points,
      int[] corners,
      int[] numbers,
      List<EdgeData> edges,
      @Nullable Double pitch) {
    static LineData of(SeamLine l) {
      return new LineData(
          l.name(),
          l.isGiven(),
          ToStored.word(KINDS, l.kind()),
          l.closed(),
          xyz(l.points()),
          array(l.corners()),
          array(l.numbers()),
          each(l.finish().edges(), EdgeData::of),
          boxed(l.finish().pitch()));
    }

    SeamLine live() {
      return new SeamLine(
          name,
          given ? PLACE : "",
          FromStored.named(KINDS, kind),
          closed,
          vectors(points),
          list(corners),
          list(numbers),
          new LineFinish(each(edges, EdgeData::live), optional(pitch)));
    }
  }

  record EdgeData(
      String hand,
      String piece,
      @Nullable Double allowance,
      @Nullable String ends,
      @Nullable EaseData ease) {
    static EdgeData of(LineFinish.Edge e) {
      return new EdgeData(
          ToStored.word(HANDS, e.hand()),
          e.piece(),
          boxed(e.allowance()),
          e.ends().map(ends -> ToStored.word(ENDS, ends)).orElse(null),
          e.ease().map(ease -> new EaseData(ease.length(), xyz(ease.between()))).orElse(null));
    }

    LineFinish.Edge live() {
      return new LineFinish.Edge(
          PLACE,
          FromStored.named(HANDS, hand),
          piece,
          optional(allowance),
          Optional.ofNullable(ends).map(word -> FromStored.named(ENDS, word)),
          Optional.ofNullable(ease).map(e -> new Ease(e.length(), vectors(e.between()))));
    }
  }

  record EaseData(double length, List<Xyz> between) {}

  record NoteData(
      String name, Xyz at, boolean discard, int quantity, List<Xyz> grain, boolean half) {}

  record MarkData(String name, String kind, List<Xyz> points, double diameter) {}

  /** Null for a result with nothing to add. */
  static @Nullable StoredSewing of(Result result) {
    SeamDrawing drawing = result.drawing();
    boolean sewn = result instanceof SewnResult;
    if (!sewn && drawing.equals(SeamDrawing.EMPTY)) {
      return null;
    }
    return new StoredSewing(
        each(drawing.lines(), LineData::of),
        each(
            drawing.pieces(),
            n ->
                new NoteData(
                    n.name(),
                    ToStored.xyz(n.at()),
                    n.discard(),
                    n.cut().quantity(),
                    xyz(n.cut().grain()),
                    n.cut().half())),
        each(
            drawing.marks(),
            m ->
                new MarkData(
                    m.name(), ToStored.word(MARKS, m.kind()), xyz(m.points()), m.diameter())),
        sewn
            ? new StoredRun.MeshData(result.discarded().points(), result.discarded().triangles())
            : null,
        result instanceof StripResult strips ? Double.valueOf(strips.jointWidth()) : null);
  }

  SheetResult result(
      List<Piece> made,
      List<Seam> seams,
      List<History> histories,
      Tradeoff tradeoff,
      List<String> warnings) {
    SeamDrawing drawing =
        new SeamDrawing(
            each(lines, LineData::live),
            each(
                pieces,
                n ->
                    new PieceNote(
                        n.name(),
                        PLACE,
                        FromStored.vec(n.at()),
                        n.discard() ? Use.DISCARDED : Use.MADE,
                        new Cut(n.quantity(), vectors(n.grain()), n.half()))),
            each(
                marks,
                m ->
                    new Mark(
                        m.name(),
                        PLACE,
                        FromStored.named(MARKS, m.kind()),
                        vectors(m.points()),
                        m.diameter())));
    SheetResult result =
        discarded == null
            ? new SheetResult(made, seams, drawing, histories, tradeoff, warnings)
            : new SewnResult(
                made,
                seams,
                drawing,
                new Mesh(discarded.points(), discarded.triangles()),
                histories,
                warnings);
    return stripJoint == null ? result : new StripResult(result, stripJoint);
  }

  private static List<Xyz> xyz(List<Vec3> points) {
    return each(points, ToStored::xyz);
  }

  private static List<Vec3> vectors(List<Xyz> points) {
    return each(points, FromStored::vec);
  }

  private static @Nullable Double boxed(OptionalDouble value) {
    return value.isPresent() ? Double.valueOf(value.getAsDouble()) : null;
  }

  private static OptionalDouble optional(@Nullable Double value) {
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  private static int[] array(List<Integer> numbers) {
    return numbers.stream().mapToInt(Integer::intValue).toArray();
  }

  private static List<Integer> list(int[] numbers) {
    return IntStream.of(numbers).boxed().toList();
  }
}
