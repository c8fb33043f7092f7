package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Vec2;
import org.planish.piece.measure.SeamMeasures;
import org.planish.spline.Trim;
import org.planish.support.Words;

/**
 * All blanks in one drawing, 1:1 in mm with y up. The sheets lie side by side in it, the first with
 * its corner at the origin.
 *
 * @param blanks in the order of the result's pieces; on stock, further copies follow
 * @param sheets the stock that is used; a roll is one sheet, as long as it has to be
 * @param onStock false when no stock was given, and the one sheet only bounds the blanks
 * @param mirrored whether the pieces are seen from the back
 * @param tooLarge the names of blanks that the stock cannot hold; each has a larger sheet to itself
 * @param warnings whole sentences for the user
 * @param hides one for each of the first sheets, which is then the box round it; the other sheets
 *     are rectangles
 */
public record Pattern(
    List<Blank> blanks,
    List<Bounds> sheets,
    boolean onStock,
    boolean mirrored,
    List<String> tooLarge,
    List<String> warnings,
    List<Hide> hides) {
  public Pattern {
    blanks = List.copyOf(blanks);
    sheets = List.copyOf(sheets);
    tooLarge = List.copyOf(tooLarge);
    warnings = List.copyOf(warnings);
    hides = List.copyOf(hides);
  }

  /** A pattern on rectangles. */
  public Pattern(
      List<Blank> blanks,
      List<Bounds> sheets,
      boolean onStock,
      boolean mirrored,
      List<String> tooLarge,
      List<String> warnings) {
    this(blanks, sheets, onStock, mirrored, tooLarge, warnings, List.of());
  }

  /** This pattern with further warnings. */
  public Pattern warning(List<String> more) {
    return new Pattern(
        blanks,
        sheets,
        onStock,
        mirrored,
        tooLarge,
        Stream.concat(warnings.stream(), more.stream()).toList(),
        hides);
  }

  /** The same lines, said to be seen from the back. */
  public Pattern fromTheBack() {
    return new Pattern(blanks, sheets, onStock, true, tooLarge, warnings, hides);
  }

  /** The area of the stock that is used. */
  public double stockArea() {
    return IntStream.range(0, sheets.size())
        .mapToDouble(i -> i < hides.size() ? hides.get(i).area() : sheets.get(i).area())
        .sum();
  }

  /** The material of a sheet: its hide, or else a rectangle without a name. */
  public Hide material(int sheet) {
    return sheet < hides.size()
        ? hides.get(sheet)
        : new Hide("", List.of(sheets.get(sheet).corners()), List.of());
  }

  /** Such as "2 hides (hide 4, hide 1)". */
  public String hideNames() {
    return Words.count(hides.size(), "hide")
        + hides.stream().map(Hide::name).collect(Collectors.joining(", ", " (", ")"));
  }

  /** The edges of the stock, and of its holes and flaws. */
  public List<Line> stockLines() {
    return IntStream.range(0, sheets.size())
        .mapToObj(this::material)
        .flatMap(sheet -> sheet.lines().stream())
        .toList();
  }

  /** One blank for each piece, without further copies. */
  public List<Blank> originals() {
    return blanks.stream().filter(blank -> blank.cutting().role() != Cutting.Role.COPY).toList();
  }

  /** The measures of the seam with an index, with the lengths that ease has given its sides. */
  public SeamMeasures asCut(int seam, SeamMeasures solved) {
    double[] lengths = {solved.firstLength(), solved.secondLength()};
    blanks.stream()
        .flatMap(blank -> blank.cutting().edges().stream())
        .filter(edge -> edge.seam() == seam && edge.ease() > 0)
        .forEach(edge -> lengths[edge.first() ? 0 : 1] = edge.length());
    return new SeamMeasures(solved.number(), solved.gap(), lengths[0], lengths[1]);
  }

  /** Other blanks in the same places, which are no layout for cutting. */
  Pattern asTemplates(List<Blank> others) {
    List<Bounds> frames =
        onStock || others.size() == blanks.size()
            ? sheets
            : List.of(others.stream().map(Blank::bounds).reduce(Bounds::union).orElseThrow());
    return new Pattern(others, frames, false, mirrored, tooLarge, warnings);
  }

  /** The extent of the whole drawing. */
  public Bounds bounds() {
    return sheets.stream().reduce(Bounds::union).orElseThrow();
  }

  /** The extent of the blanks alone. */
  public Bounds aroundBlanks() {
    return blanks.stream().map(Blank::bounds).reduce(Bounds::union).orElseThrow();
  }

  /** The share of the sheets' area that the blanks take, from 0 to 1. */
  public double materialYield() {
    return blanks.stream().mapToDouble(Blank::area).sum() / stockArea();
  }

  /**
   * The blanks, with one that lies in another's hole before it: it would drop out with the hole.
   */
  public List<Blank> inCuttingOrder() {
    List<Trim> holes =
        blanks.stream()
            .flatMap(blank -> blank.cutLoops().stream().skip(1))
            .map(hole -> new Trim(List.of(hole)))
            .toList();
    List<Bounds> boxes = holes.stream().map(hole -> Bounds.around(hole.outline())).toList();
    int[] depths = new int[blanks.size()];
    for (int i = 0; i < depths.length && onStock && !holes.isEmpty(); i++) {
      // A point of the outline could lie on the hole's edge, where there is no spacing.
      Vec2 inside = new FlatRegion(blanks.get(i).cutLoops()).roomySpot();
      Bounds spot = new Bounds(inside.x(), inside.y(), inside.x(), inside.y());
      for (int hole = 0; hole < holes.size(); hole++) {
        depths[i] +=
            boxes.get(hole).meets(spot) && holes.get(hole).contains(inside.x(), inside.y()) ? 1 : 0;
      }
    }
    return IntStream.range(0, depths.length)
        .boxed()
        .sorted(Comparator.comparingInt(i -> -depths[i]))
        .map(blanks::get)
        .toList();
  }

  /** One blank as a pattern of its own, with its grain along x. */
  public Pattern only(int blank) {
    Blank alone = blanks.get(blank).alongGrain();
    return new Pattern(
        List.of(alone), List.of(alone.bounds()), false, mirrored, List.of(), List.of());
  }

  /** The same for a picture, with hides that lie far apart drawn together. */
  public Pattern closeTogether() {
    if (hides.isEmpty()) {
      return this;
    }
    List<Bounds> slots = Rows.slots(sheets, sheets.get(0).height() / 20);
    IntFunction<Placement> move =
        i ->
            Placement.shift(
                slots.get(i).left() - sheets.get(i).left(),
                slots.get(i).bottom() - sheets.get(i).bottom());
    return new Pattern(
        blanks.stream()
            .map(blank -> blank.placed(blank.sheet(), move.apply(blank.sheet())))
            .toList(),
        slots,
        onStock,
        mirrored,
        tooLarge,
        warnings,
        IntStream.range(0, hides.size())
            .mapToObj(i -> hides.get(i).placed(move.apply(i)))
            .toList());
  }

  /** Each sheet as a pattern of its own, with its corner at the origin. */
  public List<Pattern> bySheet() {
    List<List<Blank>> onSheets = new ArrayList<>();
    sheets.forEach(sheet -> onSheets.add(new ArrayList<>()));
    for (Blank blank : blanks) {
      Bounds frame = sheets.get(blank.sheet());
      Placement home = Placement.shift(-frame.left(), -frame.bottom());
      onSheets.get(blank.sheet()).add(blank.placed(0, home));
    }
    List<Pattern> patterns = new ArrayList<>();
    for (int i = 0; i < sheets.size(); i++) {
      List<Bounds> frame = List.of(new Bounds(0, 0, sheets.get(i).width(), sheets.get(i).height()));
      Placement home = Placement.shift(-sheets.get(i).left(), -sheets.get(i).bottom());
      List<Hide> hide = i < hides.size() ? List.of(hides.get(i).placed(home)) : List.of();
      patterns.add(
          new Pattern(onSheets.get(i), frame, onStock, mirrored, List.of(), List.of(), hide));
    }
    return patterns;
  }
}
