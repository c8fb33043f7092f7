package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;

/** What has been drawn on one blank so far, in its piece's own pattern. */
final class BlankDrawing {
  private final List<Line> lines = new ArrayList<>();
  private final List<Label> labels = new ArrayList<>();
  private final List<Bend> bends = new ArrayList<>();
  private final double letterHeight;
  private final boolean labelled;

  /** Marks for a piece with the given diagonal. */
  BlankDrawing(double size, boolean labelled) {
    this.letterHeight = Math.min(size / 40, Math.max(5, size / 150));
    this.labelled = labelled;
  }

  /** The height of small text, and the length of small marks, on a piece of this size. */
  double letterHeight() {
    return letterHeight;
  }

  int nextBendNumber() {
    return bends.size() + 1;
  }

  void add(Line line) {
    lines.add(line);
  }

  void add(Bend bend) {
    bends.add(bend);
  }

  /**
   * Writes a text unless it would print over an earlier one, and says whether the place was free.
   */
  boolean write(Label.Kind kind, String text, Vec2 centre, double height, Vec2 heading) {
    Label label = new Label(kind, text, centre, height, Math.atan2(heading.y(), heading.x()));
    boolean free = labels.stream().noneMatch(label::overlaps);
    if (free && labelled && height > 0 && !text.isBlank()) {
      labels.add(label);
    }
    return free;
  }

  /** An arrow from centre - half to centre + half, in strokes that do not double back. */
  void arrow(Operation operation, Vec2 centre, Vec2 half, boolean bothWays) {
    add(Line.through(operation, centre.minus(half), centre.plus(half)));
    for (Vec2 way : bothWays ? List.of(half, half.times(-1)) : List.of(half)) {
      Vec2 tip = centre.plus(way);
      Vec2 barb = way.times(-0.2);
      add(Line.through(operation, tip.plus(barb.turned(0.4)), tip, tip.plus(barb.turned(-0.4))));
    }
  }

  Blank blank(String name) {
    return new Blank(name, 0, Placement.shift(0, 0), lines, labels, bends);
  }
}
