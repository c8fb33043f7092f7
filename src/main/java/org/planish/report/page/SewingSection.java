package org.planish.report.page;

import java.util.ArrayList;
import java.util.List;
import org.planish.pattern.SewingSheet;
import org.planish.report.figure.PiecesFigure;
import org.planish.report.page.Table.Cell;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;

/** The sewing sheet: the whole with its named pieces, what to cut, and in which order to sew. */
final class SewingSection {
  private SewingSection() {}

  static Section of(Scene scene, SewingSheet sheet) {
    List<List<Cell>> cuts =
        sheet.rows().stream()
            .map(
                row ->
                    List.of(
                        Cell.coloured(row.names(), Palette.of(scene.findings(), row.piece())),
                        Cell.words(row.cut()),
                        Cell.number(row.size())))
            .toList();
    List<List<Cell>> steps = new ArrayList<>();
    for (SewingSheet.Step step : sheet.steps()) {
      steps.add(
          List.of(
              Cell.words(Integer.toString(steps.size() + 1)),
              Cell.words(step.seams()),
              Cell.words(step.words()),
              Cell.words(step.allowance()),
              Cell.number(step.length() > 0 ? Amounts.length(step.length()) : "")));
    }
    double length =
        sheet.steps().stream()
            .filter(step -> !step.seams().isEmpty())
            .mapToDouble(SewingSheet.Step::length)
            .sum();
    return Section.empty("sewing", sheet.title(), "")
        .with(PiecesFigure.of(scene))
        .with(
            Table.of("Cutting list", List.of("Piece", "Quantity", sheet.sizeHeading()), cuts)
                .noting(String.join(" ", sheet.material())))
        .with(
            Table.of(
                    sheet.order(),
                    List.of("Step", "Seams", "What to do", "Allowance", "Length"),
                    steps)
                .noting(
                    length > 0
                        ? "That is " + Amounts.run(length) + " of seam. " + sheet.method()
                        : ""));
  }
}
