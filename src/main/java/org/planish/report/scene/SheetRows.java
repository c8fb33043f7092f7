package org.planish.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Pattern;
import org.planish.pattern.Placement;

/** Sets a pattern's sheets in rows, since one long row of them would be too thin to read. */
final class SheetRows {
  private static final double ASPECT = 1.6;

  private SheetRows() {}

  static Pattern of(Pattern pattern) {
    if (pattern.sheets().size() < 3) {
      return pattern;
    }
    double gap = 0.08 * pattern.sheets().stream().mapToDouble(Bounds::height).min().orElse(0);
    double area = pattern.sheets().stream().mapToDouble(sheet -> sheet.grown(gap).area()).sum();
    double rowLength = Math.sqrt(ASPECT * area);
    List<Bounds> sheets = new ArrayList<>();
    List<Placement> moves = new ArrayList<>();
    double left = 0;
    double top = 0;
    double rowHeight = 0;
    for (Bounds sheet : pattern.sheets()) {
      if (left > 0 && left + sheet.width() / 2 > rowLength) {
        top -= rowHeight + gap;
        left = 0;
        rowHeight = 0;
      }
      sheets.add(new Bounds(left, top - sheet.height(), left + sheet.width(), top));
      moves.add(Placement.shift(left - sheet.left(), top - sheet.top()));
      left += sheet.width() + gap;
      rowHeight = Math.max(rowHeight, sheet.height());
    }
    List<Blank> blanks =
        pattern.blanks().stream()
            .map(blank -> blank.placed(blank.sheet(), moves.get(blank.sheet())))
            .toList();
    return new Pattern(
        blanks,
        sheets,
        pattern.onStock(),
        pattern.mirrored(),
        pattern.tooLarge(),
        pattern.warnings());
  }
}
