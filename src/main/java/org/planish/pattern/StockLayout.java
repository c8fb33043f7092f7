package org.planish.pattern;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.planish.pattern.nest.Bin;
import org.planish.pattern.nest.Nester;
import org.planish.pattern.nest.Nester.Item;
import org.planish.pattern.nest.Nester.Search;
import org.planish.pattern.nest.Nester.Spot;
import org.planish.pattern.nest.Nester.Supply;
import org.planish.pattern.nest.Turns;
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

  Supply supply() {
    return new Supply(
        List.of(Bin.rectangle(stock.length(), stock.width(), margin, stock.overhang())), true);
  }

  /** How a grain lets a blank turn, when it may lean from the grain by the tilt. */
  static Turns turns(Grain grain, double tilt) {
    return switch (grain) {
      case NONE -> Turns.ANY;
      case TWO_WAY -> new Turns(2, tilt);
      case ONE_WAY -> new Turns(1, tilt);
    };
  }

  /** The bins that hold a blank, in order. The search may have emptied one between them. */
  static List<Integer> usedBins(List<Spot> spots) {
    return spots.stream().map(Spot::bin).filter(bin -> bin >= 0).distinct().sorted().toList();
  }

  /** A quick layout. */
  Pattern arrange(List<Blank> blanks, List<String> earlierWarnings) {
    Turns turns = turns(options.layout().grain(), 0);
    List<Item> items = blanks.stream().map(blank -> new Item(blank.cutLoops(), turns)).toList();
    return drawn(
        blanks,
        Nester.nest(items, supply(), options.layout().spacing(), Search.QUICK),
        earlierWarnings);
  }

  Pattern drawn(List<Blank> blanks, List<Spot> spots, List<String> earlierWarnings) {
    List<Integer> used = usedBins(spots);
    int sheetCount = used.size();
    List<Blank> onSheets = new ArrayList<>();
    List<Bounds> frames = new ArrayList<>();
    List<Blank> tooLarge = new ArrayList<>();
    double usedLength = 0;
    for (int i = 0; i < blanks.size(); i++) {
      Spot spot = spots.get(i);
      if (spot.bin() == Spot.TOO_LARGE) {
        Blank alone = blanks.get(i).atOrigin();
        onSheets.add(alone.placed(sheetCount + tooLarge.size(), Placement.shift(margin, margin)));
        tooLarge.add(alone);
      } else {
        Placement place = new Placement(false, spot.turn(), spot.shift());
        onSheets.add(blanks.get(i).placed(Collections.binarySearch(used, spot.bin()), place));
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

  /** Fine enough to show why a blank that all but fits does not. */
  static String hundredths(double millimetres) {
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
