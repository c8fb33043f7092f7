package org.planish.pattern;

import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.support.InputException;

/**
 * What the pieces are cut from, in mm. The grain runs along the length, which is the drawing's x.
 *
 * @param length infinite for a roll
 * @param hides in the order of their use; the width and length are then those of the largest ones.
 *     None for sheets and rolls
 */
public record Stock(double width, double length, List<Hide> hides) {
  static final double MOST_OVERHANG = 0.01;

  public Stock {
    if (!(width > 0 && length > 0 && Double.isFinite(width))) {
      throw new IllegalArgumentException("stock needs a width and a length");
    }
    hides = List.copyOf(hides);
  }

  public Stock(double width, double length) {
    this(width, length, List.of());
  }

  /**
   * Hides or offcuts. Those with the most sound area are used first, so that few are cut into.
   *
   * @throws InputException when none has any sound area
   */
  public static Stock of(List<Hide> hides) {
    List<Double> areas = hides.stream().map(hide -> hide.sound().getArea()).toList();
    List<Hide> sorted =
        IntStream.range(0, hides.size())
            .boxed()
            .filter(i -> areas.get(i) > 0)
            .sorted(Comparator.comparingDouble(i -> -areas.get(i)))
            .map(hides::get)
            .toList();
    if (sorted.isEmpty()) {
      throw new InputException("--hides", "flaws cover all the hides", "Check the layer FLAW.");
    }
    return new Stock(
        sorted.stream().mapToDouble(hide -> hide.bounds().height()).max().orElseThrow(),
        sorted.stream().mapToDouble(hide -> hide.bounds().width()).max().orElseThrow(),
        sorted);
  }

  /** A sheet, with its grain along the longer side. */
  public static Stock sheet(double side, double otherSide) {
    return new Stock(Math.min(side, otherSide), Math.max(side, otherSide));
  }

  public static Stock roll(double width) {
    return new Stock(width, Double.POSITIVE_INFINITY);
  }

  /** By how much a blank may be too large and still count as fitting: a cut line's own accuracy. */
  public double overhang() {
    return Math.min(MOST_OVERHANG, 1e-4 * width);
  }

  public boolean isRoll() {
    return Double.isInfinite(length);
  }
}
