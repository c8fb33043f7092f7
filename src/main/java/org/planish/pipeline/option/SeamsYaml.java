package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;
import org.planish.seam.SeamFile;
import org.planish.support.Words;

/** Reads and writes seams.yaml: lines and pieces, in the frame and unit of the scan's file. */
public final class SeamsYaml {
  private static final int FORMAT = 1;
  private static final int MOST_LINES = 2000;
  private static final int LONGEST_NAME = 60;
  private static final Type<Given> ANY = Type.of("[...]", given -> given);
  private static final Type<String> KIND = Types.choice("seam", "dart", "fold");

  private final double unit;
  private final Map<String, String> placeOfLabel = new HashMap<>();

  private SeamsYaml(double unit) {
    this.unit = unit;
  }

  /**
   * Reads a file of seams whose unit is so many mm: YAML by its name, and else a table or OBJ.
   *
   * @param scale the user's factor on the scan, which a unit that a table states gets too
   */
  public static SeamDrawing readAny(Path file, double unit, double scale) {
    return file.toString().toLowerCase(Locale.ROOT).matches("(?s).*\\.(ya?ml|json)")
        ? new SeamsYaml(unit).drawing(YamlReader.read(file))
        : new SeamDrawing(SeamFile.read(file, unit, scale), List.of());
  }

  private SeamDrawing drawing(Given root) {
    Fields fields = root.fields("format", "lines", "pieces");
    Optional<Given> format = fields.optional("format", ANY);
    if (format.isPresent() && Types.count(1, Integer.MAX_VALUE).read(format.get()) > FORMAT) {
      throw format
          .get()
          .refused("this file is in a later format", "Use a later release of Planish.");
    }
    if (root.isBlank()) {
      throw root.refused(
          "it holds nothing", "List the seams under lines:, each with its kind and points.");
    }
    List<Given> lines = items(fields, "lines");
    if (lines.size() > MOST_LINES) {
      throw root.refused("it holds over " + MOST_LINES + " lines", "Give each seam as one line.");
    }
    return new SeamDrawing(
        lines.stream().map(this::line).toList(),
        items(fields, "pieces").stream().map(this::note).toList());
  }

  private static List<Given> items(Fields fields, String key) {
    return fields.optional(key, ANY).map(Given::items).orElse(List.of());
  }

  private SeamLine line(Given given) {
    Fields fields = given.fields("name", "kind", "closed", "corners", "numbers", "points");
    SeamLine.Kind kind =
        SeamLine.Kind.valueOf(fields.required("kind", KIND).toUpperCase(Locale.ROOT));
    List<Vec3> points = fields.required("points", ANY).items().stream().map(this::point).toList();
    boolean repeats = points.size() > 3 && points.get(0).equals(points.get(points.size() - 1));
    boolean closed = repeats || fields.optional("closed", Types.FLAG).orElse(false);
    int count = points.size() - (repeats ? 1 : 0);
    if (count < (closed ? 3 : 2)) {
      throw given.refused(
          "this line has " + Words.count(count, "point"),
          "Give at least two, or three for a closed line.");
    }
    Type<Integer> corner = Types.count(0, points.size() - 1);
    List<Integer> numbers = new ArrayList<>();
    for (Given number : items(fields, "numbers")) {
      numbers.add(Types.count(1, 99_999).read(number));
      requireNew("the number " + numbers.get(numbers.size() - 1), number);
    }
    return new SeamLine(
        name(fields, "the line name"),
        given.place(),
        kind,
        closed,
        points.subList(0, count),
        items(fields, "corners").stream()
            .map(at -> corner.read(at) % count)
            .distinct()
            .sorted()
            .toList(),
        numbers);
  }

  private PieceNote note(Given given) {
    Fields fields = given.fields("name", "at", "discard");
    return new PieceNote(
        name(fields, "the piece name"),
        given.place(),
        point(fields.required("at", ANY)),
        fields.optional("discard", Types.FLAG).orElse(false));
  }

  private String name(Fields fields, String noun) {
    Optional<Given> given = fields.optional("name", ANY).filter(name -> !name.isBlank());
    if (given.isEmpty()) {
      return "";
    }
    String name = given.get().text();
    if (name.length() > LONGEST_NAME || name.chars().anyMatch(Character::isISOControl)) {
      throw given
          .get()
          .refused(
              "this name cannot be marked on a piece",
              "Give one line of at most " + LONGEST_NAME + " characters.");
    }
    requireNew(noun + " " + Spelling.quote(name), given.get());
    return name;
  }

  private void requireNew(String label, Given given) {
    String earlier = placeOfLabel.putIfAbsent(label, given.place());
    if (earlier != null) {
      throw given.refused(label + " is already used at " + earlier, "Change one of the two.");
    }
  }

  private Vec3 point(Given given) {
    List<Given> parts = given.items();
    if (parts.size() != 3) {
      throw given.refused(
          "this is no point", "Give three numbers in brackets, such as [120, 30.5, 46].");
    }
    return Vec3.at(parts.stream().mapToDouble(Types.NUMBER::read).toArray(), 0).times(unit);
  }

  /** The text of a drawing, for a scan whose unit and diagonal are so many mm. */
  public static String text(SeamDrawing drawing, double unit, double diagonal) {
    int places = Decimals.places(diagonal / unit, 7);
    Function<Vec3, String> point =
        at ->
            list(
                DoubleStream.of(at.x(), at.y(), at.z())
                    .mapToObj(mm -> Decimals.fixed(mm / unit, places)));
    StringBuilder text =
        new StringBuilder(
            "# The lines and pieces of this run, in the frame and unit of the scan's file.\n"
                + "# Change it as you like, and give it to --seams.\n"
                + ("format: "
                    + FORMAT
                    + "\nlines:"
                    + (drawing.lines().isEmpty() ? " []\n" : "\n")));
    for (SeamLine line : drawing.lines()) {
      text.append("  - kind: ").append(line.kind().name().toLowerCase(Locale.ROOT)).append('\n');
      text.append(
          line.name().isEmpty() ? "" : "    name: " + YamlWriter.scalar(line.name()) + "\n");
      text.append(line.closed() ? "    closed: true\n" : "");
      text.append(
          line.numbers().isEmpty() ? "" : "    numbers: " + list(line.numbers().stream()) + "\n");
      text.append(
          line.corners().isEmpty() ? "" : "    corners: " + list(line.corners().stream()) + "\n");
      text.append("    points:\n");
      line.points().forEach(at -> text.append("      - ").append(point.apply(at)).append('\n'));
    }
    text.append("pieces:").append(drawing.pieces().isEmpty() ? " []\n" : "\n");
    for (PieceNote note : drawing.pieces()) {
      text.append("  - {")
          .append(note.name().isEmpty() ? "" : "name: " + YamlWriter.scalar(note.name()) + ", ");
      text.append("at: ")
          .append(point.apply(note.at()))
          .append(note.discard() ? ", discard: true}\n" : "}\n");
    }
    return text.toString();
  }

  private static String list(Stream<?> values) {
    return values.map(String::valueOf).collect(Collectors.joining(", ", "[", "]"));
  }
}
