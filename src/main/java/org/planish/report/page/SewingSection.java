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
              Cell.number(Amounts.length(step.length()))));
    }
    double length = sheet.steps().stream().mapToDouble(SewingSheet.Step::length).sum();
    return Section.empty("sewing", "Sewing sheet", "")
        .with(PiecesFigure.of(scene))
        .with(
            Table.of("Cutting list", List.of("Piece", "Quantity", "Size as cut"), cuts)
                .noting(String.join(" ", sheet.material())))
        .with(
            Table.of("Order of sewing", List.of("Step", "Seams", "What to do", "Length"), steps)
                .noting(
                    "That is "
                        + Amounts.run(length)
                        + " of seam. Lay the pieces face to face, and match their numbers and notches."));
  }
}
