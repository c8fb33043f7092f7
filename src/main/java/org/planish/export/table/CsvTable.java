package org.planish.export.table;

import java.io.BufferedWriter;
import java.io.Closeable;
import java.io.IOException;
import java.io.OutputStream;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import org.apache.commons.csv.CSVFormat;
import org.planish.export.text.Decimals;

/**
 * Writes a table in UTF-8, cell by cell. A text cell never becomes a spreadsheet's formula, and a
 * number that is not finite is an empty cell.
 */
public final class CsvTable implements Closeable {
  private static final CSVFormat FORMAT = CSVFormat.RFC4180;
  private static final String FORMULA_STARTS = "=+-@\uFF1D\uFF0B\uFF0D\uFF20";
  private static final int DIGITS = 7;

  private final Writer writer;
  private final StringBuilder row = new StringBuilder();
  private final int columns;
  private int cells;

  /** Writes the header. Closing the table closes the stream. */
  public CsvTable(OutputStream out, List<String> header) throws IOException {
    writer = new BufferedWriter(new OutputStreamWriter(out, StandardCharsets.UTF_8));
    columns = header.size();
    for (String column : header) {
      text(column);
    }
    endRow();
  }

  public CsvTable text(String text) throws IOException {
    return cell(inert(text));
  }

  public CsvTable whole(long value) throws IOException {
    return cell(Long.toString(value));
  }

  /** A measure, to seven significant digits. */
  public CsvTable number(double value) throws IOException {
    return cell(Double.isFinite(value) ? Decimals.significant(value, DIGITS) : "");
  }

  /** A number to so many places: for coordinates, which may lie far from the origin. */
  public CsvTable fixed(double value, int places) throws IOException {
    return cell(Double.isFinite(value) ? Decimals.fixed(value, places) : "");
  }

  public void endRow() throws IOException {
    if (cells != columns) {
      throw new IllegalStateException("a row has " + cells + " cells for " + columns + " columns");
    }
    FORMAT.println(row);
    writer.append(row);
    row.setLength(0);
    cells = 0;
  }

  @Override
  public void close() throws IOException {
    writer.close();
  }

  private CsvTable cell(String text) throws IOException {
    FORMAT.print(text, row, cells == 0);
    cells++;
    return this;
  }

  /**
   * Puts an apostrophe before what would start a formula. Spreadsheets in many countries start a
   * new cell at a semicolon or a line end, quoted or not, so those count as starts too.
   */
  private static String inert(String text) {
    StringBuilder inert = new StringBuilder();
    boolean atStart = true;
    for (int i = 0; i < text.length(); i++) {
      char letter = text.charAt(i);
      boolean control = letter < ' ';
      if (atStart && (FORMULA_STARTS.indexOf(letter) >= 0 || (i == 0 && control))) {
        inert.append('\'');
      }
      inert.append(letter);
      atStart = letter == ';' || control || (atStart && (letter == ' ' || letter == '"'));
    }
    return inert.toString();
  }
}
