package org.planish.report.page;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.piece.measure.LimitSpots;
import org.planish.piece.measure.Spot;
import org.planish.report.Findings;
import org.planish.report.figure.FieldFigures;
import org.planish.report.page.Table.Cell;
import org.planish.report.scene.Scene;

/** The ten worst spots, for strain and for distance. */
final class SpotsSection {
  private SpotsSection() {}

  static Section of(Scene scene) {
    Findings findings = scene.findings();
    Section section = Section.empty("spots", "Worst spots", "");
    if (!findings.isExact()) {
      section = section.with(FieldFigures.strain(scene)).with(strain(findings));
    }
    return section.with(FieldFigures.deviation(scene)).with(deviation(findings));
  }

  static String kindOf(Spot strain) {
    return strain.value() > 0 ? "Stretch" : "Compression";
  }

  private static Table strain(Findings findings) {
    List<List<Cell>> rows = new ArrayList<>();
    List<LimitSpots.Cost> costs = findings.limitCosts();
    for (Spot spot : findings.strainSpots()) {
      boolean over = FieldFigures.isOverStrained(findings, spot);
      Blank blank = findings.pattern().blanks().get(spot.piece());
      Bounds bounds = blank.bounds();
      Vec2 at =
          blank.placement().apply(spot.flat()).minus(new Vec2(bounds.left(), bounds.bottom()));
      String place = Amounts.place(findings.measures().diagonal(), at.x(), at.y());
      rows.add(
          List.of(
              Cell.pin(FieldFigures.strainTag(rows.size()), over),
              Cell.words(kindOf(spot)),
              Cell.number(
                  costs.isEmpty()
                      ? Amounts.percent(Math.abs(spot.value()))
                      : Amounts.length(costs.get(rows.size()).distance()),
                  over),
              Cell.value(onPiece(findings, spot) + place)));
    }
    String order =
        !costs.isEmpty()
            ? "The sheet has reached its limit at these places, and so cannot come closer to the scan. A dart, a seam or a softer material helps most at the first. "
            : findings.weighsStrains() ? "Those nearest their limit come first. " : "";
    return (costs.isEmpty()
            ? Table.of("Most strained", List.of("Spot", "Kind", "Strain", "On the blank, mm"), rows)
            : Table.of(
                "Where the limit costs most",
                List.of("Spot", "Limit on", "Off the scan", "On the blank, mm"),
                rows))
        .noting(
            order
                + "Places are measured right, then up, from the blank's leftmost and lowest points in the pattern.");
  }

  private static Table deviation(Findings findings) {
    List<List<Cell>> rows = new ArrayList<>();
    for (Spot spot : findings.measures().deviationSpots()) {
      boolean over = FieldFigures.isTooFar(findings, spot);
      String place = Amounts.place(findings.measures().diagonal(), spot.formed());
      rows.add(
          List.of(
              Cell.pin(FieldFigures.deviationTag(rows.size()), over),
              Cell.words(spot.value() > 0 ? "Proud" : "Sunk"),
              Cell.number(Amounts.length(Math.abs(spot.value())), over),
              Cell.value(onPiece(findings, spot) + place)));
    }
    return Table.of(
            "Furthest from the scan", List.of("Spot", "Lies", "By", "In the scan, mm"), rows)
        .noting(
            "Proud: the made shape stands out from the scan on the face side. Sunk: it lies behind.");
  }

  static String onPiece(Findings findings, Spot spot) {
    return findings.pieces().size() == 1
        ? ""
        : "on " + findings.pieces().get(spot.piece()).name() + " at ";
  }
}
