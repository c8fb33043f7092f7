package org.planish.seam;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;
import org.planish.scan.read.FormulaErrors;
import org.planish.scan.read.TableHeader;
import org.planish.support.InputException;
import org.planish.support.TextFile;
import org.planish.support.Words;

/**
 * Reads the user's seams: an OBJ file's {@code l} lines, or a table of x, y, z rows with an empty
 * row between one seam and the next.
 */
public final class SeamFile {
  private static final int MOST_BYTES = 16 << 20;
  private static final int MOST_SEAMS = 500;
  private static final int MOST_QUOTED = 30;
  private static final int MOST_HEADING_ROWS = 100;
  private static final Pattern NUMBER =
      Pattern.compile("[-+]?(\\d+\\.?\\d*|\\.\\d+)([eE][-+]?\\d+)?");
  private static final Pattern OBJ_VERTEX = Pattern.compile("^\\s*v\\s", Pattern.MULTILINE);

  private final Path file;
  private final double scale;
  private Vec3 millimetres;
  private final List<Rows> lines = new ArrayList<>();

  private record Rows(String place, List<Vec3> points) {}

  private SeamFile(Path file, double millimetres, double scale) {
    this.file = file;
    this.scale = scale;
    this.millimetres = new Vec3(millimetres, millimetres, millimetres);
  }

  /**
   * Reads a file whose unit, unless it states one, is so many millimetres.
   *
   * @param scale the user's factor on the scan, which a stated unit gets too
   * @throws InputException if it cannot be read, or holds no seam
   */
  public static List<SeamLine> read(Path file, double millimetres, double scale) {
    String text = TextFile.read(file, MOST_BYTES).replace('\u2212', '-');
    List<String> rows = text.lines().map(row -> row.replaceFirst("#.*", "").strip()).toList();
    SeamFile reader = new SeamFile(file, millimetres, scale);
    if (rows.stream().anyMatch(row -> OBJ_VERTEX.matcher(row).find())) {
      reader.readObj(rows);
    } else {
      reader.readTable(text.lines().toList());
    }
    if (reader.lines.isEmpty() || reader.lines.size() > MOST_SEAMS) {
      throw new InputException(
          file.toString(),
          reader.lines.isEmpty() ? "it holds no seam" : "it holds over " + MOST_SEAMS + " seams",
          "Give each seam as one OBJ polyline, or as rows of x, y, z with an empty row after it.");
    }
    return reader.lines.stream()
        .map(line -> SeamLine.polyline(line.place(), line.points()))
        .toList();
  }

  private void readObj(List<String> rows) {
    List<Vec3> vertices = new ArrayList<>();
    for (int row = 0; row < rows.size(); row++) {
      String[] words = rows.get(row).split("\\s+", -1);
      if (words[0].equals("v")) {
        vertices.add(point(List.of(words).subList(1, Math.min(4, words.length)), row));
      } else if (words[0].equals("l")) {
        List<Vec3> points = new ArrayList<>();
        for (int k = 1; k < words.length; k++) {
          points.add(vertices.get(index(words[k], vertices.size(), row)));
        }
        add(points, row, true);
      }
    }
  }

  private int index(String word, int count, int row) {
    String number = word.split("/", -1)[0];
    int index = number.matches("-?\\d{1,9}") ? Integer.parseInt(number) : 0;
    if (index == 0 || Math.abs(index) > count) {
      throw new InputException(
          place(row), "'" + word + "' names no vertex", "Count the vertices above it from 1.");
    }
    return index > 0 ? index - 1 : count + index;
  }

  /** Rows of text may stand above each seam: a title, the columns' names, their units. */
  private void readTable(List<String> rows) {
    List<Vec3> points = new ArrayList<>();
    List<String> heading = new ArrayList<>();
    int[] columns = {};
    int start = 0;
    for (int row = 0; row <= rows.size(); row++) {
      String whole = row < rows.size() ? rows.get(row) : "";
      if (FormulaErrors.isIn(whole)) {
        throw new InputException(
            place(row),
            "a spreadsheet's error stands in place of a number",
            "Correct the formula, or delete the row.");
      }
      String text = whole.replaceFirst("#.*", "").strip();
      char separator = separator(text);
      List<String> cells =
          TableHeader.fields(
              separator == ',' ? text : text.replaceAll("(?<=\\d),(?=\\d)", "."), separator);
      long numbers = cells.stream().filter(cell -> NUMBER.matcher(cell).matches()).count();
      boolean blank = cells.stream().allMatch(String::isEmpty);
      if (whole.strip().startsWith("#")
          || (points.isEmpty()
              && !blank
              && numbers < 2
              && !NUMBER.matcher(cells.get(0)).matches())) {
        if (heading.size() < MOST_HEADING_ROWS) {
          heading.add(whole);
        }
      } else if (!blank) {
        if (points.isEmpty()) {
          start = row;
          columns = follow(TableHeader.of(heading, separator), columns);
          heading.clear();
        }
        points.add(point(coordinates(cells, columns), row));
      } else if (!points.isEmpty()) {
        add(points, start, false);
        points = new ArrayList<>();
      }
    }
  }

  /** Takes the units that a heading states, and returns its columns, or else those so far. */
  private int[] follow(TableHeader header, int[] columns) {
    if (header.millimetres()[0] > 0) {
      millimetres = Vec3.at(header.millimetres(), 0).times(scale);
    }
    return header.position().length > 0 ? header.position() : columns;
  }

  private static List<String> coordinates(List<String> cells, int[] columns) {
    List<String> filled = cells.stream().filter(cell -> !cell.isEmpty()).toList();
    return columns.length == 0
        ? filled
        : Arrays.stream(columns)
            .mapToObj(column -> column < cells.size() ? cells.get(column) : "")
            .toList();
  }

  /** Between semicolons or tabs, a comma is a decimal point. */
  private static char separator(String row) {
    return row.contains(";")
        ? ';'
        : row.matches("[^\\t]*[^,]\\t.*") ? ' ' : row.contains(",") ? ',' : ' ';
  }

  private Vec3 point(List<String> cells, int row) {
    Optional<String> odd =
        cells.stream().filter(cell -> !NUMBER.matcher(cell).matches()).findFirst();
    if (cells.size() != 3 || odd.isPresent()) {
      throw new InputException(
          place(row),
          "this is no point, as "
              + odd.map(SeamFile::fault).orElse("it has " + Words.count(cells.size(), "number")),
          "Give three plain numbers, x, y and z, without thousands separators.");
    }
    Vec3 given = Vec3.at(cells.stream().mapToDouble(Double::parseDouble).toArray(), 0);
    Vec3 point =
        new Vec3(
            given.x() * millimetres.x(), given.y() * millimetres.y(), given.z() * millimetres.z());
    if (!Double.isFinite(point.length())) {
      throw new InputException(place(row), "a number is too large", "Give a point on the scan.");
    }
    return point;
  }

  /** Modellers write a polyline edge by edge, so an OBJ line may carry on the one before. */
  private void add(List<Vec3> points, int row, boolean mayCarryOn) {
    if (points.size() < 2) {
      throw new InputException(place(row), "this seam has one point or none", "Give at least two.");
    }
    List<Vec3> before = lines.isEmpty() ? List.of() : lines.get(lines.size() - 1).points();
    if (mayCarryOn && !before.isEmpty() && before.get(before.size() - 1).equals(points.get(0))) {
      before.addAll(points.subList(1, points.size()));
    } else {
      lines.add(new Rows(place(row), points));
    }
  }

  private String place(int row) {
    return file + ", line " + (row + 1);
  }

  private static String fault(String cell) {
    return cell.isEmpty()
        ? "a cell is empty"
        : "'" + cell.substring(0, Math.min(cell.length(), MOST_QUOTED)) + "' is no number";
  }
}
