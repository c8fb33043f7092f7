package org.planish.scan.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.planish.support.InputException;

/**
 * How a list of points is laid out, as its first lines show.
 *
 * @param headerLines the lines before the first point
 * @param separator a blank stands for any run of blanks
 * @param position the columns of x, y and z
 * @param normal the columns of the normal, or none
 * @param announced the number of points that a PTS file's first line gives, or zero
 */
record PointColumns(int headerLines, char separator, int[] position, int[] normal, long announced) {
  private static final Pattern NUMBER =
      Pattern.compile("(?i)[-+\u2212]?((\\d++[.,]?\\d*+|[.,]\\d++)(e[-+]?\\d++)?|nan|inf)");
  private static final char[] SEPARATORS = {';', '\t', ' ', ','};
  private static final int MOST_HEADER_LINES = 100;
  private static final int TELLING_ROWS = 20;

  /** Finds the layout in the file's first lines, which must be whole. */
  static PointColumns of(String file, List<String> lines) {
    for (int first = 0; first < Math.min(lines.size(), MOST_HEADER_LINES); first++) {
      List<String> header = lines.subList(0, first);
      String line = lines.get(first);
      if (isComment(line)) {
        continue;
      }
      List<String> body =
          lines.stream()
              .skip(first)
              .filter(row -> !row.isBlank() && !isComment(row))
              .limit(TELLING_ROWS)
              .toList();
      for (char separator : SEPARATORS) {
        List<String> names = names(header, separator);
        if (startsPoints(fields(line, separator), names, separator)
            && (separator != '\t' || hasText(body, names))) {
          return fromRows(
              file,
              header,
              separator,
              body.stream()
                  .map(row -> fields(row, separator))
                  .filter(row -> numbers(row) >= 3)
                  .toList());
        }
      }
    }
    throw new InputException(
        file,
        "no line near the top holds three numbers",
        "A list of points needs x, y and z on each line, parted by blanks, commas or semicolons, and without thousands separators.");
  }

  /** Under a header, a row with a bad coordinate is the first too, so that it gets its error. */
  private static boolean startsPoints(List<String> row, List<String> names, char separator) {
    if (separator == ' ' && row.stream().anyMatch(word -> word.endsWith(","))) {
      return false;
    }
    return numbers(row) >= 3
        || Arrays.stream(position(names))
                .filter(column -> column < row.size() && row.get(column).matches("\\D?\\d.*"))
                .count()
            >= 2;
  }

  /** Only text and empty cells need tabs told from other blanks, which also align columns. */
  private static boolean hasText(List<String> body, List<String> names) {
    return body.stream()
        .map(row -> fields(row.stripTrailing(), '\t'))
        .anyMatch(
            row -> {
              List<String> words = fields(String.join(" ", row), ' ');
              return numbers(words) < words.size()
                  || (row.size() <= names.size() && numbers(row) < row.size());
            });
  }

  private static PointColumns fromRows(
      String file, List<String> header, char separator, List<List<String>> rows) {
    String title = header.stream().filter(line -> !line.isBlank()).reduce("", (a, b) -> b).strip();
    List<String> names = names(header, separator);
    int[] position = position(names);
    int[] normal = named(names, "(n|normals?)", "");
    if (separator == ',' && mayBeDecimalCommas(rows, position.length > 0 ? names.size() : 3)) {
      throw new InputException(
          file + ", line " + (header.size() + 1),
          "the commas may part columns or be decimal commas",
          "Save it with semicolons or decimal points, or add a header that names every column.");
    }
    if (position.length == 0) {
      int first = 0;
      while (!NUMBER.matcher(rows.get(0).get(first)).matches()) {
        first++;
      }
      first += (rows.get(0).size() - first) % 3 == 1 && countsRows(rows, first) ? 1 : 0;
      position = new int[] {first, first + 1, first + 2};
      normal = unitColumns(rows, first + 3);
    }
    long announced = title.matches("\\d{1,15}") ? Long.parseLong(title) : 0;
    return new PointColumns(header.size(), separator, position, normal, announced);
  }

  private static boolean isComment(String line) {
    return line.strip().startsWith("#") || line.strip().startsWith("//");
  }

  private static List<String> fields(String line, char separator) {
    List<String> fields = new ArrayList<>();
    StringBuilder field = new StringBuilder();
    boolean quoted = false;
    for (int i = 0; i <= line.length(); i++) {
      char c = i < line.length() ? line.charAt(i) : separator;
      if (c == '"') {
        quoted = !quoted;
      } else if (!quoted && (separator == ' ' ? c <= ' ' : c == separator)) {
        if (separator != ' ' || !field.isEmpty()) {
          fields.add(field.toString().strip());
        }
        field.setLength(0);
      } else {
        field.append(c);
      }
    }
    return fields;
  }

  private static long numbers(List<String> fields) {
    return fields.stream().filter(field -> NUMBER.matcher(field).matches()).count();
  }

  /** The names in the last header line that has x, y and z; a row of units may follow it. */
  private static List<String> names(List<String> header, char separator) {
    return header.stream()
        .map(line -> names(line.stripTrailing(), separator))
        .filter(names -> position(names).length > 0)
        .reduce(List.of(), (a, b) -> b);
  }

  private static int[] position(List<String> names) {
    return named(names, "(points?|pos|position|coord|coordinate)?", "(coord\\w*|pos)?");
  }

  /** A line's names in lower case, without units, comment marks or punctuation. */
  private static List<String> names(String title, char separator) {
    String bare =
        title
            .replaceAll("^[#/ ]+|\\[[^\\]]{0,20}\\]|\\([^)]{0,20}\\)", "")
            .toLowerCase(Locale.ROOT);
    return fields(bare, separator == ' ' && bare.contains("\t") ? '\t' : separator).stream()
        .map(name -> name.replaceAll("[ _/](mm|cm|m|in)$|[^a-z0-9]", ""))
        .toList();
  }

  private static int[] named(List<String> names, String prefix, String suffix) {
    int[] columns = {-1, -1, -1};
    for (int column = names.size() - 1; column >= 0; column--) {
      for (int axis = 0; axis < 3; axis++) {
        String name = names.get(column);
        String letter =
            name.length() > 1
                ? "[" + "xyz".charAt(axis) + axis + "]"
                : "xyz".substring(axis, axis + 1);
        if (name.matches(prefix + letter + suffix)) {
          columns[axis] = column;
        }
      }
    }
    return Arrays.stream(columns).allMatch(column -> column >= 0) ? columns : new int[0];
  }

  /** Whether there are more columns than expected, all whole numbers, and so perhaps halves. */
  private static boolean mayBeDecimalCommas(List<List<String>> rows, int expected) {
    boolean numbered =
        rows.stream().allMatch(row -> row.size() == expected + 1) && countsRows(rows, 0);
    return !numbered
        && rows.stream().anyMatch(row -> numbers(row) > expected)
        && rows.stream()
            .flatMap(List::stream)
            .noneMatch(field -> field.contains(".") || field.contains(","));
  }

  private static boolean countsRows(List<List<String>> rows, int column) {
    for (int i = 0; i < rows.size(); i++) {
      double first = value(rows.get(0), column);
      if (first != Math.rint(first) || value(rows.get(i), column) != first + i) {
        return false;
      }
    }
    return rows.size() > 2;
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
