package org.planish.pipeline.option;

import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** Writes values back as YAML on one line, so that they read as they were given. */
public final class YamlWriter {
  private static final Pattern PLAIN = Pattern.compile("-?[\\w./+][\\w./+%-]*");

  private YamlWriter() {}

  public static String line(Given value) {
    if (value instanceof Given.Items items) {
      return items.values().stream()
          .map(YamlWriter::line)
          .collect(Collectors.joining(", ", "[", "]"));
    }
    if (value instanceof Given.Keys keys) {
      return keys.values().stream()
          .map(entry -> scalar(entry.key()) + ": " + line(entry.value()))
          .collect(Collectors.joining(", ", "{", "}"));
    }
    return scalar(value.text());
  }

  /** The text, quoted when it would otherwise mean something else. */
  public static String scalar(String text) {
    if (PLAIN.matcher(text).matches()) {
      return text;
    }
    StringBuilder quoted = new StringBuilder("\"");
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '"' || c == '\\') {
        quoted.append('\\').append(c);
      } else if (Character.isISOControl(c)
          || (c != ' ' && Character.isSpaceChar(c))
          || c >= 0xfeff) {
        quoted.append(String.format(Locale.ROOT, "\\u%04x", (int) c));
      } else {
        quoted.append(c);
      }
    }
    return quoted.append('"').toString();
  }
}
