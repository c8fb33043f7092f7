package org.planish.report.page;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.pattern.shop.ShopPart;
import org.planish.pattern.shop.ShopTable;
import org.planish.report.Findings;
import org.planish.report.figure.FieldFigures;
import org.planish.report.figure.ShopFigure;
import org.planish.report.scene.Scene;

/** What the press brake's operator needs: each blank with its dimensions, bends and holes. */
final class ShopSection {
  /** The PDF has the drawings of any further parts. */
  private static final int MOST_PARTS = 8;

  private ShopSection() {}

  static Section of(Scene scene) {
    Findings findings = scene.findings();
    List<ShopPart> parts = ShopPart.of(findings.result(), findings.pattern().mirrored());
    Section section =
        Section.empty(
            "shop",
            "Shop drawing",
            "The sheet is "
                + ShopPart.millimetres(parts.get(0).thickness())
                + " mm thick."
                + (parts.size() > MOST_PARTS
                    ? " The PDF has the drawings of all " + parts.size() + " pieces."
                    : ""));
    for (int i = 0; i < Math.min(MOST_PARTS, parts.size()); i++) {
      ShopPart part = parts.get(i);
      String whose = parts.size() == 1 ? "" : " of " + part.name();
      String name = "shop-drawing" + (parts.size() == 1 ? "" : "-" + (i + 1));
      section =
          section
              .with(ShopFigure.of(part, name, "The blank" + whose))
              .with(table(ShopTable.bends(part), whose, "bends.csv"))
              .with(table(ShopTable.holes(part), whose, "holes.csv"));
    }
    return section.with(FieldFigures.deviationOnPattern(scene));
  }

  private static Table table(ShopTable table, String whose, String file) {
    List<List<Table.Cell>> rows = new ArrayList<>();
    for (List<String> row : table.rows().stream().limit(Table.MOST_ROWS).toList()) {
      rows.add(
          IntStream.range(0, row.size())
              .mapToObj(i -> i < 2 ? Table.Cell.words(row.get(i)) : Table.Cell.number(row.get(i)))
              .toList());
    }
    return Table.of(table.title() + whose, table.columns(), rows)
        .noting(table.note() + PatternSection.rest(table.rows().size(), file));
  }
}
