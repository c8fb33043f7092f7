package org.planish.pipeline.option;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import org.planish.geometry.Vec3;
import org.planish.piece.LineFinish;
import org.planish.piece.LineFinish.Ease;
import org.planish.piece.LineFinish.Hand;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.Cut;
import org.planish.piece.SeamDrawing.Mark;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamDrawing.Use;
import org.planish.piece.SeamLine;
import org.planish.seam.SeamFile;
import org.planish.support.Words;

/** Reads seams.yaml: lines, pieces and marks, in the frame and unit of the scan's file. */
public final class SeamsYaml {
  static final int FORMAT = 1;
  private static final int MOST_COPIES = 500;
  private static final int MOST_LINES = 2000;
  private static final int LONGEST_NAME = 60;
  private static final Type<Given> ANY = Type.of("[...]", given -> given);
  private static final Type<String> KIND = Types.choice("seam", "dart", "fold");

  private static final Type<Hand> HAND = Types.choice(List.of(Hand.LEFT, Hand.RIGHT), Hand::name);

  private final double unit;
  private final Map<String, Mark> notches = new HashMap<>();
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
    Fields fields = root.fields("format", "lines", "pieces", "marks");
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
    List<Mark> marks = items(fields, "marks").stream().map(this::mark).toList();
    marks.stream()
        .filter(mark -> mark.kind() == Mark.Kind.NOTCH)
        .forEach(mark -> notches.put(mark.name(), mark));
    return new SeamDrawing(
        lines.stream().map(this::line).toList(),
        items(fields, "pieces").stream().map(this::note).toList(),
        marks);
  }

  private static List<Given> items(Fields fields, String key) {
    return fields.optional(key, ANY).map(Given::items).orElse(List.of());
  }

  private SeamLine line(Given given) {
    Fields fields =
        given.fields(
            "name",
            "kind",
            "closed",
            "corners",
            "numbers",
            "allowance",
            "ends",
            "stitches",
            "sides",
            "points");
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
        numbers,
        finish(fields, given, kind));
  }

  private LineFinish finish(Fields fields, Given line, SeamLine.Kind kind) {
    List<LineFinish.Edge> edges = new ArrayList<>();
    LineFinish.Edge both = edge(fields, line);
    if (both.allowance().isPresent() || both.ends().isPresent()) {
      edges.add(both);
    }
    for (Given side : items(fields, "sides")) {
      LineFinish.Edge edge =
          edge(side.fields("piece", "side", "allowance", "ends", "ease", "between"), side);
      if (edge.piece().isEmpty() && edge.hand() == Hand.BOTH) {
        throw side.refused(
            "this does not say which side it means",
            "Add piece: with the piece's name, or side: left or right.");
      }
      edges.add(edge);
    }
    OptionalDouble pitch =
        fields.optional("stitches", ANY).stream()
            .mapToDouble(
                given ->
                    given.text().equalsIgnoreCase("none") ? 0 : PatternSettings.PITCH.read(given))
            .findAny();
    if (kind == SeamLine.Kind.FOLD && (!edges.isEmpty() || pitch.isPresent())) {
      throw line.refused(
          "a fold is not cut, so it has no allowance, ease or stitches",
          "Take those out, or make it a seam.");
    }
    return new LineFinish(edges, pitch);
  }

  private LineFinish.Edge edge(Fields fields, Given given) {
    List<Vec3> between = items(fields, "between").stream().map(this::notch).toList();
    Optional<Double> ease = fields.optional("ease", Types.POSITIVE_LENGTH);
    if (!between.isEmpty() && (between.size() != 2 || ease.isEmpty())) {
      throw given.refused(
          "between: takes two notches, and goes with ease:",
          "Write it like {piece: Top, ease: 6mm, between: [front, back]}.");
    }
    return new LineFinish.Edge(
        given.place(),
        fields.optional("side", HAND).orElse(Hand.BOTH),
        fields.optional("piece", Types.TEXT).orElse(""),
        fields.optional("allowance", PatternSettings.WIDTH).stream()
            .mapToDouble(width -> width)
            .findAny(),
        fields.optional("ends", PatternSettings.ENDS),
        ease.map(length -> new Ease(length, between)));
  }

  /** A point, or the name of a notch that has one. */
  private Vec3 notch(Given given) {
    if (!(given instanceof Given.Text)) {
      return point(given);
    }
    Mark notch = notches.get(given.text());
    if (notch == null || notch.points().size() > 1) {
      throw given.refused(
          Spelling.quote(given.text())
              + (notch == null ? " is not the name of a notch" : " names several notches"),
          "Name a notch with one point under marks:, or give the point itself.");
    }
    return notch.points().get(0);
  }

  private PieceNote note(Given given) {
    Fields fields = given.fields("name", "at", "discard", "keep", "quantity", "grain", "half");
    boolean discard = fields.optional("discard", Types.FLAG).orElse(false);
    boolean keep = fields.optional("keep", Types.FLAG).orElse(false);
    if (discard && keep) {
      throw given.refused("this piece is both kept and discarded", "Take out one of the two.");
    }
    List<Vec3> grain = items(fields, "grain").stream().map(this::point).toList();
    if (!grain.isEmpty() && grain.stream().distinct().count() * grain.size() != 4) {
      throw given.refused(
          "the grain needs two different points",
          "Write it like grain: [[0, 40, 55], [100, 40, 55]].");
    }
    return new PieceNote(
        name(fields, "the piece name"),
        given.place(),
        point(fields.required("at", ANY)),
        discard ? Use.DISCARDED : keep ? Use.KEPT : Use.MADE,
        new Cut(
            fields.optional("quantity", Types.count(1, MOST_COPIES)).orElse(1),
            grain,
            fields.optional("half", Types.FLAG).orElse(false)));
  }

  private Mark mark(Given given) {
    Fields fields = given.fields("name", "kind", "diameter", "points");
    Mark.Kind kind = fields.required("kind", Types.choice(Mark.Kind.class));
    List<Vec3> points = fields.required("points", ANY).items().stream().map(this::point).toList();
    if (points.stream().distinct().count() < (kind == Mark.Kind.LINE ? 2 : 1)) {
      throw given.refused(
          "this mark has too few points", "Give at least one, or two different ones for a line.");
    }
    Optional<Double> diameter = fields.optional("diameter", Types.POSITIVE_LENGTH);
    if (diameter.isPresent() && kind != Mark.Kind.DRILL) {
      throw given.refused("only a drill point has a diameter", "Take it out, or give kind: drill.");
    }
    return new Mark(
        name(fields, "the mark name"),
        given.place(),
        kind,
        points,
        diameter.orElse(Mark.USUAL_DIAMETER));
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
    return new SeamsText(unit, diagonal).of(drawing);
  }
}
