package org.planish.report.page;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Joining;
import org.planish.pattern.Pattern;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Seam;
import org.planish.piece.measure.PieceMeasures;
import org.planish.piece.measure.SeamMeasures;
import org.planish.report.Findings;
import org.planish.report.figure.PatternFigure;
import org.planish.report.figure.PiecesFigure;
import org.planish.report.page.Table.Cell;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;
import org.planish.support.Words;

/** What to cut: the pattern, its sizes, and how the pieces join. */
final class PatternSection {
  private PatternSection() {}

  static Section of(Scene scene) {
    Findings findings = scene.findings();
    Section section = Section.empty("pattern", "Pattern", "");
    boolean panels = findings.result() instanceof PanelResult;
    boolean joined = findings.pieces().size() > 1 || !findings.result().seams().isEmpty();
    // A sewing sheet has this figure already.
    if (joined
        && !panels
        && findings.pattern().blanks().get(0).cutting().joining() == Joining.NONE) {
      section = section.with(PiecesFigure.of(scene));
    }
    section = section.with(PatternFigure.of(scene)).with(totals(findings));
    if (findings.pieces().size() > 1 && !panels) {
      section = section.with(seams(findings)).with(pieces(findings));
    } else {
      section = section.with(seams(findings));
    }
    return findings.result().discarded().triangleCount() > 0
        ? section.with(PiecesFigure.leftOut(scene))
        : section;
  }

  static double blankArea(Pattern pattern) {
    return pattern.originals().stream()
        .mapToDouble(blank -> blank.cutting().quantity() * blank.area())
        .sum();
  }

  /** Such as "3 sheets of 2500 × 1250 mm". Sheets that were enlarged for a piece are told apart. */
  static String stock(Pattern pattern) {
    if (!pattern.hides().isEmpty()) {
      return pattern.hideNames();
    }
    List<String> sizes = pattern.sheets().stream().map(Amounts::size).toList();
    List<String> kinds = sizes.stream().distinct().toList();
    if (sizes.size() == 1) {
      return sizes.get(0) + " of stock";
    }
    return Words.count(sizes.size(), "sheet")
        + (kinds.size() == 1 ? " of " + kinds.get(0) : " of " + kinds.size() + " sizes");
  }

  private static Table totals(Findings findings) {
    Pattern pattern = findings.pattern();
    List<Blank> blanks = pattern.originals();
    List<List<Cell>> facts = new ArrayList<>();
    facts.add(Table.fact(Amounts.capitalised(findings.noun()) + "s", Amounts.whole(blanks.size())));
    facts.add(Table.fact(blanks.size() == 1 ? "Size as cut" : "Largest blank", largest(findings)));
    facts.add(Table.fact("Area as cut", Amounts.area(blankArea(pattern))));
    String bare = Amounts.area(findings.measures().flatArea());
    if (!bare.equals(Amounts.area(blankArea(pattern)))) {
      facts.add(Table.fact("Area without allowances", bare));
    }
    double discarded = findings.result().discarded().area();
    String scanned = discarded > 0 ? "Area of the scan that is made" : "Area of the scan";
    facts.add(Table.fact(scanned, Amounts.area(findings.measures().scanArea())));
    if (discarded > 0) {
      facts.add(Table.fact("Discarded, and not judged", Amounts.area(discarded)));
    }
    double cut =
        blanks.stream().mapToDouble(blank -> blank.cutting().quantity() * blank.cutLength()).sum();
    facts.add(Table.fact("Length to cut", Amounts.run(cut)));
    long folds = findings.pieces().stream().mapToLong(piece -> piece.folds().size()).sum();
    if (folds > 0) {
      facts.add(Table.fact("Folds", Amounts.whole(folds)));
    }
    double radius = findings.measures().bendRadii().least();
    String tightest =
        radius < 1000 * findings.measures().diagonal() ? Amounts.length(radius) : "flat";
    facts.add(
        Table.fact(folds > 0 ? "Tightest radius between folds" : "Tightest radius", tightest));
    if (pattern.onStock()) {
      facts.add(Table.fact("Cut from", stock(pattern)));
      facts.add(Table.fact("Yield", Math.round(100 * pattern.materialYield()) + "%"));
    }
    return Table.facts("Sizes", facts);
  }

  /** Panels are measured by their own sides, as in their table, and pieces along the grain. */
  private static String largest(Findings findings) {
    List<Blank> blanks = findings.pattern().blanks();

    if (blanks.size() == 1) {
      return Amounts.size(blanks.get(0).bounds());
    }
    if (!(findings.result() instanceof PanelResult paneled)) {
      return Amounts.size(
          Collections.max(
              blanks.stream().map(Blank::size).toList(), Comparator.comparingDouble(Bounds::area)));
    }
    Paneling.Panel panel =
        Collections.max(
            paneled.paneling().panels(),
            Comparator.comparingDouble(p -> p.blankLength() * p.blankWidth()));
    return Amounts.size(panel.blankLength(), panel.blankWidth());
  }

  private static Table pieces(Findings findings) {
    List<List<Cell>> rows = new ArrayList<>();
    int count = findings.pieces().size();
    for (int i = 0; i < Math.min(count, Table.MOST_ROWS); i++) {
      Blank blank = findings.pattern().blanks().get(i);
      PieceMeasures measures = findings.measures().pieces().get(i);
      rows.add(
          List.of(
              Cell.coloured(blank.name(), Palette.of(findings, i)),
              Cell.number(Amounts.size(blank.size())),
              Cell.number(Amounts.area(blank.area())),
              Cell.number(Amounts.percent(measures.strain().stretch().max())),
              Cell.number(Amounts.percent(measures.strain().compression().max())),
              Cell.number(Amounts.length(measures.deviation().p99()))));
    }
    List<String> columns =
        List.of("Piece", "Size as cut", "Area", "Most stretch", "Most compression", "99% within");
    return Table.of("Pieces", columns, rows)
        .noting("Sizes are along the grain, then across it." + rest(count, "pieces.csv"));
  }

  private static Table seams(Findings findings) {
    List<Seam> seams = findings.result().seams();
    List<Piece> pieces = findings.pieces();
    List<List<Cell>> rows = new ArrayList<>();
    for (int i = 0; i < Math.min(seams.size(), Table.MOST_ROWS); i++) {
      Seam seam = seams.get(i);
      SeamMeasures measures = findings.pattern().asCut(i, findings.measures().seams().get(i));
      String first = pieces.get(seam.first().piece()).name();
      String second = pieces.get(seam.second().piece()).name();
      String joins =
          seam.kind() == Seam.Kind.DART
              ? "dart in " + first
              : first
                  + " to "
                  + (seam.first().piece() == seam.second().piece() ? "itself" : second);
      rows.add(
          List.of(
              Cell.words(Integer.toString(seam.number())),
              Cell.words(joins),
              Cell.number(
                  Amounts.length(Math.max(measures.firstLength(), measures.secondLength()))),
              Cell.number(
                  Amounts.length(
                      Math.rint(10 * Math.abs(measures.firstLength() - measures.secondLength()))
                          / 10))));
    }
    return Table.of("Seams and darts", List.of("Seam", "Joins", "Length", "Ease"), rows)
        .noting(
            "Ease is how much longer one edge is than its mate. Formed, the edges meet within "
                + Amounts.length(
                    Paneling.widestGap(findings.result(), findings.measures().seamGap()))
                + "."
                + rest(seams.size(), "seams.csv"));
  }

  /** A sentence on the rows that a table leaves out, if it does. */
  static String rest(int count, String file) {
    return count > Table.MOST_ROWS
        ? " These are " + Table.MOST_ROWS + " of " + count + "; " + file + " has all."
        : "";
  }
}
