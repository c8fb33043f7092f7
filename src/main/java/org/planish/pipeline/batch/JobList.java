package org.planish.pipeline.batch;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.planish.pipeline.option.Config;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.JobSettings;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Spelling;
import org.planish.pipeline.option.Types;
import org.planish.support.FileNames;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/** Reads the rows of a batch: from a table as spreadsheets save it, or from a folder of scans. */
public final class JobList {
  private static final int MOST_BYTES = 16 << 20;
  private static final int MOST_JOBS = 100_000;
  private static final String DELIMITERS = ",;\t|";
  private static final String CONFIG = "config";
  private static final Set<String> REMARKS =
      Set.of("note", "notes", "comment", "comments", "remark", "remarks", "description");
  private static final Pattern SCAN_FILE =
      Pattern.compile("(?i)[^.].*\\.(obj|ply|stl|off|xyz|igs|iges|step|stp)(\\.gz)?");
  private static final Pattern THOUSANDS =
      Pattern.compile("[1-9]\\d{0,2}\\.\\d{3} ?[a-zA-Z%]{0,3}");
  private static final Pattern UNIT_IN_HEADING =
      Pattern.compile("(.*?)\\s*[(\\[]([^()\\[\\]]{1,8})[)\\]]");

  /**
   * One job as listed.
   *
   * @param name as the user gave it; empty to take the scan's
   * @param file the scan's or config's name without its extension; may be empty
   * @param settings reads the row, and throws {@link InputException} when it is bad
   */
  public record Row(String place, String name, String file, Supplier<Settings> settings) {}

  private record Line(String place, List<String> cells) {
    String cell(int column) {
      return column >= 0 && column < cells.size()
          ? Given.typed(place, cells.get(column)).text()
          : "";
    }
  }

  /** A column's key, and the unit that its heading gives to bare numbers. */
  private record Column(String key, String unit) {
    static Column headed(String heading) {
      Matcher withUnit = UNIT_IN_HEADING.matcher(heading);
      String name = withUnit.matches() ? withUnit.group(1) : heading;
      return new Column(
          Spelling.key(name).replaceFirst("^--", ""), withUnit.matches() ? withUnit.group(2) : "");
    }

    boolean isRemark() {
      return key.startsWith("#") || REMARKS.contains(key);
    }
  }

  private final Path folder;
  private final boolean decimalCommas;
  private final List<Column> columns;
  private final List<String> keys;

  private JobList(Path file, Line header, char delimiter) {
    decimalCommas = delimiter == ';';
    folder = file.resolveSibling("");
    columns = columns(header);
    keys = columns.stream().map(Column::key).toList();
    for (int i = 0; i < columns.size(); i++) {
      String key = keys.get(i);
      String place = header.place() + ", column " + (i + 1);
      if (key.isEmpty() || columns.get(i).isRemark()) {
        continue;
      }
      if (keys.indexOf(key) < i) {
        throw new InputException(
            place, "a second column is headed " + Spelling.quote(key), "Keep one of the two.");
      }
      if (!key.equals(CONFIG) && option(key, place).equals(JobSettings.OUT)) {
        throw new InputException(
            place, "a job's folder comes from its name", "Remove the column \"out\".");
      }
    }
  }

  public static List<Row> read(Path list) {
    List<Row> rows = Files.isDirectory(list) ? scansIn(list) : table(list);
    if (rows.isEmpty() || rows.size() > MOST_JOBS) {
      throw new InputException(
          list.toString(),
          rows.isEmpty() ? "it holds no job" : "it holds more than " + MOST_JOBS + " jobs",
          rows.isEmpty()
              ? "Give a table with a row for each job, or a folder with scans in it."
              : "Split it.");
    }
    return rows;
  }

  private static List<Row> scansIn(Path folder) {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(
              file ->
                  SCAN_FILE.matcher(String.valueOf(file.getFileName())).matches()
                      && !Files.isDirectory(file))
          .sorted(Comparator.comparing(Path::toString))
          .map(
              file ->
                  new Row(
                      file.toString(),
                      "",
                      FileNames.stem(file),
                      () -> Settings.DEFAULTS.with(JobSettings.SCAN, Given.file(file))))
          .toList();
    } catch (IOException e) {
      throw TextFile.unreadable(folder, e);
    }
  }

  /** The header is the first row with a column for the scan; that also tells the delimiter. */
  private static List<Row> table(Path file) {
    String text = TextFile.read(file, MOST_BYTES);
    String[] lines = text.split("\n", -1);
    for (int i = 0; i < lines.length; i++) {
      for (int kind = 0; kind < DELIMITERS.length(); kind++) {
        char delimiter = DELIMITERS.charAt(kind);
        if (isHeader(lines[i], delimiter)) {
          List<Line> table =
              lines(file, String.join("\n", List.of(lines).subList(i, lines.length)), i, delimiter);
          JobList list = new JobList(file, table.get(0), delimiter);
          return table.stream().skip(1).map(list::row).toList();
        }
      }
    }
    throw new InputException(
        file.toString(),
        text.startsWith("PK")
            ? "this is a workbook, not a CSV file"
            : "no row has a column headed \"scan\"",
        "Save the table as CSV, with a header such as name,scan,material.");
  }

  private static boolean isHeader(String line, char delimiter) {
    return !line.startsWith("#")
        && Stream.of(line.split(Pattern.quote(String.valueOf(delimiter)), -1))
            .map(cell -> Spelling.key(cell.replace("\"", "")))
            .anyMatch(key -> key.equals(JobSettings.SCAN.name()) || key.equals(CONFIG));
  }

  private static List<Line> lines(Path file, String text, int skipped, char delimiter) {
    CSVFormat format =
        CSVFormat.EXCEL
            .builder()
            .setDelimiter(delimiter)
            .setIgnoreSurroundingSpaces(true)
            .setLenientEof(false)
            .get();
    List<Line> lines = new ArrayList<>();
    long line = 1;
    try (CSVParser parser = CSVParser.parse(text, format)) {
      for (CSVRecord cells : parser) {
        Line read = new Line(file + ", line " + (skipped + line), cells.toList());
        if (IntStream.range(0, cells.size()).anyMatch(column -> !read.cell(column).isEmpty())) {
          lines.add(read);
        }
        line = parser.getCurrentLineNumber() + 1;
      }
    } catch (IOException | UncheckedIOException e) {
      throw new InputException(
          file + ", line " + (skipped + line),
          "a quote is not closed",
          "Close it; write a quote inside a cell twice.");
    }
    return lines;
  }

  private static Option<?> option(String key, String place) {
    try {
      return Options.named(key, place);
    } catch (InputException e) {
      throw new InputException(
          place, e.problem(), e.remedy() + " A column of your own needs a # before its heading.");
    }
  }

  private static List<Column> columns(Line header) {
    return IntStream.range(0, header.cells().size())
        .mapToObj(i -> Column.headed(header.cell(i)))
        .toList();
  }

  private Row row(Line line) {
    String scan = line.cell(keys.indexOf(JobSettings.SCAN.name()));
    String file = scan.isEmpty() ? line.cell(keys.indexOf(CONFIG)) : scan;
    return new Row(
        line.place(),
        line.cell(keys.indexOf(JobSettings.NAME.name())),
        FileNames.stem(file),
        () -> settings(line));
  }

  private Settings settings(Line line) {
    Settings config = Settings.DEFAULTS;
    Settings cells = Settings.DEFAULTS;
    for (int i = 0; i < line.cells().size(); i++) {
      Column column = i < columns.size() ? columns.get(i) : new Column("", "");
      String text = line.cell(i);
      if (text.isEmpty() || column.isRemark()) {
        continue;
      }
      if (column.key().isEmpty()) {
        throw new InputException(
            line.place(),
            Spelling.quote(text) + " stands in a column without a heading",
            "Put a value that has a comma in quotes, and head a column of remarks \"notes\".");
      }
      String value = text.matches("[-+]?[\\d.,]+") ? text + column.unit() : text;
      Given given = new Given.Text(line.place() + ", column " + column.key(), folder, value);
      if (decimalCommas
          && THOUSANDS.matcher(text).matches()
          && !column.key().equals(JobSettings.NAME.name())) {
        throw given.refused(
            "in a table with semicolons, the point in " + text + " may mark decimals or thousands",
            "Write "
                + text.replace(".", "")
                + ", or "
                + text.replaceFirst("\\.(\\d{3})", ",$10")
                + ".");
      }
      boolean isScan = column.key().equals(JobSettings.SCAN.name());
      if (column.key().equals(CONFIG) || (isScan && Config.isConfig(Types.path(given)))) {
        config = config.overriddenBy(Config.read(Types.path(given)));
      } else {
        cells = cells.with(Options.named(column.key(), given.place()), given);
      }
    }
    return config.overriddenBy(cells);
  }
}
