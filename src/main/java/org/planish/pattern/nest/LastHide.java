package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.pattern.nest.Nester.Item;
import org.planish.pattern.nest.Nester.Search;
import org.planish.pattern.nest.Nester.Spot;
import org.planish.pattern.nest.Nester.Supply;
import org.planish.spline.Trim;
import org.planish.support.Progress;

/** Spares a large hide when an offcut holds what was left for it. */
public final class LastHide {
  private static final int MOST_TRIES = 4;

  /** The share of the order's effort that each try takes. */
  private static final double EFFORT = 0.1;

  /** A hide is not tried that would have to be fuller than this. */
  private static final double FULLEST = 0.75;

  /** A hide of nearly the same size is not worth a layout that was searched for less long. */
  private static final double SMALLER = 0.95;

  private LastHide() {}

  /**
   * The spots, with the items of the last bin in a smaller one if such is found.
   *
   * @param supply largest first
   */
  public static List<Spot> smallest(
      List<Item> items, List<Spot> spots, Supply supply, double spacing, Search search) {
    if (spots.stream().anyMatch(spot -> spot.bin() < 0)) {
      return spots;
    }
    int last = spots.stream().mapToInt(Spot::bin).max().orElseThrow();
    List<Integer> numbers =
        IntStream.range(0, spots.size()).filter(i -> spots.get(i).bin() == last).boxed().toList();
    List<Item> moving = numbers.stream().map(items::get).toList();
    double area = moving.stream().mapToDouble(item -> new Trim(item.loops()).area()).sum();
    Search brief = new Search(EFFORT * search.effort(), Progress.NONE, search.stop());
    List<Bin> bins = supply.bins();
    List<Spot> best = spots;
    // Bisects among the smaller bins, which are the likelier to fail the smaller they are.
    int holding = last;
    int failing = (int) bins.stream().filter(bin -> FULLEST * bin.area >= area).count();
    for (int i = 0; i < MOST_TRIES && failing - holding > 1 && !search.stop().getAsBoolean(); i++) {
      int tried = (holding + failing) / 2;
      List<Spot> found =
          Nester.nest(moving, new Supply(List.of(bins.get(tried)), false), spacing, brief);
      if (found.stream().anyMatch(spot -> spot.bin() < 0)) {
        failing = tried;
        continue;
      }
      holding = tried;
      if (bins.get(tried).area < SMALLER * bins.get(last).area) {
        best = new ArrayList<>(spots);
        for (int k = 0; k < numbers.size(); k++) {
          best.set(numbers.get(k), new Spot(tried, found.get(k).turn(), found.get(k).shift()));
        }
      }
    }
    return best;
  }
}
