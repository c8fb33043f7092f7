package org.planish.pattern;

import java.util.List;
import org.planish.spline.Trim;

/**
 * One piece as it is cut, with everything in the drawing's coordinates.
 *
 * @param sheet the index of the sheet that it lies on
 * @param placement takes the piece's own flat positions to the drawing
 * @param lines the cut outline first, counter-clockwise; holes run clockwise
 */
public record Blank(
    String name,
    int sheet,
    Placement placement,
    List<Line> lines,
    List<Label> labels,
    List<Bend> bends,
    Cutting cutting) {
  public Blank {
    lines = List.copyOf(lines);
    labels = List.copyOf(labels);
    bends = List.copyOf(bends);
  }

  /** A blank that is one of a kind. */
  public Blank(
      String name,
      int sheet,
      Placement placement,
      List<Line> lines,
      List<Label> labels,
      List<Bend> bends) {
    this(name, sheet, placement, lines, labels, bends, Cutting.single(0));
  }

  Blank with(List<Line> newLines, List<Label> newLabels, Cutting newCutting) {
    return new Blank(name, sheet, placement, newLines, newLabels, bends, newCutting);
  }

  /** This blank with other words for its quantity, if it shows that. */
  Blank saying(String words, Cutting newCutting) {
    return with(
        lines,
        labels.stream()
            .map(label -> label.kind() == Label.Kind.QUANTITY ? label.reading(words) : label)
            .toList(),
        newCutting);
  }

  /** This blank as one of so many that are all drawn. */
  public Blank numbered(int copy, int count) {
    String mirror = cutting.isPaired() ? ", mirror of " + cutting.mirror() : "";
    return saying((count > 1 ? copy + " of " + count : "cut 1") + mirror, cutting);
  }

  /** The name that is written on it. A lone piece bears that of its job. */
  String title() {
    return labels.stream()
        .filter(label -> label.kind() == Label.Kind.NAME)
        .map(Label::text)
        .findFirst()
        .orElse(name);
  }

  public Line outline() {
    return lines.get(0);
  }

  public List<Line> lines(Operation operation) {
    return lines.stream().filter(line -> line.operation() == operation).toList();
  }

  /** The cut outline and then the holes, as x, y pairs. */
  public List<double[]> cutLoops() {
    return lines(Operation.CUT).stream().map(Line::points).toList();
  }

  public Bounds bounds() {
    return Bounds.around(outline().points());
  }

  /** A rectangle as large as the one round the blank, with its width along the grain. */
  public Bounds size() {
    return Bounds.around(outline().placed(unturned()).points());
  }

  /** The area inside the cut lines, allowances included and holes left out. */
  public double area() {
    return new Trim(cutLoops()).area();
  }

  public double cutLength() {
    return lines(Operation.CUT).stream().mapToDouble(Line::length).sum();
  }

  /** This blank moved on, to the given sheet. */
  public Blank placed(int newSheet, Placement move) {
    return new Blank(
        name,
        newSheet,
        placement.then(move),
        lines.stream().map(line -> line.placed(move)).toList(),
        labels.stream().map(label -> label.placed(move)).toList(),
        bends.stream().map(bend -> bend.placed(move)).toList(),
        cutting);
  }

  /** This blank alone, with the lower left corner of its bounds at the origin. */
  public Blank atOrigin() {
    Bounds bounds = bounds();
    return placed(0, Placement.shift(-bounds.left(), -bounds.bottom()));
  }

  /** This blank turned back so that its grain runs along x, at the origin. */
  public Blank alongGrain() {
    return placed(0, unturned()).atOrigin();
  }

  private Placement unturned() {
    return new Placement(false, -placement.turn(), placement.shift());
  }
}
