package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.report.draw.ColourMap;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Png;
import org.planish.report.draw.Scale;
import org.planish.report.figure.DrawingBuilder.Anchor;
import org.planish.report.figure.DrawingBuilder.Lettering;
import org.planish.report.scene.Field;
import org.planish.support.Words;

/** Colour bars and keys. They are narrow enough to keep their size on a phone. */
final class Legends {
  private static final int WIDTH = 360;
  private static final int INSET = 30;
  private static final int TEXT = 12;
  private static final int ROW = 20;

  /** One entry of a key: a patch of colour, or a line with the given dashes. */
  record Entry(String words, int colour, boolean line, String dashes) {
    static Entry patch(String words, int colour) {
      return new Entry(words, colour, false, "");
    }

    static Entry line(String words, int colour) {
      return new Entry(words, colour, true, "");
    }
  }

  private Legends() {}

  static Drawing bar(Field field) {
    Scale scale = field.scale();
    int length = WIDTH - 2 * INSET;
    DrawingBuilder sketch = new DrawingBuilder(WIDTH, field.limits().isEmpty() ? 54 : 70);
    int top = sketch.height() - 34;
    sketch.text(
        field.title(),
        new Vec2(WIDTH / 2.0, 9),
        Lettering.plain(TEXT, Anchor.MIDDLE).coloured(Colours.INK));
    sketch.image(INSET, top, length, 11, Png.encode(scale.map().colours(), ColourMap.LEVELS, 1));
    Path frame = new Path().box(INSET, top, length, 11);
    for (double tick : field.ticks()) {
      double x = INSET + length * scale.share(tick);
      frame.line(x, top + 11, x, top + 15);
      sketch.text(field.label(tick), new Vec2(x, top + 24), Lettering.plain(TEXT, Anchor.MIDDLE));
    }
    sketch.stroke(frame, Colours.FAINT_INK, 0.6);
    for (double limit : field.limits()) {
      double x = INSET + length * scale.share(limit);
      sketch.stroke(new Path().line(x, top - 2, x, top + 13), Colours.PAPER, 4);
      sketch.stroke(new Path().line(x, top - 2, x, top + 13), Colours.RED, 2);
      sketch.text(
          "limit " + Words.number(limit),
          new Vec2(x, top - 9),
          Lettering.plain(11, Anchor.MIDDLE).coloured(Colours.RED));
    }
    return sketch.drawing();
  }

  static Drawing key(List<Entry> entries) {
    List<Vec2> places = new ArrayList<>();
    double left = 0;
    double widest = 1;
    int row = 0;
    for (Entry entry : entries) {
      double width = Math.min(WIDTH, 38 + DrawingBuilder.widthOf(entry.words(), TEXT));
      if (left > 0 && left + width > WIDTH) {
        left = 0;
        row++;
      }
      places.add(new Vec2(left + 2, ROW * (row + 0.5)));
      left += width;
      widest = Math.max(widest, left);
    }
    DrawingBuilder sketch = new DrawingBuilder((int) Math.ceil(widest), ROW * (row + 1));
    for (int i = 0; i < entries.size(); i++) {
      Entry entry = entries.get(i);
      Vec2 at = places.get(i);
      String colour = Colours.css(entry.colour());
      if (entry.line()) {
        Path line = new Path().line(at.x(), at.y(), at.x() + 22, at.y());
        sketch.shape(line, DrawingBuilder.NONE, colour, 2, entry.dashes());
      } else {
        Path patch = new Path().box(at.x() + 6, at.y() - 6, 16, 12);
        sketch.shape(patch, colour, Colours.css(Colours.FAINT_INK), 0.6, "");
      }
      sketch.text(
          DrawingBuilder.within(entry.words(), TEXT, WIDTH - 38),
          at.plus(new Vec2(27, 0)),
          Lettering.plain(TEXT, Anchor.START).coloured(Colours.INK));
    }
    return sketch.drawing();
  }
}
