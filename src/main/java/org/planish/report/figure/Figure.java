package org.planish.report.figure;

import java.util.List;

/**
 * One figure of the report.
 *
 * @param name the stem of its file
 * @param caption how to read it
 * @param legends colour bars and keys
 */
public record Figure(
    String name, String title, String caption, List<Panel> panels, List<Drawing> legends) {
  /** The width of a picture that fills one of the page's two columns. */
  public static final int HALF = 560;

  public static final int QUARTER = HALF / 2;
  public static final int FULL = 2 * HALF;

  /** One picture, with words under it when the figure has several. */
  public record Panel(String label, Drawing drawing) {
    public boolean small() {
      return drawing.width() < HALF;
    }
  }

  static Figure of(String name, String title, String caption, Drawing picture, Drawing... legends) {
    return new Figure(name, title, caption, List.of(new Panel("", picture)), List.of(legends));
  }

  /** About how much of the page its pictures take. */
  public long bytes() {
    return panels.stream().mapToLong(panel -> panel.drawing().bytes()).sum();
  }

  /** Whether it takes both columns of the page. */
  public boolean wide() {
    return panels.stream().mapToInt(panel -> panel.drawing().width()).sum() > HALF;
  }
}
