package org.planish.scan.read;

import static org.planish.scan.read.TableHeader.fields;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.planish.support.InputException;

/**
 * How a list of points is laid out, as its first lines show.
 *
 * @param headerLines the lines before the first point
 * @param separator a blank stands for any run of blanks
 * @param position the columns of x, y and z
 * @param normal the columns of the normal, or none
 * @param millimetres the stated units of x, y and z, or zeros
 * @param announced the number of points that a PTS file's first line gives, or zero
 * @param guess a warning, where another order of the columns was possible
 */
record PointColumns(
    int headerLines,
    char separator,
    int[] position,
    int[] normal,
    double[] millimetres,
    long announced,
    Optional<String> guess) {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+\u2212]?((\\d++[.,]?\\d*+|[.,]\\d++)(e[-+]?\\d++)?|nan|inf)");
  private static final char[] SEPARATORS = {';', '\t', ' ', ','};
  private static final int MOST_HEADER_LINES = 100;
  private static final int TELLING_ROWS = 20;
  private static final Pattern DEGREES =
      Pattern.compile("(?i)(?=.*\\blat(itude)?\\b).*\\blo?n(g|gitude)?\\b");

  /** Finds the layout in the file's first lines, which must be whole. */
  static PointColumns of(String file, List<String> lines) {
    for (int first = 0; first < Math.min(lines.size(), MOST_HEADER_LINES); first++) {
      List<String> header = lines.subList(0, first);
      String line = lines.get(first);
      if (isComment(line)) {
        continue;
      }
      List<String> body =
          lines.stream().skip(first).filter(row -> !row.isBlank() && !isComment(row)).toList();
      for (char separator : SEPARATORS) {
        TableHeader names = TableHeader.of(header, separator);
        if (startsPoints(fields(line, separator), names, separator)
            && (separator != '\t' || hasText(body, names.names()))) {
          return fromRows(file, header, names, separator, body);
        }
      }
    }
    throw new InputException(
        file,
        "no line near the top holds three numbers",
        "A list of points needs x, y and z on each line, parted by blanks, commas or semicolons, and without thousands separators.");
  }

  /** Under a header, a row with a bad coordinate is the first too, so that it gets its error. */
  private static boolean startsPoints(List<String> row, TableHeader names, char separator) {
    if (separator == ' ' && row.stream().anyMatch(word -> word.endsWith(","))) {
      return false;
    }
    return numbers(row) >= 3
        || Arrays.stream(names.position())
                .filter(column -> column < row.size() && row.get(column).matches("\\D?\\d.*"))
                .count()
            >= 2;
  }

  /** Only text and empty cells need tabs told from other blanks, which also align columns. */
  private static boolean hasText(List<String> body, List<String> names) {
    return body.stream()
        .limit(TELLING_ROWS)
        .map(row -> fields(row.stripTrailing(), '\t'))
        .anyMatch(
            row -> {
              List<String> words = fields(String.join(" ", row), ' ');
              return numbers(words) < words.size()
                  || (row.size() <= names.size() && numbers(row) < row.size());
            });
  }

  private static PointColumns fromRows(
      String file, List<String> lines, TableHeader header, char separator, List<String> body) {
    int[] position = header.position();
    // Under a header a few rows will do. Without one, all that there are must tell the columns.
    List<List<String>> rows =
        body.stream()
            .limit(position.length > 0 ? TELLING_ROWS : body.size())
            .map(row -> fields(row, separator))
            .filter(row -> numbers(row) >= 3)
            .toList();
    String place = file + ", line " + (lines.size() + 1);
    if (separator == ','
        && mayBeDecimalCommas(rows, position.length > 0 ? header.names().size() : 3)) {
      throw new InputException(
          place,
          "the commas may part columns or be decimal commas",
          "Save it with semicolons or decimal points, or add a header that names every column.");
    }
    String title = lines.stream().filter(line -> !line.isBlank()).reduce("", (a, b) -> b).strip();
    long announced = title.matches("\\d{1,15}") ? Long.parseLong(title) : 0;
    if (position.length > 0) {
      return new PointColumns(
          lines.size(),
          separator,
          position,
          header.normal(),
          header.millimetres(),
          announced,
          Optional.empty());
    }
    if (DEGREES.matcher(title).lookingAt()) {
      throw new InputException(
          place,
          "latitude and longitude are angles, not lengths",
          "Export the points on a map grid, as easting, northing and elevation.");
    }
    // The first row may be one with a spoiled cell.
    List<String> whole =
        Collections.max(
            rows.subList(0, Math.min(rows.size(), TELLING_ROWS)),
            Comparator.comparingLong(
                row ->
                    IntStream.range(0, row.size())
                        .filter(column -> !Double.isNaN(value(row, column)))
                        .count()));
    int first = 0;
    while (!NUMBER.matcher(whole.get(first)).matches()) {
      first++;
    }
    boolean numbered = numbersPoints(rows, whole, first);
    first += numbered ? 1 : 0;
    int[] normal = unitColumns(rows.subList(0, Math.min(rows.size(), TELLING_ROWS)), first + 3);
    boolean surveyed = first > 0 && normal.length == 0;
    int north = surveyed && isNorthingFirst(file, whole, first, numbered) ? 1 : 0;
    String guess =
        "No header names the columns x, y and z, so they were read as the point's name, "
            + (north == 1 ? "northing (y), easting (x)" : "easting (x), northing (y)")
            + " and elevation (z). The other order would mirror the shape: to choose, add a first line such as "
            + String.join(
                separator == '\t' ? " " : "" + separator,
                "Point",
                north == 1 ? "Easting" : "Northing",
                north == 1 ? "Northing" : "Easting",
                "Elevation")
            + ".";
    return new PointColumns(
        lines.size(),
        separator,
        new int[] {first + north, first + 1 - north, first + 2},
        normal,
        header.millimetres(),
        announced,
        Optional.of(guess).filter(unused -> surveyed));
  }

  /**
   * Whether a column numbers the points. A coordinate on a grid of whole numbers repeats itself.
   */
  private static boolean numbersPoints(List<List<String>> rows, List<String> row, int column) {
    if (rows.size() < 3
        || Double.isNaN(value(row, column + 1) + value(row, column + 2) + value(row, column + 3))) {
      return false;
    }
    boolean decimalsFollow =
        rows.stream()
            .anyMatch(cells -> hasDecimals(cells, column + 1) || hasDecimals(cells, column + 2));
    return decimalsFollow
        ? rows.stream().noneMatch(cells -> Math.abs(value(cells, column) % 1) > 0)
            && (double) distinct(rows, column) > 0.9 * rows.size()
            && distinct(rows, column + 1) > 1
        : numbers(row) % 3 == 1 && countsRows(rows, column);
  }

  private static boolean hasDecimals(List<String> row, int column) {
    return column < row.size()
        && (row.get(column).contains(".") || row.get(column).contains(","))
        && NUMBER.matcher(row.get(column)).matches();
  }

  private static long distinct(List<List<String>> rows, int column) {
    return rows.stream()
        .filter(row -> column < row.size())
        .map(row -> row.get(column))
        .distinct()
        .count();
  }

  /**
   * Goes by the file's name, or by UTM's eastings of six digits and northings of seven, or by
   * custom: a table of numbers, coordinates and descriptions is PNEZD.
   */
  private static boolean isNorthingFirst(
      String file, List<String> row, int first, boolean numbered) {
    String name = file.replaceFirst(".*[/\\\\]", "").toLowerCase(Locale.ROOT);
    if (name.contains("pnez") || name.contains("penz")) {
      return name.contains("pnez");
    }
    double one = value(row, first);
    double other = value(row, first + 1);
    if (Math.min(one, other) >= 1e5 && Math.min(one, other) < 1e6 && Math.max(one, other) >= 1e6) {
      return one > other;
    }
    return numbered
        && row.size() > first + 3
        && !row.get(first + 3).isEmpty()
        && Double.isNaN(value(row, first + 3));
  }

  private static boolean isComment(String line) {
    return line.strip().startsWith("#") || line.strip().startsWith("//");
  }

  private static long numbers(List<String> fields) {
    return fields.stream().filter(field -> NUMBER.matcher(field).matches()).count();
  }

  /** Whether there are more columns than expected, all whole numbers, and so perhaps halves. */
  private static boolean mayBeDecimalCommas(List<List<String>> rows, int expected) {
    boolean numbered =
        rows.stream().allMatch(row -> numbers(row) == expected + 1) && countsRows(rows, 0);
    return !numbered
        && rows.stream().anyMatch(row -> numbers(row) > expected)
        && rows.stream()
            .flatMap(List::stream)
            .noneMatch(field -> field.contains(".") || field.contains(","));
  }

  private static boolean countsRows(List<List<String>> rows, int column) {
    if (rows.size() < 3) {
      return false;
    }
    double first = value(rows.get(0), column);
    return first == Math.rint(first)
        && (double) distinct(rows, column) > 0.9 * rows.size()
        && IntStream.range(0, Math.min(rows.size(), TELLING_ROWS))
            .allMatch(i -> value(rows.get(i), column) == first + i);
  }

  /** The first three neighbouring columns that hold a unit vector in every row. */
  private static int[] unitColumns(List<List<String>> rows, int from) {
    for (int column = from; column + 2 < Math.min(rows.get(0).size(), from + 10); column++) {
      boolean unit = true;
      for (List<String> row : rows) {
        double length =
            Math.hypot(
                value(row, column), Math.hypot(value(row, column + 1), value(row, column + 2)));
        unit &= Math.abs(length - 1) < 0.01;
      }
      if (unit) {
        return new int[] {column, column + 1, column + 2};
      }
    }
    return new int[0];
  }

  private static double value(List<String> row, int column) {
    String field = column < row.size() ? row.get(column) : "";
    boolean finite = NUMBER.matcher(field).matches() && !field.matches("(?i).*n.*");
    return finite ? Double.parseDouble(field.replace(',', '.').replace('\u2212', '-')) : Double.NaN;
  }
}
