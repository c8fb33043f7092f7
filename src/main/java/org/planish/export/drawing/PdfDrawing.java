package org.planish.export.drawing;

import java.util.List;
import java.util.Map;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;
import org.planish.pattern.Placement;

/** Draws a pattern, and the key to it, on PDF pages. */
final class PdfDrawing {
  static final int BLACK = 0x000000;
  static final double THIN = 0.15;

  /** The room that the key needs, in mm. */
  static final double KEY_WIDTH = 185;

  static final double KEY_HEIGHT = 56;

  private static final double CHECK_SQUARE = 50;

  private final Pattern pattern;
  private final Map<Operation, List<Line>> layers;
  private final List<Label> labels;

  PdfDrawing(Pattern pattern) {
    this.pattern = pattern;
    this.layers = Drawings.layers(pattern);
    this.labels = Drawings.labels(pattern);
  }

  /** Draws at true size what may show in a window of the pattern, moved by the shift. */
  void draw(PdfPage page, Bounds window, Placement shift) {
    layers.forEach(
        (operation, lines) -> {
          pen(page, operation);
          for (Line line : lines) {
            if (Bounds.around(line.points()).meets(window)) {
              page.stroke(line.placed(shift));
            }
          }
        });
    for (Label label : labels) {
      Vec2 at = label.centre();
      Bounds spot = new Bounds(at.x(), at.y(), at.x(), at.y());
      if (spot.grown(label.height() * label.text().length()).meets(window)) {
        page.label(label.placed(shift));
      }
    }
  }

  /** Draws the scale check square, the title and the legend, from the given lower left corner. */
  void key(PdfPage page, String title, double x, double y) {
    page.pen(BLACK, THIN);
    page.stroke(true, new Bounds(x, y, x + CHECK_SQUARE, y + CHECK_SQUARE).corners());
    page.label(new Label(Label.Kind.NOTE, "50 mm", new Vec2(x + 25, y + 29), 4, 0));
    page.label(new Label(Label.Kind.NOTE, "Measure both sides", new Vec2(x + 25, y + 21), 2.2, 0));
    double left = x + CHECK_SQUARE + 8;
    double room = KEY_WIDTH - CHECK_SQUARE - 8;
    page.caption(title, left, y + 46, 4, room);
    String side = pattern.mirrored() ? "the BACK" : "the face side";
    page.caption(
        "Scale 1:1, seen from " + side + ". Print at 100%, not fitted to the page.",
        left,
        y + 39,
        2.4,
        room);
    List<Operation> used = layers.keySet().stream().sorted().toList();
    for (int i = 0; i < used.size(); i++) {
      int column = i / 6;
      double start = left + column * room / 2;
      double level = y + 30 - 5.5 * (i % 6);
      pen(page, used.get(i));
      page.stroke(false, start, level + 1, start + 15, level + 1);
      page.caption(used.get(i).description(), start + 17, level, 2, room / 2 - 19);
    }
  }

  private static void pen(PdfPage page, Operation operation) {
    page.pen(operation.rgb(), operation == Operation.CUT ? 0.3 : 0.2, operation.dashes());
  }
}
