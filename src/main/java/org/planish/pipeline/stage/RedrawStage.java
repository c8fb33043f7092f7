package org.planish.pipeline.stage;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.piece.BentResult;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.Cut;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamDrawing.Use;
import org.planish.piece.SeamLine;
import org.planish.piece.SheetResult;
import org.planish.pipeline.option.CoverSettings;
import org.planish.pipeline.option.CutSettings;
import org.planish.seam.plan.PieceNotes;
import org.planish.seam.plan.ResultDrawing;
import org.planish.support.InputException;

/** Gives a finished result the names, numbers, allowances and marks of a changed file of seams. */
public final class RedrawStage {
  /** Points are the same within this share of the diagonal, and this share of the offset. */
  private static final double SAME = 1e-6;

  private static final double SAME_WHEN_OFFSET = 0.01;

  private final JobContext context;
  private final SheetResult result;
  private final SeamDrawing made;
  private final SeamDrawing given;
  private final double slack;
  private final List<PieceNote> notes = new ArrayList<>();

  private RedrawStage(SheetResult result, JobContext context) {
    this.context = context;
    this.result = result;
    made = ResultDrawing.of(result, context.scan().mesh());
    given = CoverStage.drawing(context);
    slack =
        SAME * context.diagonal()
            + SAME_WHEN_OFFSET * Math.abs(context.settings().get(CoverSettings.OFFSET));
  }

  /**
   * The result as the context's file of seams describes it.
   *
   * @throws InputException if the file would give another shape
   */
  public static Result run(Result result, JobContext context) {
    if (!(result instanceof SheetResult sheets)) {
      throw context
          .settings()
          .refused(CutSettings.SEAMS, "panels take nothing from a file of seams", "Leave it out.");
    }
    return new RedrawStage(sheets, context).redrawn();
  }

  private Result redrawn() {
    settleNotes();
    List<SeamLine> lines = lines();
    Map<Integer, Integer> numbers = new HashMap<>();
    for (int line = 0; line < lines.size(); line++) {
      for (int k = 0; k < lines.get(line).numbers().size(); k++) {
        numbers.put(made.lines().get(line).numbers().get(k), lines.get(line).numbers().get(k));
      }
    }
    List<Seam> seams =
        result.seams().stream()
            .map(
                seam ->
                    new Seam(
                        numbers.getOrDefault(seam.number(), seam.number()),
                        seam.kind(),
                        seam.first(),
                        seam.second()))
            .sorted(Comparator.comparingInt(Seam::number))
            .toList();
    List<Piece> pieces =
        IntStream.range(0, result.pieces().size())
            .mapToObj(piece -> result.pieces().get(piece).named(notes.get(piece).name()))
            .toList();
    if (seams.stream().map(Seam::number).distinct().count() < seams.size()
        || pieces.stream().map(Piece::name).distinct().count() < pieces.size()) {
      throw context
          .settings()
          .refused(
              CutSettings.SEAMS,
              "it gives a name or a number that another piece or seam of this run has",
              "Choose another, or change both.");
    }
    return result.redrawn(pieces, seams, new SeamDrawing(lines, notes, given.marks()));
  }

  /** A note for each piece in the result's order, and then those of what is discarded. */
  private void settleNotes() {
    List<MeshLocator> parts =
        new ArrayList<>(
            result.pieces().stream()
                .map(piece -> MeshLocator.of(piece.mesh().formedMesh()))
                .toList());
    int count = parts.size();
    // The reliefs of a bent part are none of the user's doing.
    boolean discards = !(result instanceof BentResult) && result.discarded().triangleCount() > 0;
    if (discards) {
      parts.add(MeshLocator.of(result.discarded()));
    }
    boolean keeps = given.pieces().stream().anyMatch(note -> note.use() == Use.KEPT);
    boolean overrules =
        keeps || given.pieces().stream().anyMatch(note -> note.use() == Use.OVERRULED);
    Map<Integer, PieceNote> found = new HashMap<>();
    MeshLocator scan = MeshLocator.of(context.scan().mesh());
    for (PieceNote note : given.pieces()) {
      Vec3 at = PieceNotes.hit(scan, note.at(), note.place()).point();
      int part =
          IntStream.range(0, parts.size())
              .boxed()
              .min(Comparator.comparingDouble(k -> parts.get(k).closest(at).distance()))
              .orElseThrow();
      if (part < count
          ? note.discard() || (note.use() == Use.KEPT && !discards && count > 1)
          : !note.discard() && !(overrules && note.use() == Use.MADE)) {
        throw movesTheShape(note.place(), "other pieces are kept and discarded than in this run");
      }
      if (part < count) {
        found.merge(part, note, PieceNotes::merged);
      }
    }
    if (discards && !keeps && given.pieces().stream().noneMatch(PieceNote::discard)) {
      throw movesTheShape(file(), "the part that this run left out is no longer discarded");
    }
    for (int piece = 0; piece < count; piece++) {
      PieceNote old = made.pieces().get(piece);
      PieceNote note =
          found.getOrDefault(piece, new PieceNote("", file(), old.at(), Use.MADE, Cut.ONCE));
      if (!same(note.cut().grain(), old.cut().grain())) {
        throw movesTheShape(note.place(), "the grain of '" + old.name() + "' has changed");
      }
      notes.add(
          new PieceNote(
              note.name().isEmpty() ? old.name() : note.name(),
              note.place(),
              old.at(),
              Use.MADE,
              note.cut()));
    }
    made.pieces().stream().filter(PieceNote::discard).forEach(notes::add);
  }

  /** The run's lines in their order, with what the file says of each. */
  private List<SeamLine> lines() {
    Map<SeamLine, SeamLine> said = new HashMap<>();
    for (SeamLine line : given.lines()) {
      said.put(
          made.lines().stream()
              .filter(old -> !said.containsKey(old) && same(line, old))
              .findFirst()
              .orElseThrow(
                  () -> movesTheShape(line.place(), line.title() + " is new, or has moved")),
          line);
    }
    // The user's first file does not list the lines that Planish added, but seams.yaml lists all.
    boolean listsAll = said.keySet().stream().anyMatch(old -> !old.isGiven());
    List<SeamLine> lines = new ArrayList<>();
    for (SeamLine old : made.lines()) {
      SeamLine line = said.get(old);
      if (line == null && (listsAll || old.isGiven())) {
        throw movesTheShape(
            file(), old.title() + " " + context.pointInFile(old.points().get(0)) + " is missing");
      }
      lines.add(line == null ? old : updated(old, line));
    }
    return lines;
  }

  private SeamLine updated(SeamLine old, SeamLine line) {
    List<Integer> numbers =
        IntStream.range(0, old.numbers().size())
            .mapToObj(k -> (k < line.numbers().size() ? line : old).numbers().get(k))
            .toList();
    return new SeamLine(
        line.name(),
        old.isGiven() ? line.place() : "",
        old.kind(),
        old.closed(),
        old.points(),
        old.corners(),
        numbers,
        line.finish());
  }

  private boolean same(SeamLine line, SeamLine old) {
    return (line.kind() == SeamLine.Kind.FOLD) == (old.kind() == SeamLine.Kind.FOLD)
        && line.closed() == old.closed()
        && line.corners().equals(old.corners())
        && same(line.points(), old.points());
  }

  private boolean same(List<Vec3> points, List<Vec3> others) {
    return points.size() == others.size()
        && IntStream.range(0, points.size())
            .allMatch(k -> points.get(k).distance(others.get(k)) < slack);
  }

  private String file() {
    return context
        .settings()
        .get(CutSettings.SEAMS)
        .flatMap(CutSettings.SeamSource::file)
        .map(Path::toString)
        .orElse("--seams");
  }

  private InputException movesTheShape(String place, String what) {
    return new InputException(
        place,
        what + ", and that would change the shape",
        "Run the job again with --seams " + file() + ", or undo that change.");
  }
}
