package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.planish.sheetmetal.DeductionTable;
import org.planish.sheetmetal.DeductionTable.Deduction;
import org.planish.support.InputException;
import org.planish.support.TextFile;
import org.planish.support.Words;

/** Reads a shop's bend deductions from a table with a header, as a spreadsheet saves it. */
public final class DeductionCsv {
  private static final List<String> COLUMNS =
      List.of("thickness_mm", "radius_mm", "angle_deg", "deduction_mm");
  private static final int MOST_BYTES = 1 << 20;

  private DeductionCsv() {}

  /** Cells are parted by commas, or by semicolons or tabs, and may then have decimal commas. */
  public static DeductionTable read(Path file) {
    List<String> lines = TextFile.read(file, MOST_BYTES).lines().toList();
    List<String> header = List.of();
    String separator = ",";
    List<Deduction> rows = new ArrayList<>();
    for (int i = 0; i < lines.size(); i++) {
      String line = lines.get(i).replace("\"", "");
      String place = file + ", line " + (i + 1);
      if (line.matches("[\\s,;]*(#.*)?") || line.startsWith("sep=")) {
        continue;
      }
      if (header.isEmpty()) {
        separator = line.contains(";") ? ";" : line.contains("\t") ? "\t" : ",";
        header = cells(line.toLowerCase(Locale.ROOT), separator);
        if (!header.containsAll(COLUMNS)) {
          throw new InputException(
              place,
              "the header lacks a column",
              "Name these four: " + String.join(", ", COLUMNS) + ".");
        }
      } else {
        rows.add(row(header, cells(line, separator), place, rows));
      }
    }
    if (rows.isEmpty()) {
      throw new InputException(
          file.toString(),
          "the table has no rows",
          "Give a header, and a row for each bend that you have measured.");
    }
    return new DeductionTable(file.toString(), rows);
  }

  private static List<String> cells(String line, String separator) {
    return Stream.of(line.split(separator, -1)).map(String::strip).toList();
  }

  private static Deduction row(
      List<String> header, List<String> cells, String place, List<Deduction> earlier) {
    if (cells.size() != header.size()) {
      throw new InputException(
          place,
          "the row has " + Words.count(cells.size(), "cell") + ", and the header " + header.size(),
          "Give one for each column.");
    }
    double[] values =
        COLUMNS.stream()
            .map(column -> cells.get(header.indexOf(column)).replace(',', '.'))
            .mapToDouble(cell -> Types.NUMBER.read(Given.typed(place, cell)))
            .toArray();
    Deduction row = new Deduction(values[0], values[1], Math.toRadians(values[2]), values[3]);
    if (!(values[0] > 0
        && values[1] >= 0
        && values[2] > 0
        && values[2] <= 180
        && row.kFactor() >= 0
        && row.kFactor() <= 1)) {
      throw new InputException(
          place,
          "no bend has these figures",
          "Give the inside radius, the angle by which the sheet turns, and what the blank is shorter than the two outside lengths.");
    }
    if (earlier.stream()
        .anyMatch(
            other ->
                other.thickness() == row.thickness()
                    && other.radius() == row.radius()
                    && other.angle() == row.angle())) {
      throw new InputException(place, "this bend is listed twice", "Keep one of the two rows.");
    }
    return row;
  }
}
