package org.planish.pattern;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import org.planish.pattern.nest.Nester;
import org.planish.pattern.nest.Nester.Spot;
import org.planish.pattern.nest.Turns;
import org.planish.pattern.nest.UsableStock;
import org.planish.support.Parallel;
import org.planish.support.Words;

/** Nests blanks on sheets or a roll, and sets the sheets side by side in one drawing. */
final class StockLayout {
  private final Stock stock;
  private final PatternOptions options;
  private final double margin;

  StockLayout(Stock stock, PatternOptions options) {
    this.stock = stock;
    this.options = options;
    this.margin = options.layout().margin();
  }

  Pattern arrange(List<Blank> blanks, List<String> earlierWarnings) {
    List<Spot> spots = nest(blanks);
    int sheetCount = spots.stream().mapToInt(Spot::sheet).max().orElseThrow() + 1;
    List<Blank> onSheets = new ArrayList<>();
    List<Bounds> frames = new ArrayList<>();
    List<Blank> tooLarge = new ArrayList<>();
    double usedLength = 0;
    for (int i = 0; i < blanks.size(); i++) {
      Spot spot = spots.get(i);
      if (spot.sheet() == Spot.TOO_LARGE) {
        Blank alone = blanks.get(i).atOrigin();
        onSheets.add(alone.placed(sheetCount + tooLarge.size(), Placement.shift(margin, margin)));
        tooLarge.add(alone);
      } else {
        Placement place = new Placement(false, spot.turn(), spot.shift());
        onSheets.add(
            blanks.get(i).placed(spot.sheet(), place.then(Placement.shift(margin, margin))));
        usedLength = Math.max(usedLength, onSheets.get(i).bounds().right() + margin);
      }
    }
    for (int sheet = 0; sheet < sheetCount; sheet++) {
      frames.add(new Bounds(0, 0, stock.isRoll() ? usedLength : stock.length(), stock.width()));
    }
    tooLarge.forEach(blank -> frames.add(blank.bounds().grown(margin)));
    List<Bounds> sheets = Rows.slots(frames, stock.width() / 20);
    List<Blank> placed =
        Parallel.map(
            blanks.size(),
            i -> {
              Blank blank = onSheets.get(i);
              Bounds sheet = sheets.get(blank.sheet());
              return blank.placed(blank.sheet(), Placement.shift(sheet.left(), sheet.bottom()));
            });
    List<String> warnings = new ArrayList<>(earlierWarnings);
    if (!tooLarge.isEmpty()) {
      warnings.add(warning(tooLarge));
    }
    List<String> names = tooLarge.stream().map(Blank::name).toList();
    return new Pattern(placed, sheets, true, options.mirror(), names, warnings);
  }

  private List<Spot> nest(List<Blank> blanks) {
    UsableStock bed =
        new UsableStock(
            stock.length() - 2 * margin + stock.overhang(),
            stock.width() - 2 * margin + stock.overhang(),
            options.layout().spacing());
    Turns turns =
        switch (options.layout().grain()) {
          case NONE -> Turns.ANY;
          case TWO_WAY -> Turns.HALF;
          case ONE_WAY -> Turns.NONE;
        };
    return Nester.nest(blanks.stream().map(Blank::cutLoops).toList(), bed, turns);
  }

  /** Fine enough to show why a blank that all but fits does not. */
  private static String hundredths(double millimetres) {
    return BigDecimal.valueOf(Math.round(100 * millimetres), 2).stripTrailingZeros().toPlainString()
        + " mm";
  }

  private String warning(List<Blank> tooLarge) {
    Bounds first = tooLarge.get(0).bounds();
    return "The stock is too small for "
        + Words.count(tooLarge.size(), "blank")
        + ": "
        + tooLarge.get(0).name()
        + " is "
        + hundredths(first.width())
        + " by "
        + hundredths(first.height())
        + (options.layout().grain() == Grain.NONE ? "" : ", and must follow the grain")
        + ". Such blanks are drawn on larger sheets of their own. Use larger stock or more pieces.";
  }
}
