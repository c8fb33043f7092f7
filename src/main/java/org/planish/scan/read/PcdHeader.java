package org.planish.scan.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/** The header of a Point Cloud Library file: the fields of each point, and how they are stored. */
final class PcdHeader {
  private static final int MOST_VALUES = 10_000;

  /** One number of each point. A field with a count above one gives several of the same name. */
  record Column(String name, NumberType type, int fieldStart, int fieldBytes) {}

  final List<Column> columns = new ArrayList<>();
  final int points;
  final boolean organised;
  final Vec3 viewpoint;
  final String storage;
  int pointBytes;
  int lines;
  int bytes;

  private final String name;
  private final Map<String, List<String>> entries = new HashMap<>();

  /** Reads the header, and leaves the source at the first byte of the body. */
  PcdHeader(Source source) throws IOException {
    name = source.name();
    String text = new String(source.peek(ReadLimits.HEADER_BYTES), StandardCharsets.ISO_8859_1);
    while (!entries.containsKey("data")) {
      int end = text.indexOf('\n', bytes);
      if (end < 0) {
        throw source.cutShort(
            "before its DATA line, or its header is longer than the limit of 1 MB");
      }
      List<String> words =
          List.of(text.substring(bytes, end).strip().toLowerCase(Locale.ROOT).split("\\s+", -1));
      entries.put(
          words.get(0).equals("columns") ? "fields" : words.get(0), words.subList(1, words.size()));
      bytes = end + 1;
      lines++;
    }
    source.stream().readNBytes(bytes);
    storage = word("data", 0, "");
    long width = count("width", 0, word("points", 0, ""));
    long height = count("height", 0, "1");
    ReadLimits.check(name, width * height, ReadLimits.VERTICES, "points");
    points = (int) count("points", 0, Long.toString(width * height));
    if (points != width * height) {
      throw Damage.at(
          name, "POINTS is " + points + ", but WIDTH times HEIGHT is " + width * height);
    }
    organised = width > 1 && height > 1;
    viewpoint = new Vec3(viewpoint(0), viewpoint(1), viewpoint(2));
    readColumns();
  }

  /** The column with one of these names, or -1. */
  int column(String... names) {
    return IntStream.range(0, columns.size())
        .filter(i -> List.of(names).contains(columns.get(i).name()))
        .findFirst()
        .orElse(-1);
  }

  private void readColumns() {
    List<String> fields = entries.getOrDefault("fields", List.of());
    for (int i = 0; i < fields.size(); i++) {
      NumberType type = type(word("type", i, "f"), count("size", i, "4"));
      long count = count("count", i, "1");
      ReadLimits.check(name, columns.size() + count, MOST_VALUES, "numbers for each point");
      Column column = new Column(fields.get(i), type, pointBytes, (int) count * type.bytes);
      columns.addAll(Collections.nCopies((int) count, column));
      pointBytes += column.fieldBytes();
    }
    if (column("x") < 0 || column("y") < 0 || column("z") < 0) {
      throw Damage.at(name, "the FIELDS lack x, y or z");
    }
  }

  private NumberType type(String letter, long size) {
    String kind = Map.of("f", "float", "i", "int", "u", "uint").getOrDefault(letter, "?");
    NumberType type = NumberType.named(kind + 8 * size);
    if (type == null) {
      throw Damage.at(
          name, "TYPE " + Damage.quoted(letter) + " of SIZE " + size + " is not a PCD number type");
    }
    return type;
  }

  private double viewpoint(int axis) {
    try {
      return Double.parseDouble(word("viewpoint", axis, "0").replace(',', '.'));
    } catch (NumberFormatException e) {
      throw Damage.at(name, "the VIEWPOINT is not a list of numbers");
    }
  }

  private long count(String key, int index, String otherwise) {
    String word = word(key, index, otherwise);
    if (!word.matches("\\d{1,18}")) {
      throw Damage.at(
          name, key.toUpperCase(Locale.ROOT) + " " + Damage.quoted(word) + " is not a count");
    }
    ReadLimits.check(name, Long.parseLong(word), ReadLimits.VERTICES, "points");
    return Long.parseLong(word);
  }

  private String word(String key, int index, String otherwise) {
    List<String> words = entries.get(key);
    if (words != null && index >= words.size()) {
      throw Damage.at(name, "the " + key.toUpperCase(Locale.ROOT) + " line is incomplete");
    }
    return words == null ? otherwise : words.get(index);
  }
}
