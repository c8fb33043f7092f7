package org.planish.pattern;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamLine;
import org.planish.support.Words;

/**
 * What a person needs beside the pattern to sew it up, in words for a page.
 *
 * @param rows the cutting list, with one row for a pair
 * @param material whole sentences on how much is needed
 * @param steps in an order that can be sewn
 */
public record SewingSheet(List<Row> rows, List<String> material, List<Step> steps) {
  /** An ease below this many mm is only what the solve left over. */
  private static final double LEAST_EASE = 0.5;

  private static final int MOST_NAMED = 4;

  /**
   * One kind of piece.
   *
   * @param piece the index of the first one in the result
   * @param size as cut, along the grain and across it
   */
  public record Row(int piece, String names, String cut, String size) {}

  /** The seams of one line, which are sewn in one go. */
  public record Step(String seams, String words, double length) {}

  /** Empty unless the pieces are to be sewn. */
  public static Optional<SewingSheet> of(Result result, Pattern pattern) {
    if (!pattern.blanks().get(0).cutting().sewn()) {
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
                blank.name() + (cutting.isPaired() ? ", " + cutting.mirror() : ""),
                cutting.words() + (half ? " on the fold" : ""),
                size(blank.size())));
      }
    }
    FormedPieces formed = new FormedPieces(result);
    List<List<SeamSide>> sides = SeamSide.byPiece(result);
    return Optional.of(
        new SewingSheet(
            rows,
            material(pattern),
            SewingOrder.of(formed).stream().map(seams -> step(result, seams, sides)).toList()));
  }

  private static String size(Bounds bounds) {
    return (long) Math.ceil(bounds.width()) + " × " + (long) Math.ceil(bounds.height()) + " mm";
  }

  private static List<String> material(Pattern pattern) {
    List<Blank> blanks = pattern.originals();
    double area =
        blanks.stream().mapToDouble(blank -> blank.cutting().quantity() * blank.area()).sum();
    int count = blanks.stream().mapToInt(blank -> blank.cutting().quantity()).sum();
    String net =
        "As cut, with allowances, that is "
            + Words.count(count, "piece")
            + " and "
            + Words.number(area / 1e6)
            + " m² ("
            + Words.number(area / 304.8 / 304.8)
            + " sq ft).";
    if (!pattern.onStock()) {
      return List.of(
          net, "Waste comes on top. Give --roll or --sheet for a layout and the length to buy.");
    }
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
    return List.of(
        net,
        "The layout takes "
            + (pattern.hides().isEmpty() ? stock : pattern.hideNames())
            + ", and uses "
            + Math.round(100 * pattern.materialYield())
            + "% of it.");
  }

  private static Step step(Result result, List<Integer> seams, List<List<SeamSide>> sides) {
    List<String> joins = new ArrayList<>();
    List<String> eases = new ArrayList<>();
    double length = 0;
    for (int index : seams) {
      Seam seam = result.seams().get(index);
      String one = result.pieces().get(seam.first().piece()).name();
      String other = result.pieces().get(seam.second().piece()).name();
      joins.add(
          seam.kind() == Seam.Kind.DART
              ? "close the dart in " + one
              : "join " + one + " to " + (one.equals(other) ? "itself" : other));
      double first = length(sides.get(seam.first().piece()), index, true);
      double second = length(sides.get(seam.second().piece()), index, false);
      length += Math.min(first, second);
      if (Math.abs(first - second) > Math.max(LEAST_EASE, 1e-3 * first)) {
        eases.add(
            " Ease in "
                + Words.length(Math.abs(first - second))
                + " of "
                + (first > second ? one : other)
                + " on seam "
                + seam.number()
                + ".");
      }
    }
    List<String> distinct = joins.stream().distinct().toList();
    String words =
        String.join(", ", distinct.subList(0, Math.min(MOST_NAMED, distinct.size())))
                .replace(", join ", ", ")
            + (distinct.size() > MOST_NAMED ? " and so on" : "");
    String name = SewingOrder.lineOf(result, seams.get(0)).map(SeamLine::name).orElse("");
    String sentence =
        name.isEmpty()
            ? Character.toUpperCase(words.charAt(0)) + words.substring(1)
            : name + ": " + words;
    return new Step(
        seams.stream()
            .map(seam -> Integer.toString(result.seams().get(seam).number()))
            .collect(Collectors.joining(", ")),
        sentence + "." + String.join("", eases),
        length);
  }

  private static double length(List<SeamSide> sides, int seam, boolean first) {
    return sides.stream()
        .filter(side -> side.seam() == seam && side.first() == first)
        .mapToDouble(side -> new Line(Operation.SEW, side.points(), false).length())
        .sum();
  }
}
