package org.planish.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.planish.material.MaterialCard;
import org.planish.pattern.Pattern;
import org.planish.piece.BentResult;
import org.planish.piece.Check;
import org.planish.piece.PanelResult;
import org.planish.piece.Verdict;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.Spot;
import org.planish.report.Findings;
import org.planish.report.figure.FieldFigures;
import org.planish.support.Words;

/**
 * The first screen: can it be made, from what, how far off, and where is the trouble.
 *
 * @param tone {@code pass}, {@code fail}, or {@code doubt} for a pass that nobody should lean on
 */
record Answers(
    String tone,
    String verdict,
    String headline,
    List<String> advice,
    List<Answer> answers,
    List<Limit> limits,
    List<Section.Notes> notes) {
  private static final int MOST_WARNINGS = 4;

  /** A question, its answer in a few words, and sentences that fill it out. */
  record Answer(String question, String brief, List<String> details) {}

  /** One limit, and whether it holds. */
  record Limit(String label, String value, String allowed, boolean holds) {}

  static Answers of(Findings findings) {
    Verdict verdict = findings.verdict();
    boolean judged =
        verdict.checks().stream().anyMatch(check -> check.given() && isOnTheShape(check.kind()));
    String tone =
        !verdict.passes() ? "fail" : judged && verdict.misses().isEmpty() ? "pass" : "doubt";
    String word =
        switch (tone) {
          case "fail" -> "No, not within these limits";
          case "pass" -> provisos(findings);
          default ->
              verdict.misses().isEmpty()
                  ? "Yes, if these figures will do"
                  : "Doubtful: an assumed limit is missed";
        };
    List<Limit> limits =
        verdict.checks().stream()
            .filter(check -> check.limit() > 0 || isOnTheShape(check.kind()) || !check.passes())
            .map(
                c ->
                    new Limit(c.kind().label(), c.valueText(), unbroken(c.limitText()), c.passes()))
            .toList();
    List<Section.Notes> notes =
        List.of(
            new Section.Notes("Warnings", firstOf(findings.warnings())),
            new Section.Notes("What was assumed", verdict.assumptions()));
    return new Answers(
        tone,
        word,
        verdict.headline(),
        verdict.advice(),
        List.of(fromWhat(findings), howFar(findings.measures()), trouble(findings)),
        limits,
        notes.stream().filter(list -> !list.sentences().isEmpty()).toList());
  }

  /** A yes, with whatever no limit was given for. */
  private static String provisos(Findings findings) {
    List<String> open = new ArrayList<>();
    if (findings.check(Check.Kind.DEVIATION).isEmpty()) {
      open.add(Amounts.length(findings.measures().deviation().p99()) + " off");
    }
    if (!findings.isExact()
        && findings.verdict().checks().stream()
            .noneMatch(check -> check.given() && FieldFigures.isStrain(check.kind()))) {
      open.add(Amounts.percent(findings.measures().strain().principal().max()) + " of strain");
    }
    return open.isEmpty()
        ? "Yes, within every limit given"
        : "Yes, if " + String.join(" and ", open) + " will do";
  }

  private static List<String> firstOf(List<String> warnings) {
    if (warnings.size() <= MOST_WARNINGS) {
      return warnings;
    }
    List<String> first = new ArrayList<>(warnings.subList(0, MOST_WARNINGS - 1));
    first.add((warnings.size() - first.size()) + " more stand under Repairs and warnings.");
    return first;
  }

  /** Lets a line break only after a comma. */
  private static String unbroken(String words) {
    return words.replace(' ', '\u00a0').replace(",\u00a0", ", ");
  }

  boolean limited() {
    return !limits.isEmpty();
  }

  private static boolean isOnTheShape(Check.Kind kind) {
    return kind != Check.Kind.OVERLAP && kind != Check.Kind.SHEET_SIZE && kind != Check.Kind.PIECES;
  }

  private static Answer fromWhat(Findings findings) {
    Pattern pattern = findings.pattern();
    String material = findings.material().name();
    double thickness = findings.material().thickness();
    String brief =
        Words.count(
                pattern.originals().stream().mapToInt(blank -> blank.cutting().quantity()).sum(),
                findings.noun())
            + (material.equals(MaterialCard.BLANK.name()) ? "" : " of " + material)
            + (thickness > 0 ? ", " + Words.length(thickness) + " thick" : "");
    String area = Amounts.area(PatternSection.blankArea(pattern));
    String detail =
        pattern.blanks().size() == 1
            ? Amounts.size(pattern.blanks().get(0).bounds()) + " when flat, " + area + "."
            : area + " in all.";
    if (findings.result() instanceof PanelResult paneled) {
      detail = PanelSection.types(paneled.paneling()) + ": " + detail;
    }
    if (findings.result() instanceof BentResult bent) {
      int bends = bent.parts().stream().mapToInt(part -> part.bends().size()).sum();
      int holes = bent.parts().stream().mapToInt(part -> part.holes().size()).sum();
      detail +=
          " It has " + Words.count(bends, "bend") + " and " + Words.count(holes, "hole") + ".";
    }
    if (pattern.onStock()) {
      detail +=
          " Cut from "
              + PatternSection.stock(pattern)
              + ", with a yield of "
              + Math.round(100 * pattern.materialYield())
              + "%.";
    }
    return new Answer("From what?", brief, List.of(detail));
  }

  private static Answer howFar(Measures measures) {
    return new Answer(
        "How far off will it be?",
        "Within " + Amounts.length(measures.deviation().p99()) + " of the scan",
        List.of(
            "That holds for 99% of it. Typically "
                + Amounts.length(measures.deviation().rms())
                + " (rms), and "
                + Amounts.length(measures.deviation().max())
                + " at the worst spot."));
  }

  private static Answer trouble(Findings findings) {
    String question = "Where is the trouble?";
    List<Check> misses = findings.verdict().misses();
    List<String> details = new ArrayList<>();
    if (!misses.isEmpty()) {
      for (int i = 0; i < misses.size(); i++) {
        boolean marked = misses.size() > 1 && misses.get(i).where() != null;
        String tag = marked ? "Red mark " + FieldFigures.missTag(i, misses.size()) + ". " : "";
        details.add(tag + misses.get(i).sentence());
      }
      boolean marked = misses.stream().anyMatch(miss -> miss.where() != null);
      String brief = misses.size() == 1 ? "At the red mark" : "At the red marks";
      return new Answer(question, marked ? brief : misses.get(0).kind().label(), details);
    }
    Measures measures = findings.measures();
    if (!measures.deviationSpots().isEmpty()) {
      details.add(
          "It lies furthest from the scan at mark "
              + FieldFigures.deviationTag(0)
              + ", by "
              + Amounts.length(Math.abs(measures.deviationSpots().get(0).value()))
              + ".");
    }
    if (findings.isOnlyBent() || findings.strainSpots().isEmpty()) {
      details.add("The sheet is only bent, never stretched.");
    } else if (!findings.limitCosts().isEmpty()) {
      details.add(
          "The material's limit costs most at mark "
              + FieldFigures.strainTag(0)
              + ", where it keeps the sheet "
              + Amounts.length(findings.limitCosts().get(0).distance())
              + " from the scan.");
    } else {
      Spot worst = findings.strainSpots().get(0);
      details.add(
          "The sheet works hardest at mark "
              + FieldFigures.strainTag(0)
              + ", with "
              + Amounts.percent(Math.abs(worst.value()))
              + " "
              + SpotsSection.kindOf(worst).toLowerCase(Locale.ROOT)
              + ".");
    }
    boolean limited =
        findings.verdict().checks().stream().anyMatch(check -> isOnTheShape(check.kind()));
    return new Answer(question, limited ? "No limit is missed" : "No limit was set", details);
  }
}
