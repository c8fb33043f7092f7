package org.planish.scan.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * What the lines above a table of points say about it.
 *
 * @param names of the columns, in lower case and without units; empty if no line names x, y and z
 * @param position the columns of x, y and z, or none
 * @param millimetres how long the units of x, y and z are; all zero if no line states a unit
 */
public record TableHeader(List<String> names, int[] position, double[] millimetres) {
  private static final Map<String, Double> UNITS =
      Map.of(
          "[u\u00b5\u03bc]m|microns?|micromet(?:re|er)s?", 0.001,
          "mm|millimet(?:re|er)s?", 1.0,
          "cm|centimet(?:re|er)s?", 10.0,
          "dm", 100.0,
          "m|met(?:re|er)s?", 1000.0,
          "km", 1e6,
          "in|inch|inches", 25.4,
          "ft|feet|foot", 304.8,
          "us ?ft|ft ?us|us survey f(?:ee|oo)t", 1_200_000.0 / 3937);
  private static final String UNIT =
      "(" + String.join("|", UNITS.keySet().stream().sorted().toList()) + ")";
  private static final Pattern BRACKETED =
      Pattern.compile(" ?[\\[(] ?(?:in )?" + UNIT + "\\.? ?[\\])]");
  private static final Pattern SUFFIX = Pattern.compile("(?: in |[ _/])" + UNIT + "$");
  private static final Pattern WORDS_AFTER_NAMES =
      Pattern.compile("\\b([xyz])(?: in | / | )" + UNIT + "\\b");
  private static final Pattern SENTENCE =
      Pattern.compile(
          "\\b(?:units?|dimensions|coordinates|lengths)\\W{1,9}+(?:are )?+(?:in )?"
              + UNIT
              + "\\b(?! [a-z])");

  /** What surveyors call x, y and z, also in German. */
  private static final List<String> SURVEY_NAMES =
      List.of(
          "x?(e|east|easting|rechts|rechtswert|ost)x?",
          "y?(n|north|northing|hoch|hochwert|nord)y?",
          "z?(h|ht|height|el|elev|elevation|alt|altitude|level|rl|ho?e?he)z?");

  /** Reads the lines above the first point. The last that names x, y and z counts. */
  public static TableHeader of(List<String> lines, char separator) {
    List<String> names = List.of();
    int[] position = {};
    double[] stated = new double[3];
    double forAll = 0;
    for (String line : lines) {
      String lower = line.toLowerCase(Locale.ROOT).replaceFirst("^[#/ ]+", "").stripTrailing();
      char parting = separator == ' ' && lower.contains("\t") ? '\t' : separator;
      List<String> titles = titles(lower, parting);
      List<String> bare = titles.stream().map(TableHeader::bare).toList();
      if (position(bare).length > 0) {
        names = bare;
        position = position(bare);
        stated = Arrays.stream(position).mapToDouble(at -> found(SUFFIX, titles.get(at))).toArray();
      } else {
        double[] row = unitRow(fields(lower, parting), position);
        stated = row.length > 0 ? row : stated;
      }
      forAll = Math.max(forAll, found(SENTENCE, lower));
    }
    double others = Arrays.stream(stated).filter(unit -> unit > 0).findFirst().orElse(forAll);
    return new TableHeader(
        names, position, Arrays.stream(stated).map(unit -> unit > 0 ? unit : others).toArray());
  }

  /** A line's cells, without quotes. A blank as the separator stands for any run of blanks. */
  public static List<String> fields(String line, char separator) {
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

  /** The columns of the normal, or none. */
  int[] normal() {
    return complete(named(names, "(n|normals?)", ""));
  }

  /** The columns' titles, each with its unit as a suffix, and without other remarks. */
  private static List<String> titles(String line, char separator) {
    String glued =
        BRACKETED
            .matcher(line)
            .replaceAll(
                unit ->
                    "_"
                        + unit.group(1)
                            .replace(" ", "")
                            .replace("survey", "")
                            .replaceFirst("f(ee|oo)t", "ft"));
    // Between blanks, "x y z m" has a fourth column, and "x m y m z m" has units.
    if (WORDS_AFTER_NAMES.matcher(glued).results().count() == 3) {
      glued = WORDS_AFTER_NAMES.matcher(glued).replaceAll("$1_$2");
    }
    return fields(glued.replaceAll("\\[[^\\]]{0,20}\\]|\\([^)]{0,20}\\)", ""), separator);
  }

  private static String bare(String title) {
    return SUFFIX.matcher(title).replaceFirst("").replaceAll("[^a-z0-9]", "");
  }

  /** The units of x, y and z if the cells are a row of units, and else none. */
  private static double[] unitRow(List<String> cells, int[] position) {
    double[] units =
        cells.stream().mapToDouble(cell -> length(cell.replaceAll("[\\[\\]().]", ""))).toArray();
    double[] given = Arrays.stream(units).filter(unit -> unit > 0).toArray();
    double[] under =
        Arrays.stream(position)
            .mapToDouble(at -> at < units.length ? units[at] : 0)
            .filter(unit -> unit > 0)
            .toArray();
    return under.length == 3 ? under : given.length >= 3 ? Arrays.copyOf(given, 3) : new double[0];
  }

  private static double found(Pattern pattern, String text) {
    Matcher matcher = pattern.matcher(text);
    return matcher.find() ? length(matcher.group(1)) : 0;
  }

  private static double length(String unit) {
    return UNITS.entrySet().stream()
        .filter(known -> unit.matches(known.getKey()))
        .mapToDouble(Map.Entry::getValue)
        .sum();
  }

  private static int[] position(List<String> names) {
    int[] columns = named(names, "(points?|pos|position|coord|coordinate)?", "(coord\\w*|pos)?");
    for (int axis = 0; axis < 3; axis++) {
      for (int column = 0; column < names.size() && columns[axis] < 0; column++) {
        columns[axis] = names.get(column).matches(SURVEY_NAMES.get(axis)) ? column : -1;
      }
    }
    return complete(columns);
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
    return columns;
  }

  private static int[] complete(int[] columns) {
    return Arrays.stream(columns).allMatch(column -> column >= 0) ? columns : new int[0];
  }
}
