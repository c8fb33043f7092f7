package org.planish.report.figure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.planish.geometry.Vec2;
import org.planish.pattern.Label;
import org.planish.pattern.Operation;
import org.planish.pattern.shop.ShopPart;
import org.planish.pattern.shop.ShopSketch;
import org.planish.report.draw.Colours;

/** A bent part's blank with its dimensions. */
public final class ShopFigure {
  /** Pixels for one mm of the sketch's paper. */
  private static final double ZOOM = 4.2;

  private static final double TALLEST = 165;
  private static final double SIZE_PER_CAPITAL = 1.4;

  private ShopFigure() {}

  public static Figure of(ShopPart part, String name, String title) {
    ShopSketch sketch = new ShopSketch(part, Figure.FULL / ZOOM, TALLEST);
    DrawingBuilder drawing =
        new DrawingBuilder(Figure.FULL, (int) Math.ceil(ZOOM * sketch.height()));
    UnaryOperator<Vec2> place =
        point -> new Vec2(point.x(), sketch.height() - point.y()).times(ZOOM);
    Map<ShopSketch.Ink, Path> paths = new EnumMap<>(ShopSketch.Ink.class);
    for (ShopSketch.Trace trace : sketch.traces()) {
      paths
          .computeIfAbsent(trace.ink(), ink -> new Path())
          .through(trace.points(), trace.closed(), place);
    }
    List<Legends.Entry> key = new ArrayList<>();
    paths.forEach(
        (ink, path) -> {
          switch (ink) {
            case EDGE ->
                drawing.shape(path, Colours.css(Colours.PALE), Colours.css(Colours.INK), 1.5, "");
            case BEND_UP -> key.add(dashed(drawing, path, Operation.BEND_UP, "Bend up", "14 5"));
            case BEND_DOWN ->
                key.add(dashed(drawing, path, Operation.BEND_DOWN, "Bend down", "14 4 2 4"));
            case FEATURE -> key.add(dashed(drawing, path, Operation.MARK, "Formed feature", "4 4"));
            case DIMENSION -> drawing.stroke(path, Colours.FAINT_INK, 0.7);
          }
        });
    for (Label label : sketch.labels()) {
      int size = (int) Math.round(SIZE_PER_CAPITAL * ZOOM * label.height());
      int turn = (int) -Math.round(Math.toDegrees(label.angle()));
      drawing.text(
          label.text(),
          place.apply(label.centre()),
          new DrawingBuilder.Lettering(
              size, DrawingBuilder.Anchor.MIDDLE, Colours.INK, turn, false, false));
    }
    return Figure.of(
        name, title, String.join(" ", part.notes()), drawing.drawing(), Legends.key(key));
  }

  private static Legends.Entry dashed(
      DrawingBuilder drawing, Path path, Operation operation, String words, String dashes) {
    int colour = Colours.mix(operation.rgb(), Colours.INK, 0.25);
    drawing.shape(path, DrawingBuilder.NONE, Colours.css(colour), 1.3, dashes);
    return new Legends.Entry(words, colour, true, dashes);
  }
}
