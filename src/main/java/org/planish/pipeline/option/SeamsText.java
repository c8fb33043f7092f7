package org.planish.pipeline.option;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec3;
import org.planish.piece.LineFinish;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamDrawing.Mark;
import org.planish.piece.SeamDrawing.PieceNote;
import org.planish.piece.SeamLine;

/** Writes what {@link SeamsYaml} reads. */
final class SeamsText {
  private static final int LENGTH_PLACES = 6;

  private final double unit;
  private final int places;
  private final StringBuilder text = new StringBuilder();

  SeamsText(double unit, double diagonal) {
    this.unit = unit;
    places = Decimals.places(diagonal / unit, 7);
  }

  String of(SeamDrawing drawing) {
    text.append("# The lines and pieces of this run, in the frame and unit of the scan's file.\n");
    text.append("# Change it as you like, and give it to --seams.\n");
    text.append("format: ").append(SeamsYaml.FORMAT).append('\n');
    text.append("lines:").append(drawing.lines().isEmpty() ? " []\n" : "\n");
    drawing.lines().forEach(this::line);
    text.append("pieces:").append(drawing.pieces().isEmpty() ? " []\n" : "\n");
    drawing.pieces().forEach(note -> text.append("  - ").append(note(note)).append('\n'));
    text.append(drawing.marks().isEmpty() ? "" : "marks:\n");
    drawing.marks().forEach(mark -> text.append("  - ").append(mark(mark)).append('\n'));
    return text.toString();
  }

  private void line(SeamLine line) {
    List<String> keys = new ArrayList<>(List.of("kind: " + word(line.kind())));
    keys.add(named("name", line.name()));
    keys.add(line.closed() ? "closed: true" : "");
    keys.add(line.numbers().isEmpty() ? "" : "numbers: " + list(line.numbers().stream()));
    keys.add(line.corners().isEmpty() ? "" : "corners: " + list(line.corners().stream()));
    line.finish()
        .pitch()
        .ifPresent(pitch -> keys.add("stitches: " + (pitch == 0 ? "none" : length(pitch))));
    StringBuilder sides = new StringBuilder();
    for (LineFinish.Edge edge : line.finish().edges()) {
      if (edge.hand() == LineFinish.Hand.BOTH && edge.piece().isEmpty()) {
        keys.addAll(edge(edge));
      } else {
        sides.append("\n      - ").append(braced(edge(edge)));
      }
    }
    keys.add(sides.isEmpty() ? "" : "sides:" + sides);
    keys.removeIf(String::isEmpty);
    text.append("  - ").append(String.join("\n    ", keys)).append("\n    points:\n");
    line.points().forEach(at -> text.append("      - ").append(point(at)).append('\n'));
  }

  private List<String> edge(LineFinish.Edge edge) {
    List<String> keys = new ArrayList<>(List.of(named("piece", edge.piece())));
    keys.add(edge.hand() == LineFinish.Hand.BOTH ? "" : "side: " + word(edge.hand()));
    edge.allowance().ifPresent(width -> keys.add("allowance: " + length(width)));
    edge.ends().ifPresent(ends -> keys.add("ends: " + word(ends)));
    edge.ease()
        .ifPresent(
            ease ->
                keys.addAll(
                    List.of("ease: " + length(ease.length()), points("between", ease.between()))));
    return keys;
  }

  private String note(PieceNote note) {
    SeamDrawing.Cut cut = note.cut();
    return braced(
        List.of(
            named("name", note.name()),
            "at: " + point(note.at()),
            note.discard() ? "discard: true" : "",
            note.use() == SeamDrawing.Use.KEPT ? "keep: true" : "",
            cut.quantity() == 1 ? "" : "quantity: " + cut.quantity(),
            cut.half() ? "half: true" : "",
            points("grain", cut.grain())));
  }

  private String mark(Mark mark) {
    return braced(
        List.of(
            named("name", mark.name()),
            "kind: " + word(mark.kind()),
            mark.kind() == Mark.Kind.DRILL ? "diameter: " + length(mark.diameter()) : "",
            points("points", mark.points())));
  }

  private String points(String key, List<Vec3> points) {
    return points.isEmpty() ? "" : key + ": " + list(points.stream().map(this::point));
  }

  private String point(Vec3 at) {
    return list(
        DoubleStream.of(at.x(), at.y(), at.z()).mapToObj(mm -> Decimals.fixed(mm / unit, places)));
  }

  private static String named(String key, String name) {
    return name.isEmpty() ? "" : key + ": " + YamlWriter.scalar(name);
  }

  private static String length(double millimetres) {
    return Decimals.fixed(millimetres, LENGTH_PLACES) + "mm";
  }

  private static String word(Enum<?> constant) {
    return Spelling.key(constant.name());
  }

  private static String braced(List<String> keys) {
    return keys.stream().filter(key -> !key.isEmpty()).collect(Collectors.joining(", ", "{", "}"));
  }

  private static String list(Stream<?> values) {
    return values.map(String::valueOf).collect(Collectors.joining(", ", "[", "]"));
  }
}
