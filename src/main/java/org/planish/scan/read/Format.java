package org.planish.scan.read;

import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** The formats that are read, known by extension and by content. */
enum Format {
  OBJ("OBJ"),
  PLY("PLY"),
  STL("STL"),
  OFF("OFF"),
  PCD("PCD"),
  POINTS("a list of points");

  private static final Pattern PLY_START = Pattern.compile("(?i)\\s*+ply\\s");
  private static final Pattern STL_START =
      Pattern.compile("(?is)\\s*+solid.{0,1000}?\\b(facet|endsolid)\\b");
  private static final Pattern PCD_START =
      Pattern.compile("(?:#[^\\n]*+\\n\\s*+){0,20}+(?:VERSION [^\\n]*+\\n)?(?:FIELDS|COLUMNS) ");
  private static final Pattern OBJ_VERTEX = Pattern.compile("(?m)^[ \\t]{0,9}v[ \\t]++[-+.\\d]");

  final String title;

  Format(String title) {
    this.title = title;
  }

  /** The usual extension, with its dot. */
  String extension() {
    return this == POINTS ? ".xyz" : "." + name().toLowerCase(Locale.ROOT);
  }

  static @Nullable Format withExtension(String extension) {
    if (List.of(".csv", ".tsv", ".txt", ".asc", ".pts", ".xyzn", ".xyzrgb").contains(extension)) {
      return POINTS;
    }
    for (Format format : values()) {
      if (format.extension().equals(extension)) {
        return format;
      }
    }
    return null;
  }

  /** The format that the first bytes give away, once they are in a narrow encoding. */
  static @Nullable Format showing(byte[] head) {
    String text = new String(head, StandardCharsets.ISO_8859_1);
    if (PLY_START.matcher(text).lookingAt()) {
      return PLY;
    } else if (PCD_START.matcher(text).lookingAt() && text.contains("\nDATA ")) {
      return PCD;
    } else if (!isText(head)) {
      return null;
    } else if (STL_START.matcher(text).lookingAt()) {
      return STL;
    } else if (OffReader.START.matcher(text).lookingAt()) {
      return OFF;
    }
    return OBJ_VERTEX.matcher(text).find() ? OBJ : null;
  }

  /** Text may end in a few NULs or a DOS end mark, but has no control characters before. */
  static boolean isText(byte[] head) {
    int end = head.length;
    while (end > 0 && end > head.length - 4 && (head[end - 1] == 0 || head[end - 1] == 0x1a)) {
      end--;
    }
    for (int i = 0; i < end; i++) {
      if (head[i] >= 0 && head[i] < '\t') {
        return false;
      }
    }
    return true;
  }
}
