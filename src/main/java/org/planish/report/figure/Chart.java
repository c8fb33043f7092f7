package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.report.draw.Colours;
import org.planish.report.draw.Scale;
import org.planish.report.figure.DrawingBuilder.Anchor;
import org.planish.report.figure.DrawingBuilder.Lettering;
import org.planish.support.Words;

/** A line chart. */
final class Chart {
  private static final int HEIGHT = 330;
  private static final int LEFT = 68;
  private static final int RIGHT = Figure.HALF - 22;
  private static final int TOP = 14;
  private static final int BOTTOM = HEIGHT - 50;
  private static final int TEXT = 14;
  private static final String RAISED_DIGITS = "⁰¹²³⁴⁵⁶⁷⁸⁹";

  /** An axis. The ends of a logarithmic one are powers of ten. */
  record Axis(String title, double low, double high, boolean logarithmic) {
    static Axis upTo(String title, double most) {
      return new Axis(title, 0, most > 0 ? most : 1, false);
    }

    static Axis decades(String title, double least, double most) {
      double low = Math.floor(Math.log10(least));
      return new Axis(title, low, Math.max(low + 1, Math.ceil(Math.log10(most))), true);
    }

    double share(double value) {
      double share = ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
      return share > 0 ? Math.min(1, share) : 0;
    }

    List<Double> ticks() {
      List<Double> ticks =
          Scale.ticks(low, high, (int) (logarithmic ? Math.min(7, high - low) : 6));
      return logarithmic ? ticks.stream().map(power -> Math.pow(10, power)).toList() : ticks;
    }

    String label(double tick) {
      long power = Math.round(Math.log10(tick));
      if (!logarithmic || (low >= -3 && high <= 4)) {
        return Words.number(tick);
      }
      StringBuilder text = new StringBuilder(power < 0 ? "10⁻" : "10");
      Long.toString(Math.abs(power))
          .chars()
          .forEach(d -> text.append(RAISED_DIGITS.charAt(d - '0')));
      return text.toString();
    }
  }

  private final DrawingBuilder sketch = new DrawingBuilder(Figure.HALF, HEIGHT);
  private final List<Legends.Entry> key = new ArrayList<>();
  private final Axis across;
  private final Axis upward;

  Chart(Axis across, Axis upward) {
    this.across = across;
    this.upward = upward;
    Path grid = new Path();
    Path frame = new Path().line(LEFT, BOTTOM, RIGHT, BOTTOM);
    for (double tick : upward.ticks()) {
      double y = place(new Vec2(0, tick)).y();
      grid.line(LEFT, y, RIGHT, y);
      sketch.text(upward.label(tick), new Vec2(LEFT - 7, y), Lettering.plain(TEXT, Anchor.END));
    }
    for (double tick : across.ticks()) {
      double x = place(new Vec2(tick, 0)).x();
      frame.line(x, BOTTOM, x, BOTTOM + 5);
      sketch.text(
          across.label(tick), new Vec2(x, BOTTOM + 16), Lettering.plain(TEXT, Anchor.MIDDLE));
    }
    sketch.stroke(grid, Colours.RULE, 1);
    sketch.stroke(frame, Colours.FAINT_INK, 1);
    Lettering title = Lettering.plain(TEXT, Anchor.MIDDLE).coloured(Colours.INK);
    sketch.text(across.title(), new Vec2((LEFT + RIGHT) / 2.0, HEIGHT - 11), title);
    sketch.text(upward.title(), new Vec2(10, (TOP + BOTTOM) / 2.0), title.turned(-90));
  }

  private Vec2 place(Vec2 point) {
    return new Vec2(
        LEFT + (RIGHT - LEFT) * across.share(point.x()),
        BOTTOM - (BOTTOM - TOP) * upward.share(point.y()));
  }

  /** A line through x, y pairs. */
  void series(String name, double[] points, int colour, String dashes) {
    Path line = new Path().through(points, false, this::place);
    sketch.shape(line, DrawingBuilder.NONE, Colours.css(colour), 2, dashes);
    key.add(new Legends.Entry(name, colour, true, dashes));
  }

  void dots(double[] points, int colour) {
    Path dots = new Path();
    for (int i = 0; i < points.length / 2; i++) {
      dots.disc(place(Vec2.at(points, i)), 3.5);
    }
    sketch.fill(dots, colour);
  }

  /** A limit on the upward axis. */
  void ceiling(String words, double value) {
    double y = place(new Vec2(0, value)).y();
    limit(new Path().line(LEFT, y, RIGHT, y), words, new Vec2(RIGHT, y - 10), Anchor.END);
  }

  /** A limit on the other axis. */
  void wall(String words, double value) {
    double x = place(new Vec2(value, 0)).x();
    boolean roomRight = x < RIGHT - DrawingBuilder.widthOf(words, TEXT);
    limit(
        new Path().line(x, TOP, x, BOTTOM),
        words,
        new Vec2(x + (roomRight ? 6 : -6), TOP + 8),
        roomRight ? Anchor.START : Anchor.END);
  }

  private void limit(Path line, String words, Vec2 place, Anchor anchor) {
    sketch.shape(line, DrawingBuilder.NONE, Colours.css(Colours.RED), 1.3, "5 4");
    sketch.text(words, place, new Lettering(TEXT - 1, anchor, Colours.RED, 0, false, true));
  }

  Figure figure(String name, String title, String caption) {
    return Figure.of(name, title, caption, sketch.drawing(), Legends.key(key));
  }
}
