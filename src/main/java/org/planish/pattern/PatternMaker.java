package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.piece.ConeForm;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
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
    FormedPieces plain = new FormedPieces(result);
    List<SeamEase> eases = SeamEase.of(plain, options.finishing().joining());
    FormedPieces formed =
        result instanceof SheetResult sheets && !eases.isEmpty()
            ? new FormedPieces(EasedPieces.of(sheets, eases))
            : plain;
    MirroredBlanks mirrored = new MirroredBlanks(formed, options);
    List<BlankMaker.Drawn> drawn = draw(formed, eases, mirrored, labels, options);
    progress.report(TASK, 1, 2);
    List<Blank> blanks =
        counted(mirrored.paired(drawn.stream().map(BlankMaker.Drawn::blank).toList()), options);
    Stock stock = options.layout().stock();
    List<String> warnings = new ArrayList<>(warnings(drawn));
    warnings.addAll(unrollableCones(result));
    eases.stream()
        .mapToDouble(ease -> ease.length() / ease.eased())
        .max()
        .ifPresent(
            share ->
                warnings.add(
                    "The pattern has ease of up to "
                        + Words.percent(share)
                        + ", which you work in as you sew. It comes on top of the compression that the verdict gives."));
    boolean halves = blanks.stream().anyMatch(blank -> !blank.lines(Operation.MIRROR).isEmpty());
    if (stock != null && (halves || options.finishing().mirroring().pairsOnce())) {
      warnings.add(
          "On stock every piece is drawn whole, as it is cut. Leave out --sheet and --roll for halves, and for pairs drawn once.");
    }
    Pattern pattern =
        stock == null
            ? inRows(blanks, options, warnings)
            : new StockLayout(stock, options).arrange(blanks, warnings);
    progress.report(TASK, 2, 2);
    return pattern;
  }

  private static List<BlankMaker.Drawn> draw(
      FormedPieces formed,
      List<SeamEase> eases,
      MirroredBlanks mirrored,
      List<String> labels,
      PatternOptions options) {
    List<Piece> pieces = formed.result().pieces();
    List<FlatRegion> regions =
        Parallel.map(pieces.size(), i -> new FlatRegion(new FlatCurves(pieces.get(i)).loops()));
    DrawnMarks marks = new DrawnMarks(formed, regions);
    List<List<FinishedEdge>> edges =
        new EdgeFinisher(formed, eases, options)
            .edges(new SeamStations(formed, options.finishing(), mirrored.symmetry()), marks);
    List<BlankMaker> makers =
        Parallel.map(
            pieces.size(),
            i -> new BlankMaker(pieces.get(i), regions.get(i), edges.get(i), options));
    SeamCorners corners = new SeamCorners();
    makers.forEach(maker -> maker.allowances().addCornersTo(corners));
    List<Optional<Line>> middles =
        IntStream.range(0, pieces.size()).mapToObj(mirrored::middle).toList();

    return Parallel.map(
        pieces.size(),
        i ->
            makers
                .get(i)
                .draw(
                    labels.get(i),
                    mirrored.cutting(i),
                    marks,
                    middles.get(i),
                    corners,
                    formed.result()));
  }

  /**
   * The blanks from the side that is asked for, each saying how many to cut; on stock, that many.
   */
  private static List<Blank> counted(List<Blank> drawn, PatternOptions options) {
    List<Blank> blanks = new ArrayList<>();
    List<Blank> copies = new ArrayList<>();
    for (Blank face : drawn) {
      Blank blank =
          options.mirror() ? face.placed(0, new Placement(true, 0, new Vec2(0, 0))) : face;
      Cutting cutting = blank.cutting();
      int count = options.layout().stock() == null ? 1 : cutting.quantity();
      String mirror = cutting.isPaired() ? ", mirror of " + cutting.mirror() : "";
      blanks.add(
          blank.saying(
              (count > 1 ? "1 of " + count : "cut " + cutting.quantity()) + mirror, cutting));
      for (int copy = 2; copy <= count; copy++) {
        copies.add(
            blank.saying(
                copy + " of " + count + mirror, cutting.as(Cutting.Role.COPY, cutting.mirror())));
      }
    }
    blanks.addAll(copies);
    return blanks;
  }

  private static Pattern inRows(List<Blank> blanks, PatternOptions options, List<String> warnings) {
    // What the drawings leave out comes last, where it leaves no gap.
    List<Integer> order =
        IntStream.range(0, blanks.size())
            .boxed()
            .sorted(
                Comparator.comparing(
                    i ->
                        blanks.get(i).cutting().once()
                            && blanks.get(i).cutting().role() == Cutting.Role.TWIN))
            .toList();
    List<Placement> shifts =
        Rows.fromTheTop(
            order.stream().map(i -> blanks.get(i).bounds()).toList(), options.layout().spacing());
    Placement[] byBlank = new Placement[blanks.size()];
    IntStream.range(0, byBlank.length).forEach(k -> byBlank[order.get(k)] = shifts.get(k));
    List<Blank> placed = Parallel.map(blanks.size(), i -> blanks.get(i).placed(0, byBlank[i]));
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
