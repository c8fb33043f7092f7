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
    List<Bend> bends) {
  public Blank {
    lines = List.copyOf(lines);
    labels = List.copyOf(labels);
    bends = List.copyOf(bends);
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
        bends.stream().map(bend -> bend.placed(move)).toList());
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
