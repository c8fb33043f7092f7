package org.planish.pattern;

import java.util.List;
import java.util.stream.IntStream;
import org.planish.pattern.nest.LastHide;
import org.planish.pattern.nest.Nester;
import org.planish.pattern.nest.Nester.Item;
import org.planish.pattern.nest.Nester.Search;
import org.planish.pattern.nest.Nester.Spot;
import org.planish.pattern.nest.Nester.Supply;
import org.planish.support.InputException;
import org.planish.support.Parallel;
import org.planish.support.Words;

/**
 * Everything that is to be cut from one stock, and the rules for laying it out. A layout holds all
 * of it, in its order, and has passed the {@link LayoutCheck}.
 *
 * @param entries one for each blank to be cut
 * @param tilt by how much a blank may lean from the grain, in radians
 */
public record Order(List<Entry> entries, double spacing, double margin, double tilt) {
  public Order {
    entries = List.copyOf(entries);
  }

  /**
   * One blank to be cut.
   *
   * @param blank with its grain along x
   * @param input the file or run that it came from
   * @param place where it is found there, for a message
   * @param copy which of its like it is, from 1
   */
  public record Entry(Blank blank, Grain grain, String input, String place, int copy) {
    /** The same under a longer name, which is also written on the blank. */
    public Entry namedAfter(String job) {
      String name = job + ": " + blank.name();
      List<Label> labels =
          blank.labels().stream()
              .map(label -> label.text().equals(blank.name()) ? label.reading(name) : label)
              .toList();
      Blank named =
          new Blank(
              name,
              blank.sheet(),
              blank.placement(),
              blank.lines(),
              labels,
              blank.bends(),
              blank.cutting());
      return new Entry(named, grain, input, place, copy);
    }
  }

  /**
   * Lays the order out.
   *
   * @throws InputException when a blank is too large for the stock, or the hides run out
   */
  public Pattern on(Stock stock, Search search, List<String> warnings) {
    StockLayout layout =
        new StockLayout(
            stock,
            PatternOptions.DEFAULT.with(
                new PatternOptions.Layout(stock, spacing, margin, Grain.NONE)));
    List<Spot> spots = spots(layout.supply(), search);

    List<Integer> left =
        IntStream.range(0, spots.size()).filter(i -> spots.get(i).bin() < 0).boxed().toList();
    if (!left.isEmpty()) {
      Entry first = entries.get(left.get(0));
      throw new InputException(
          first.place(),
          "the hides ran out: no room was found for "
              + Words.count(left.size(), "piece")
              + ", such as "
              + first.blank().name(),
          "Add a hide, order fewer copies, or search longer with --effort.");
    }
    return onTheGrain(layout.drawn(blanks(), spots, warnings));
  }

  /** How far the blank of a number has been turned in a layout of this order, in radians. */
  public double turn(Pattern layout, int number) {
    return layout.blanks().get(number).placement().turn()
        - entries.get(number).blank().placement().turn();
  }

  private List<Blank> blanks() {
    return entries.stream().map(Entry::blank).toList();
  }

  private List<Spot> spots(Supply supply, Search search) {
    List<Item> items =
        entries.stream()
            .map(e -> new Item(e.blank().cutLoops(), StockLayout.turns(e.grain(), tilt)))
            .toList();
    List<Boolean> fits =
        Parallel.map(
            items.size(), i -> entries.get(i).copy() > 1 || Nester.fits(items.get(i), supply));
    if (fits.contains(false)) {
      throw tooLarge(entries.get(fits.indexOf(false)));
    }
    List<Spot> spots = Nester.nest(items, supply, spacing, search);
    return supply.endless() || search.effort() == 0
        ? spots
        : LastHide.smallest(items, spots, supply, spacing, search);
  }

  private InputException tooLarge(Entry entry) {
    Bounds size = entry.blank().bounds();
    return new InputException(
        entry.place(),
        entry.blank().name()
            + " fits on none of the stock: it is "
            + StockLayout.hundredths(size.width())
            + " by "
            + StockLayout.hundredths(size.height())
            + (entry.grain() == Grain.NONE ? "" : ", and must follow the grain"),
        "Give larger stock"
            + (margin > 0 ? ", a smaller --margin" : "")
            + (entry.grain() == Grain.NONE ? "" : ", or --grain none")
            + ". If that size is wrong, give the drawing's unit with --units.");
  }

  private Pattern onTheGrain(Pattern layout) {
    for (int i = 0; i < entries.size(); i++) {
      if (!StockLayout.turns(entries.get(i).grain(), tilt).allows(turn(layout, i))) {
        throw new IllegalStateException(entries.get(i).blank().name() + " is off the grain");
      }
    }
    return layout;
  }
}
