package org.planish.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.stream.Stream;
import org.planish.piece.measure.LengthError;
import org.planish.piece.measure.Measures;
import org.planish.piece.measure.ScanMatch;
import org.planish.piece.measure.Spread;
import org.planish.piece.measure.Strains;
import org.planish.report.Findings;
import org.planish.report.figure.Charts;
import org.planish.report.figure.FieldFigures;
import org.planish.report.page.Table.Cell;
import org.planish.report.scene.Scene;

/** Stretch and compression apart, all measures in figures, and what more stretch would buy. */
final class StrainSection {
  private StrainSection() {}

  static Section of(Scene scene) {
    Findings findings = scene.findings();
    String lead =
        findings.isExact()
            ? "Planes, cylinders and cones are only bent, so no panel is stretched or compressed."
            : "Strain is how much a length changes from flat to formed: 1% is 1 mm in 100 mm.";
    Section section =
        Section.empty(
            "strain", findings.isExact() ? "Strain and distance" : "Stretch and compression", lead);
    if (!findings.isExact()) {
      section = section.with(FieldFigures.stretch(scene)).with(FieldFigures.compression(scene));
    }
    section = section.with(measures(findings));
    if (!findings.measures().match().lines().isEmpty()) {
      section = section.with(lengths(findings));
    }
    return findings.result().tradeoff().curve().isEmpty()
        ? section
        : section.with(Charts.tradeoff(findings));
  }

  private static Table measures(Findings findings) {
    Measures measures = findings.measures();
    Strains strain = measures.strain();
    List<List<Cell>> rows = new ArrayList<>();
    if (!findings.isExact()) {
      rows.add(row("Stretch", strain.stretch(), Amounts::percent));
      rows.add(row("Compression", strain.compression(), Amounts::percent));
      if (findings.material().strain().hasGrain()) {
        rows.add(row("Along the grain", strain.alongGrain(), Amounts::percent));
        rows.add(row("Across the grain", strain.acrossGrain(), Amounts::percent));
      }
      rows.add(row("Area change", strain.areaChange(), Amounts::percent));
      rows.add(row("Edge-length error", strain.edgeLength(), Amounts::percent));
    }
    rows.add(row("Scan to result", measures.deviation(), Amounts::length));
    rows.add(row("Result to scan", measures.overhang(), Amounts::length));
    return Table.of("In figures", List.of("Measure", "Typical (rms)", "99% within", "Worst"), rows)
        .noting(
            "Distance is measured both ways: from the scan it finds what the result misses, and"
                + " from the result what it adds.");
  }

  private static Table lengths(Findings findings) {
    ScanMatch match = findings.measures().match();
    List<List<Cell>> rows = new ArrayList<>();
    for (LengthError line :
        Stream.concat(match.shortest().stream(), match.longest().stream()).distinct().toList()) {
      rows.add(
          List.of(
              Cell.words(line.alongGrain() ? "Along the grain" : "Across the grain"),
              Cell.number(Amounts.length(line.length())),
              Cell.value(
                  Amounts.length(Math.abs(line.excess()))
                      + (line.excess() < 0 ? " shorter (" : " longer (")
                      + Amounts.percent(Math.abs(line.excess()) / line.length())
                      + ")"),
              Cell.value(
                  SpotsSection.onPiece(findings, line.middle())
                      + Amounts.place(findings.measures().diagonal(), line.middle().formed()))));
    }
    return Table.of(
            "The pattern against a tape laid on the scan",
            List.of("Line", "Length", "The pattern is", "Through, in the scan, mm"),
            rows)
        .noting(
            "The two extremes among straight lines across the pattern. The length that the scan's noise adds is taken off.");
  }

  private static List<Cell> row(String name, Spread spread, DoubleFunction<String> text) {
    return List.of(
        Cell.words(name),
        Cell.number(text.apply(spread.rms())),
        Cell.number(text.apply(spread.p99())),
        Cell.number(text.apply(spread.max())));
  }
}
