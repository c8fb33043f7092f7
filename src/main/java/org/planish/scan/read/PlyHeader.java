package org.planish.scan.read;

import java.io.IOException;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;
import org.planish.support.InputException;
import org.planish.support.TextFile;

/** The header of a PLY file: what its body holds, and how. */
final class PlyHeader {
  /** A number, or a list of them when there is a type for its length. */
  record Property(String name, NumberType type, @Nullable NumberType lengthType) {}

  /** So many rows of the same properties. */
  record Element(String name, long count, List<Property> properties) {
    int indexOf(String property) {
      return properties.stream().map(Property::name).toList().indexOf(property);
    }
  }

  final List<Element> elements = new ArrayList<>();

  /** The files of its textures. */
  final List<String> pictures = new ArrayList<>();

  /** Null for a text body. */
  @Nullable ByteOrder order;

  long gridColumns;
  int lines;
  int bytes;

  private final Source source;
  private boolean hasFormat;

  /** Reads the header, and leaves the source at the first byte of the body. */
  PlyHeader(Source source) throws IOException {
    this.source = source;
    String text = new String(source.peek(ReadLimits.HEADER_BYTES), StandardCharsets.ISO_8859_1);
    boolean endsInCrAlone = false;
    for (boolean more = true; more; ) {
      int end = bytes;
      while (end < text.length() && text.charAt(end) != '\n' && text.charAt(end) != '\r') {
        end++;
      }
      // A header that was pasted from a web page has no-break spaces, in UTF-8 or in Latin-1.
      String line =
          text.substring(bytes, end)
              .replaceAll("\u00c2?\u00a0", " ")
              .strip()
              .toLowerCase(Locale.ROOT);
      more = !line.equals("end_header");
      if (line.contains("texturefile") && line.matches("comment\\s+texturefile\\s.*")) {
        pictures.add(
            TextFile.decode(
                text.substring(bytes, end)
                    .strip()
                    .split("\\s+", 3)[2]
                    .getBytes(StandardCharsets.ISO_8859_1)));
      }
      if (end == text.length() && more) {
        throw source.cutShort("before end_header, or its header is longer than the limit of 1 MB");
      }
      // A binary body may start with the byte LF, so the first line tells how lines end.
      boolean crlf = text.startsWith("\r\n", end);
      endsInCrAlone |= lines == 0 && !crlf && text.startsWith("\r", end);
      bytes = Math.min(text.length(), end + (crlf && !endsInCrAlone ? 2 : 1));
      lines++;
      readLine(line.split("\\s+", -1));
    }
    if (!hasFormat) {
      throw fault("the header has no format line");
    }
    source.stream().readNBytes(bytes);
  }

  private void readLine(String[] words) {
    switch (words[0]) {
      case "format" -> readFormat(word(words, 1));
      case "element" ->
          elements.add(new Element(word(words, 1), count(word(words, 2)), new ArrayList<>()));
      case "property" -> readProperty(words);
      case "obj_info" -> {
        if (words.length == 3 && words[1].equals("num_cols")) {
          gridColumns = count(words[2]);
        }
      }
      default -> {
        // Comments, with or without their keyword.
      }
    }
  }

  private void readFormat(String format) {
    hasFormat = true;
    order =
        switch (format) {
          case "ascii" -> null;
          case "binary_little_endian" -> ByteOrder.LITTLE_ENDIAN;
          case "binary_big_endian" -> ByteOrder.BIG_ENDIAN;
          default -> throw fault(TextCursor.quoted(format) + " is not a PLY format");
        };
  }

  private void readProperty(String[] words) {
    if (elements.isEmpty()) {
      throw fault("a property comes before any element");
    }
    Property property =
        word(words, 1).equals("list")
            ? new Property(word(words, 4), type(words[3]), type(words[2]))
            : new Property(word(words, 2), type(words[1]), null);
    elements.get(elements.size() - 1).properties().add(property);
  }

  private String word(String[] words, int index) {
    if (index >= words.length) {
      throw fault("the " + words[0] + " line is incomplete");
    }
    return words[index];
  }

  private NumberType type(String name) {
    NumberType type = NumberType.named(name);
    if (type == null) {
      throw fault(TextCursor.quoted(name) + " is not a PLY number type");
    }
    return type;
  }

  private long count(String word) {
    if (!word.matches("\\d{1,15}")) {
      throw fault(TextCursor.quoted(word) + " is not a count");
    }
    return Long.parseLong(word);
  }

  private InputException fault(String problem) {
    return new InputException(
        source.name() + ", line " + lines, problem, "The file is damaged: export the scan again.");
  }
}
