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

/**
 * Nests blanks on stock, in one drawing: hides stay where they lie, and sheets are set side by
 * side. Every layout has passed the {@link LayoutCheck}.
 */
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
    List<Hide> hides = stock.hides();
    if (!hides.isEmpty()) {
      return new Supply(
          Parallel.map(hides.size(), i -> Bin.region(hides.get(i).sound(), margin)), false);
    }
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
  private static List<Integer> usedBins(List<Spot> spots) {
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

  /** A blank that found no place gets a sheet of its own, after the stock. */
  Pattern drawn(List<Blank> blanks, List<Spot> spots, List<String> earlierWarnings) {
    List<Integer> used = usedBins(spots);
    List<Blank> onSheets = new ArrayList<>();
    List<Blank> leftOver = new ArrayList<>();
    double usedLength = 0;
    for (int i = 0; i < blanks.size(); i++) {
      Spot spot = spots.get(i);
      if (spot.bin() < 0) {
        Blank alone = blanks.get(i).atOrigin();
        onSheets.add(alone.placed(used.size() + leftOver.size(), Placement.shift(margin, margin)));
        leftOver.add(alone);
      } else {
        Placement place = new Placement(false, spot.turn(), spot.shift());
        onSheets.add(blanks.get(i).placed(Collections.binarySearch(used, spot.bin()), place));
        usedLength = Math.max(usedLength, onSheets.get(i).bounds().right() + margin);
      }
    }
    List<Hide> hides = new ArrayList<>();
    List<Bounds> frames = new ArrayList<>();
    for (int bin : used) {
      if (stock.hides().isEmpty()) {
        frames.add(new Bounds(0, 0, stock.isRoll() ? usedLength : stock.length(), stock.width()));
      } else {
        hides.add(stock.hides().get(bin));
      }
    }
    leftOver.forEach(blank -> frames.add(blank.bounds().grown(margin)));
    List<Bounds> sheets = new ArrayList<>(hides.stream().map(Hide::bounds).toList());
    sheets.addAll(slots(frames));
    List<Blank> placed =
        Parallel.map(
            blanks.size(),
            i -> {
              Blank blank = onSheets.get(i);
              Bounds sheet = sheets.get(blank.sheet());
              return blank.sheet() < hides.size()
                  ? blank
                  : blank.placed(blank.sheet(), Placement.shift(sheet.left(), sheet.bottom()));
            });
    List<String> warnings = new ArrayList<>(earlierWarnings);
    if (!leftOver.isEmpty()) {
      warnings.add(warning(leftOver));
    }
    List<String> names = leftOver.stream().map(Blank::name).toList();
    Pattern layout = new Pattern(placed, sheets, true, options.mirror(), names, warnings, hides);
    List<String> faults = LayoutCheck.faults(layout, options.layout().spacing(), margin);
    if (!faults.isEmpty()) {
      throw new IllegalStateException("the layout failed its check: " + faults.get(0));
    }
    return layout;
  }

  /** Places for rectangles, to the right of any hides. */
  private List<Bounds> slots(List<Bounds> frames) {
    double gap = Math.max(stock.width() / 20, options.layout().spacing());
    double start =
        stock.hides().stream().mapToDouble(hide -> hide.bounds().right() + gap).max().orElse(0);
    return Rows.slots(frames, gap).stream()
        .map(
            slot ->
                new Bounds(start + slot.left(), slot.bottom(), start + slot.right(), slot.top()))
        .toList();
  }

  /** Fine enough to show why a blank that all but fits does not. */
  static String hundredths(double millimetres) {
    return BigDecimal.valueOf(Math.round(100 * millimetres), 2).stripTrailingZeros().toPlainString()
        + " mm";
  }

  private String warning(List<Blank> tooLarge) {
    Bounds first = tooLarge.get(0).bounds();
    return (stock.hides().isEmpty() ? "The stock is too small for " : "The hides have no room for ")
        + Words.count(tooLarge.size(), "blank")
        + ": "
        + tooLarge.get(0).name()
        + " is "
        + hundredths(first.width())
        + " by "
        + hundredths(first.height())
        + (options.layout().grain() == Grain.NONE ? "" : ", and must follow the grain")
        + (stock.hides().isEmpty()
            ? ". Such blanks are drawn on larger sheets of their own. Use larger stock or more pieces."
            : ". Such blanks are drawn beside the hides. Add a hide, or use more pieces.");
  }
}
