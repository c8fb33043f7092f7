package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;

/** Sets rectangles in reading order, so that a piece or a sheet is found by its number. */
final class Rows {
  private static final double ASPECT = 1.5;

  private Rows() {}

  /** The shift of each rectangle. Together they then start at the origin. */
  static List<Placement> fromTheTop(List<Bounds> boxes, double gap) {
    List<Bounds> slots = slots(boxes, gap);
    double height = slots.stream().mapToDouble(Bounds::top).max().orElseThrow();
    List<Placement> shifts = new ArrayList<>();
    for (int i = 0; i < boxes.size(); i++) {
      Bounds box = boxes.get(i);
      Bounds slot = slots.get(i);
      shifts.add(Placement.shift(slot.left() - box.left(), height - slot.top() - box.bottom()));
    }
    return shifts;
  }

  /** A place for each rectangle, in rows that go up from the origin. */
  static List<Bounds> slots(List<Bounds> boxes, double gap) {
    double area = boxes.stream().mapToDouble(box -> box.grown(gap / 2).area()).sum();
    double width = Math.sqrt(ASPECT * area);
    List<Bounds> slots = new ArrayList<>();
    double x = 0;
    double y = 0;
    double top = 0;
    for (Bounds box : boxes) {
      if (x > 0 && x + box.width() / 2 > width) {
        x = 0;
        y = top + gap;
      }
      slots.add(new Bounds(x, y, x + box.width(), y + box.height()));
      x += box.width() + gap;
      top = Math.max(top, y + box.height());
    }
    return slots;
  }
}
