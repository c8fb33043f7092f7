package org.planish.report.page;

import java.util.ArrayList;
import java.util.List;
import org.planish.report.draw.Colours;

/**
 * A table. On a phone, the rows of a wide one become paragraphs.
 *
 * @param note what stands under it; may be empty
 * @param head empty for a list of names and values
 */
record Table(String title, String note, boolean wide, List<Cell> head, List<Row> rows) {
  /** More rows than this are left to the CSV files. */
  static final int MOST_ROWS = 60;

  private static final int MOST_NARROW_COLUMNS = 4;

  /** One line of the table. */
  record Row(List<Cell> cells) {}

  /**
   * One cell; all but its text may be empty.
   *
   * @param style its CSS class
   * @param swatch a CSS colour to show before the text
   * @param column its column's title
   */
  record Cell(String text, String style, String swatch, String link, String column) {
    static Cell words(String text) {
      return new Cell(text, "", "", "", "");
    }

    static Cell number(String text) {
      return new Cell(text, "number", "", "", "");
    }

    /** Aligned as a number, but free to run over several lines. */
    static Cell value(String text) {
      return new Cell(text, "value", "", "", "");
    }

    /** A figure that may be over its limit. */
    static Cell number(String text, boolean over) {
      return new Cell(text, over ? "number over" : "number", "", "", "");
    }

    static Cell coloured(String text, int colour) {
      return new Cell(text, "", Colours.css(colour), "", "");
    }

    /** A spot's tag, as the figures show it. */
    static Cell pin(String tag, boolean over) {
      return new Cell(tag, over ? "pin over" : "pin", "", "", "");
    }
  }

  /** A table whose titles are aligned as the cells of its first row are. */
  static Table of(String title, List<String> columns, List<List<Cell>> cells) {
    List<Cell> head = new ArrayList<>();
    for (int i = 0; i < columns.size() && !cells.isEmpty(); i++) {
      String style = cells.get(0).get(i).style();
      boolean number = style.startsWith("number") || style.equals("value");
      head.add(number ? Cell.number(columns.get(i)) : Cell.words(columns.get(i)));
    }
    List<Row> rows = new ArrayList<>();
    for (List<Cell> row : cells) {
      List<Cell> named = new ArrayList<>();
      for (Cell cell : row) {
        String column = head.isEmpty() ? "" : columns.get(named.size());
        named.add(new Cell(cell.text(), cell.style(), cell.swatch(), cell.link(), column));
      }
      rows.add(new Row(named));
    }
    return new Table(title, "", columns.size() > MOST_NARROW_COLUMNS, head, rows);
  }

  /** Names and their values. */
  static Table facts(String title, List<List<Cell>> facts) {
    return of(title, List.of(), facts);
  }

  static List<Cell> fact(String name, String value) {
    return List.of(Cell.words(name), Cell.value(value));
  }

  Table noting(String sentence) {
    return new Table(title, sentence, wide, head, rows);
  }

  boolean titled() {
    return !head.isEmpty();
  }
}
