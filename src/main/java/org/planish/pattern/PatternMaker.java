package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.planish.piece.BentResult;
import org.planish.piece.ConeForm;
import org.planish.piece.PanelResult;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.support.Parallel;
import org.planish.support.Progress;
import org.planish.support.Words;

/** Makes the pattern of a result: draws each piece's blank, then lays the blanks out. */
public final class PatternMaker {
  private static final String TASK = "Laying out";

  private PatternMaker() {}

  /** A pattern on which each blank is labelled with its piece's name. */
  public static Pattern make(Result result, PatternOptions options, Progress progress) {
    return make(result, result.pieces().stream().map(Piece::name).toList(), options, progress);
  }

  /** The same with a label of the caller's for each piece. */
  public static Pattern make(
      Result result, List<String> labels, PatternOptions options, Progress progress) {
    progress.report(TASK, 0, 2);
    List<List<SeamSide>> sides = SeamSide.byPiece(result);
    boolean panels = result instanceof PanelResult;
    List<BlankMaker.Drawn> drawn =
        Parallel.map(
            result.pieces().size(),
            i ->
                new BlankMaker(result.pieces().get(i), options)
                    .draw(
                        labels.get(i),
                        sides.get(i),
                        panels,
                        result instanceof BentResult bent ? bent.parts().get(i) : null));
    progress.report(TASK, 1, 2);
    List<Blank> blanks = drawn.stream().map(BlankMaker.Drawn::blank).toList();
    Stock stock = options.layout().stock();
    List<String> warnings = new ArrayList<>(warnings(drawn));
    warnings.addAll(unrollableCones(result));
    Pattern pattern =
        stock == null
            ? inRows(blanks, options, warnings)
            : new StockLayout(stock, options).arrange(blanks, warnings);
    progress.report(TASK, 2, 2);
    return pattern;
  }

  private static Pattern inRows(List<Blank> blanks, PatternOptions options, List<String> warnings) {
    List<Placement> shifts =
        Rows.fromTheTop(blanks.stream().map(Blank::bounds).toList(), options.layout().spacing());
    List<Blank> placed = Parallel.map(blanks.size(), i -> blanks.get(i).placed(0, shifts.get(i)));
    Bounds all = placed.stream().map(Blank::bounds).reduce(Bounds::union).orElseThrow();
    return new Pattern(placed, List.of(all), false, options.mirror(), List.of(), warnings);
  }

  private static List<String> unrollableCones(Result result) {
    List<Piece> cones =
        result.pieces().stream()
            .filter(
                piece ->
                    piece.form() instanceof ConeForm cone
                        && cone.reachesRoundApex(piece.trim().outline()))
            .toList();
    if (cones.isEmpty()) {
      return List.of();
    }
    return List.of(
        "The blanks of "
            + Words.count(cones.size(), "conical panel")
            + ", such as "
            + cones.get(0).name()
            + ", reach round their apex and cannot be rolled. Use more panels, or leave cone out of"
            + " --panel-types.");
  }

  private static List<String> warnings(List<BlankMaker.Drawn> drawn) {
    List<String> warnings = new ArrayList<>();
    int bare = drawn.stream().mapToInt(one -> one.cut().bareHoles()).sum();
    if (bare > 0) {
      warnings.add(
          "The allowance would close "
              + Words.count(bare, "hole")
              + ". Such holes are cut at their finished size.");
    }
    int lost = drawn.stream().mapToInt(one -> one.cut().lostHoles()).sum();
    if (lost > 0) {
      warnings.add(
          "The kerf is wider than " + Words.count(lost, "hole") + ". Such holes are not cut.");
    }
    int narrow = drawn.stream().mapToInt(one -> one.cut().narrowHems()).sum();
    if (narrow > 0) {
      warnings.add(
          "The hem is narrower than asked on "
              + Words.count(narrow, "hollow edge")
              + ", where the curve leaves no room for it. Finish such edges with a facing.");
    }
    List<BlankMaker.Drawn> unruled = drawn.stream().filter(one -> one.unruled() > 0).toList();
    if (!unruled.isEmpty()) {
      BlankMaker.Drawn worst =
          Collections.max(unruled, Comparator.comparingDouble(BlankMaker.Drawn::unruled));
      warnings.add(
          "Bend lines are missing or incomplete on "
              + Words.count(unruled.size(), "piece")
              + ": about "
              + Math.round(100 * worst.unruled())
              + "% of the bending of "
              + worst.blank().name()
              + " is not about straight lines. Form it to a template, or try --method gauss-image"
              + " with a smaller --max-strain.");
    }
    return warnings;
  }
}
