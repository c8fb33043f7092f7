package org.planish.report.figure;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.report.draw.Colours;
import org.planish.report.figure.DrawingBuilder.Anchor;
import org.planish.report.figure.DrawingBuilder.Lettering;

/** A figure that stands alone in a file: its title, pictures, legends and caption on one sheet. */
public record FigureFile(String title, int width, int height, List<Part> parts) {
  private static final int MARGIN = 16;
  private static final int LINE = 19;
  private static final int TEXT = 13;

  /** A drawing, with its upper left corner. */
  public record Part(int left, int top, Drawing drawing) {}

  public static FigureFile of(Figure figure) {
    int pictures = figure.panels().stream().mapToInt(p -> p.drawing().width() + MARGIN).sum();
    int width = Math.max(Figure.HALF + MARGIN, pictures) + MARGIN;
    int tallest = figure.panels().stream().mapToInt(p -> p.drawing().height()).max().orElse(0);
    boolean labelled = figure.panels().stream().anyMatch(panel -> !panel.label().isEmpty());
    int top = 2 * MARGIN + LINE;
    int y = top + tallest + (labelled ? LINE + MARGIN : MARGIN / 2);
    List<Part> parts = new ArrayList<>();
    for (Drawing legend : figure.legends()) {
      parts.add(new Part((width - legend.width()) / 2, y, legend));
      y += legend.height() + MARGIN / 2;
    }
    List<String> caption = wrapped(figure.caption(), width - 2 * MARGIN);
    DrawingBuilder words = new DrawingBuilder(width, y + LINE * caption.size() + MARGIN);
    words.text(
        DrawingBuilder.within(figure.title(), 16, width - 2 * MARGIN),
        new Vec2(MARGIN, MARGIN + LINE / 2.0),
        new Lettering(16, Anchor.START, Colours.INK, 0, true, false));
    int left = (width - pictures + MARGIN) / 2;
    for (Figure.Panel panel : figure.panels()) {
      Drawing drawing = panel.drawing();
      parts.add(new Part(left, top + (tallest - drawing.height()) / 2, drawing));
      if (labelled) {
        Vec2 under = new Vec2(left + drawing.width() / 2.0, top + tallest + 0.7 * LINE);
        words.text(
            panel.label(), under, Lettering.plain(TEXT, Anchor.MIDDLE).coloured(Colours.INK));
      }
      left += drawing.width() + MARGIN;
    }
    for (int i = 0; i < caption.size(); i++) {
      words.text(
          caption.get(i),
          new Vec2(MARGIN, y + LINE * (i + 0.5)),
          Lettering.plain(TEXT, Anchor.START));
    }
    parts.add(new Part(0, 0, words.drawing()));
    return new FigureFile(figure.title(), width, words.height(), parts);
  }

  private static List<String> wrapped(String text, int width) {
    List<String> lines = new ArrayList<>();
    int most = (int) (width / (0.54 * TEXT));
    String left = text;
    while (left.length() > most && left.lastIndexOf(' ', most) > 0) {
      int end = left.lastIndexOf(' ', most);
      lines.add(left.substring(0, end));
      left = left.substring(end + 1);
    }
    lines.add(left);
    return lines;
  }
}
