package org.planish.report.figure;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Hide;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;
import org.planish.report.draw.Colours;
import org.planish.report.figure.DrawingBuilder.Anchor;
import org.planish.report.figure.DrawingBuilder.Lettering;
import org.planish.report.scene.Palette;
import org.planish.report.scene.Scene;
import org.planish.support.Words;

/** The pattern as it will be cut, with its sizes. */
public final class PatternFigure {
  private static final int MARGIN = 34;
  private static final int TEXT = 14;
  private static final int LEAST_TEXT = 7;
  private static final double SIZE_PER_CAPITAL = 1.4;

  /** A blank smaller than this many pixels is drawn without its inner lines. */
  private static final double LEAST_DETAILED = 40;

  private static final int FLAW = 0xC0564A;

  private final Scene scene;
  private final Pattern pattern;
  private final Bounds bounds;
  private final double scale;
  private final double left;
  private final DrawingBuilder sketch;

  private PatternFigure(Scene scene) {
    this.scene = scene;
    pattern = scene.layout().closeTogether();
    bounds = pattern.onStock() ? pattern.bounds() : pattern.aroundBlanks();
    int width = widthFor(pattern);
    double tallest = width == Figure.FULL ? 680 : 440;
    scale = Math.min((width - MARGIN - 6) / bounds.width(), (tallest - MARGIN) / bounds.height());
    left = (width + MARGIN - 6 - scale * bounds.width()) / 2;
    sketch = new DrawingBuilder(width, (int) (scale * bounds.height()) + MARGIN + 8);
  }

  static int widthFor(Pattern pattern) {
    return pattern.blanks().size() > 12 ? Figure.FULL : Figure.HALF;
  }

  public static Figure of(Scene scene) {
    return new PatternFigure(scene).figure();
  }

  private Figure figure() {
    if (pattern.onStock()) {
      stock();
    }
    List<Legends.Entry> key = new ArrayList<>();
    key.add(Legends.Entry.line(Operation.CUT.description(), Colours.INK));
    if (pattern.hides().stream().anyMatch(hide -> !hide.flaws().isEmpty())) {
      key.add(Legends.Entry.line("Flaw", FLAW));
    }
    outlines();
    innerLines(key);
    labels();
    sizes(pattern.onStock() ? pattern.sheets().get(0) : bounds);
    return Figure.of(
        "pattern",
        pattern.onStock() ? "Layout on the stock" : "The flat pattern",
        "Seen from the "
            + (pattern.mirrored() ? "back" : "face side")
            + " and not to scale: cut from the pattern files, which are true size.",
        sketch.drawing(),
        Legends.key(key));
  }

  private Vec2 place(Vec2 point) {
    return new Vec2(
        left + scale * (point.x() - bounds.left()), MARGIN + scale * (bounds.top() - point.y()));
  }

  private void stock() {
    Path sheets = new Path();
    Path flaws = new Path();
    for (int i = 0; i < pattern.sheets().size(); i++) {
      Hide sheet = pattern.material(i);
      sheet.loops().forEach(loop -> sheets.through(loop, true, this::place));
      sheet.flaws().forEach(loop -> flaws.through(loop, true, this::place));
    }
    sketch.shape(sheets, "#f5f7f9", Colours.css(0xA9B5C0), 1, "");
    if (!pattern.hides().isEmpty()) {
      sketch.shape(flaws, Colours.css(FLAW), Colours.css(FLAW), 0.5, "");
    }
  }

  private void outlines() {
    Map<Integer, Path> byColour = new LinkedHashMap<>();
    for (int i = 0; i < pattern.blanks().size(); i++) {
      Path path =
          byColour.computeIfAbsent(
              Palette.of(scene.findings(), pattern.blanks().get(i).cutting().piece()),
              colour -> new Path());
      for (Line line : pattern.blanks().get(i).lines(Operation.CUT)) {
        path.through(line.points(), line.closed(), this::place);
      }
    }
    double weight = pattern.blanks().size() > 400 ? 0.4 : pattern.blanks().size() > 40 ? 0.7 : 1.2;
    byColour.forEach(
        (colour, path) ->
            sketch.shape(path, Colours.css(colour), Colours.css(Colours.INK), weight, ""));
  }

  private void innerLines(List<Legends.Entry> key) {
    Map<Operation, Path> paths = new EnumMap<>(Operation.class);
    for (Blank blank : pattern.blanks()) {
      if (scale * blank.bounds().diagonal() >= LEAST_DETAILED) {
        for (Line line : blank.lines()) {
          if (line.operation() != Operation.CUT) {
            paths
                .computeIfAbsent(line.operation(), operation -> new Path())
                .through(line.points(), line.closed(), this::place);
          }
        }
      }
    }
    paths.forEach(
        (operation, path) -> {
          int colour = Colours.mix(operation.rgb(), Colours.INK, 0.25);
          List<String> dashes = new ArrayList<>();
          for (double length : operation.dashes()) {
            dashes.add(Path.number(1.5 * length));
          }
          sketch.shape(
              path, DrawingBuilder.NONE, Colours.css(colour), 0.9, String.join(" ", dashes));
          key.add(
              new Legends.Entry(operation.description(), colour, true, String.join(" ", dashes)));
        });
  }

  /** Lettering that is true to scale would be too small, so it is enlarged where there is room. */
  private void labels() {
    for (Blank blank : pattern.blanks()) {
      double room = scale * Math.sqrt(Math.abs(blank.area()));
      List<Label> shown = new ArrayList<>(blank.labels());
      for (int i = 0; i < shown.size(); i++) {
        Label label = shown.get(i);
        double wanted =
            switch (label.kind()) {
              case NAME -> room / 4;
              case SEAM_NUMBER -> room < 35 ? 0 : room < 140 ? 9 : 12;
              case NOTE, MARK, QUANTITY -> 0;
            };
        double trueSize = SIZE_PER_CAPITAL * scale * label.height();
        int size = (int) Math.min(TEXT, Math.max(trueSize, wanted));
        List<Label> others = shown.stream().filter(other -> !other.equals(label)).toList();
        while (size > trueSize && others.stream().anyMatch(atSize(label, size)::overlaps)) {
          size--;
        }
        if (size >= LEAST_TEXT) {
          shown.set(i, atSize(label, size));
          int turn = (int) -Math.round(Math.toDegrees(label.angle()));
          sketch.text(
              DrawingBuilder.within(label.text(), size, Math.max(room, 4 * size)),
              place(label.centre()),
              new Lettering(
                  size, Anchor.MIDDLE, Colours.INK, turn, label.kind() == Label.Kind.NAME, false));
        }
      }
    }
  }

  private Label atSize(Label label, int fontSize) {
    return label.sized(fontSize / SIZE_PER_CAPITAL / scale);
  }

  private void sizes(Bounds of) {
    Vec2 from = place(new Vec2(of.left(), of.top()));
    Vec2 to = place(new Vec2(of.right(), of.bottom()));
    double y = from.y() - 11;
    double x = from.x() - 11;
    Path lines = new Path().line(from.x(), y, to.x(), y).line(x, from.y(), x, to.y());
    lines.line(from.x(), y - 4, from.x(), y + 4).line(to.x(), y - 4, to.x(), y + 4);
    lines.line(x - 4, from.y(), x + 4, from.y()).line(x - 4, to.y(), x + 4, to.y());
    sketch.stroke(lines, Colours.FAINT_INK, 0.8);
    Lettering type = Lettering.plain(TEXT, Anchor.MIDDLE).coloured(Colours.INK);
    String across = Words.length(of.width());
    String down = Words.length(of.height());
    double halfAcross = DrawingBuilder.widthOf(across, TEXT) / 2;
    double halfDown = DrawingBuilder.widthOf(down, TEXT) / 2;
    sketch.text(across, new Vec2(Math.max(halfAcross, (from.x() + to.x()) / 2), y - 11), type);
    double middle = Math.min(sketch.height() - halfDown, (from.y() + to.y()) / 2);
    sketch.text(down, new Vec2(x - 11, middle), type.turned(-90));
  }
}
