package org.planish.studio;

import com.google.gson.JsonArray;
import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.planish.pipeline.option.Given;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.pipeline.option.Types;
import org.planish.pipeline.option.YamlReader;
import org.planish.pipeline.option.YamlWriter;
import org.planish.support.TextFile;

/**
 * Between seams.yaml and the page's JSON, key for key. What the keys mean is left to the pipeline,
 * so those that the page has no field for are kept.
 */
final class DrawingYaml {
  private static final String HEAD =
      "# Saved by planish studio, in the frame and unit of the scan's file.\nformat: 1\n";
  private static final Set<String> NUMERIC = Set.of("points", "at", "grain", "corners");
  private static final Set<String> FLAGS = Set.of("closed", "discard", "keep", "half");
  private static final int MOST_DEPTH = 8;

  private DrawingYaml() {}

  /** Reads a file, which the pipeline's own reader must take. */
  static JsonObject read(Path file) {
    SeamsYaml.readAny(file, 1, 1);
    JsonObject drawing = new JsonObject();
    for (Given.Entry list : YamlReader.read(file).entries()) {
      if (!list.key().equals("format")) {
        drawing.add(
            list.key(), Json.of(list.value().items().stream().map(DrawingYaml::object).toList()));
      }
    }
    return drawing;
  }

  /** Whether the studio wrote a file, and not a run, which adds the lines that it found. */
  static boolean isOwn(Path file) {
    return TextFile.read(file, 16 << 20).startsWith(HEAD);
  }

  private static JsonObject object(Given given) {
    JsonObject object = new JsonObject();
    given.entries().stream()
        .filter(entry -> !entry.value().isBlank())
        .forEach(entry -> object.add(entry.key(), value(entry.key(), entry.value())));
    return object;
  }

  private static JsonElement value(String key, Given given) {
    if (NUMERIC.contains(key)) {
      boolean nested = key.equals("points") || key.equals("grain");
      return Json.of(
          given.items().stream()
              .map(item -> nested ? value("at", item) : Json.of(Types.NUMBER.read(item)))
              .toList());
    }
    if (given instanceof Given.Items) {
      return Json.of(given.items().stream().map(item -> value("", item)).toList());
    }
    if (given instanceof Given.Keys) {
      return object(given);
    }
    return FLAGS.contains(key) ? Json.of(Types.FLAG.read(given)) : Json.of(given.text());
  }

  /** The file's text, with each line, piece or mark on one line. */
  static String text(JsonObject drawing) {
    StringBuilder text = new StringBuilder(HEAD);
    for (String key : drawing.keySet()) {
      List<JsonElement> items = Json.list(drawing, key);
      text.append(YamlWriter.scalar(key)).append(items.isEmpty() ? ": []\n" : ":\n");
      items.forEach(item -> text.append("  - ").append(flow(item, 0)).append('\n'));
    }
    return text.toString();
  }

  /** The list and the index of what stands on a line of that text, counted from 1. */
  static Optional<JsonObject> itemOnLine(JsonObject drawing, int line) {
    long index = line - HEAD.lines().count() - 2;
    for (String key : drawing.keySet()) {
      int count = Json.list(drawing, key).size();
      if (index >= 0 && index < count) {
        return Optional.of(Json.object("list", key, "index", index));
      }
      index -= count + 1;
    }
    return Optional.empty();
  }

  private static String flow(JsonElement value, int depth) {
    if (depth > MOST_DEPTH) {
      throw new IllegalArgumentException("the drawing nests too deeply");
    }
    if (value instanceof JsonArray array) {
      return array.asList().stream()
          .map(item -> flow(item, depth + 1))
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof JsonObject object) {
      return object.entrySet().stream()
          .map(
              entry -> YamlWriter.scalar(entry.getKey()) + ": " + flow(entry.getValue(), depth + 1))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return value.getAsJsonPrimitive().isNumber()
        ? value.getAsBigDecimal().stripTrailingZeros().toPlainString()
        : YamlWriter.scalar(value.getAsString());
  }
}
