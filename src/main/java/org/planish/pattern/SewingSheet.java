package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.planish.piece.Result;
import org.planish.support.Words;

/**
 * What a person needs beside the pattern to sew it up or to assemble it, in words for a page.
 *
 * @param rows the cutting list, with one row for a pair
 * @param material whole sentences on how much is needed
 * @param steps in an order that can be worked
 */
public record SewingSheet(
    Joining joining, String sizeHeading, List<Row> rows, List<String> material, List<Step> steps) {
  /** The width of most cloth and vinyl for upholstery, in mm. */
  private static final double USUAL_ROLL = 1400;

  /** The room between two pieces that are cut by hand, in mm. */
  private static final double SHEARS = 5;

  private static final double FOOT = 304.8;

  /**
   * One kind of piece.
   *
   * @param piece the index of the first one in the result
   * @param size as cut, along the grain and across it
   */
  public record Row(int piece, String names, String cut, String size) {}

  /**
   * What is done in one go, such as the seams of one line.
   *
   * @param seams their numbers; empty if the step joins nothing
   * @param length in mm; zero if it has none
   */
  public record Step(String seams, String words, String allowance, double length) {}

  /** Empty unless there are pieces to join. */
  public static Optional<SewingSheet> of(Result result, Pattern pattern) {
    Joining joining = pattern.blanks().get(0).cutting().joining();
    if (joining == Joining.NONE) {
      return Optional.empty();
    }
    List<Row> rows = new ArrayList<>();
    for (Blank blank : pattern.originals()) {
      Cutting cutting = blank.cutting();
      if (cutting.role() == Cutting.Role.FIRST) {
        boolean half = !pattern.onStock() && !blank.lines(Operation.MIRROR).isEmpty();
        rows.add(
            new Row(
                cutting.piece(),
                blank.title() + (cutting.isPaired() ? ", " + cutting.mirror() : ""),
                cutting.words() + (half ? cutting.halfWords() : ""),
                size(blank.size())));
      }
    }
    return Optional.of(
        new SewingSheet(
            joining,
            pattern.blanks().get(0).lines(Operation.GRAIN).isEmpty()
                ? "Size as cut"
                : "Along × across the grain",
            rows,
            material(pattern, joining),
            SewingSteps.of(result, pattern, joining)));
  }

  public String title() {
    return joining == Joining.SEWN ? "Sewing sheet" : "Assembly sheet";
  }

  /** The heading of the steps. */
  public String order() {
    return joining == Joining.SEWN ? "Order of sewing" : "Order of assembly";
  }

  /** Whole sentences on what holds for all steps. */
  public String method() {
    if (steps.stream().allMatch(step -> step.seams().isEmpty())) {
      return "";
    }
    return joining == Joining.SEWN
        ? "Lay the pieces face to face, sew line on sew line, and match their numbers and notches."
        : "Bring together the edges with the same number, and match their marks. Tack all seams"
            + " before you finish any.";
  }

  private static String size(Bounds bounds) {
    return (long) Math.ceil(bounds.width()) + " × " + (long) Math.ceil(bounds.height()) + " mm";
  }

  private static List<String> material(Pattern pattern, Joining joining) {
    List<Blank> blanks =
        pattern.originals().stream()
            .flatMap(blank -> Collections.nCopies(blank.cutting().quantity(), blank).stream())
            .toList();
    double area = blanks.stream().mapToDouble(Blank::area).sum();
    String net =
        "As cut, that is "
            + Words.count(blanks.size(), "piece")
            + " and "
            + Words.number(area / 1e6)
            + " m² ("
            + Words.number(area / FOOT / FOOT)
            + " sq ft), without waste.";
    if (pattern.onStock()) {
      return List.of(net, layout(pattern));
    }
    List<Bounds> sizes = blanks.stream().map(Blank::size).toList();
    if (joining != Joining.SEWN || sizes.stream().anyMatch(size -> size.height() > USUAL_ROLL)) {
      return List.of(net, "Give --sheet or --roll for a layout and the amount to buy.");
    }
    return List.of(
        net,
        "It can be cut from "
            + (long) (10 * Math.ceil(lengthInRows(sizes) / 10))
            + " mm of a roll that is "
            + (long) USUAL_ROLL
            + " mm wide. Give --roll or --sheet for a close layout on your own stock.");
  }

  /** The length of roll that rectangles take in rows across it, the longest first. */
  private static double lengthInRows(List<Bounds> sizes) {
    List<Double> rooms = new ArrayList<>();
    double length = -SHEARS;
    for (Bounds size :
        sizes.stream().sorted(Comparator.comparingDouble(Bounds::width).reversed()).toList()) {
      int row = 0;
      while (row < rooms.size() && rooms.get(row) < size.height()) {
        row++;
      }
      if (row == rooms.size()) {
        rooms.add(USUAL_ROLL);
        length += size.width() + SHEARS;
      }
      rooms.set(row, rooms.get(row) - size.height() - SHEARS);
    }
    return length;
  }

  private static String layout(Pattern pattern) {
    String stock =
        pattern.sheets().stream()
            .collect(
                Collectors.groupingBy(SewingSheet::size, LinkedHashMap::new, Collectors.counting()))
            .entrySet()
            .stream()
            .map(
                kind ->
                    (kind.getValue() == 1 ? "" : kind.getValue() + " sheets of ") + kind.getKey())
            .collect(Collectors.joining(" and "));
    return "The layout takes "
        + (pattern.hides().isEmpty() ? stock : pattern.hideNames())
        + ", and uses "
        + Math.round(100 * pattern.materialYield())
        + "% of it.";
  }
}
