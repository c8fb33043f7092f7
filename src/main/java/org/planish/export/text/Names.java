package org.planish.export.text;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import java.util.function.IntPredicate;

/** Users' names, made fit for formats that cannot hold every character. */
public final class Names {
  private static final int LONGEST = 200;

  private Names() {}

  /** The name on one line of at most 200 characters, with spaces for control characters. */
  public static String oneLine(String name) {
    StringBuilder line = new StringBuilder();
    for (int at = 0, count = 0; at < name.length() && count < LONGEST; count++) {
      int letter = name.codePointAt(at);
      at += Character.charCount(letter);
      boolean printable =
          switch (Character.getType(letter)) {
            case Character.CONTROL,
                Character.SURROGATE,
                Character.LINE_SEPARATOR,
                Character.PARAGRAPH_SEPARATOR ->
                false;
            default -> letter != 0xFFFE && letter != 0xFFFF;
          };
      line.appendCodePoint(printable ? letter : ' ');
    }
    return line.toString();
  }

  /**
   * The name in printable ASCII: accents are dropped, and other letters become {@code <U+4E2D>}.
   */
  public static String ascii(String name) {
    return within(name, letter -> letter < 0x7F);
  }

  /** The same fallback, for those characters only that the format lacks. */
  public static String within(String name, IntPredicate available) {
    StringBuilder text = new StringBuilder();
    for (int letter : oneLine(name).codePoints().toArray()) {
      if (available.test(letter)) {
        text.appendCodePoint(letter);
      } else if (Character.getType(letter) != Character.NON_SPACING_MARK || letter > 0x36F) {
        char base = Normalizer.normalize(Character.toString(letter), Normalizer.Form.NFD).charAt(0);
        text.append(base < 0x7F ? String.valueOf(base) : "<U+" + hex(letter, 4) + ">");
      }
    }
    return text.toString();
  }

  /** Upper-case hexadecimal digits, at least so many. */
  public static String hex(int value, int digits) {
    String text = Integer.toHexString(value).toUpperCase(Locale.ROOT);
    return "0".repeat(Math.max(0, digits - text.length())) + text;
  }

  /**
   * Each name as one word of allowed characters, hyphens and underscores. The words differ, even
   * where letter case is ignored.
   */
  public static List<String> distinctWords(List<String> names, IntPredicate allowed, int longest) {
    Set<String> taken = new HashSet<>();
    List<String> words = new ArrayList<>();
    for (String name : names) {
      StringBuilder word = new StringBuilder();
      int[] letters = name.codePoints().toArray();
      for (int i = 0; i < Math.min(longest, letters.length); i++) {
        word.appendCodePoint(allowed.test(letters[i]) || letters[i] == '-' ? letters[i] : '_');
      }
      String candidate = word.isEmpty() ? "piece" : word.toString();
      for (int number = words.size() + 1;
          !taken.add(candidate.toLowerCase(Locale.ROOT));
          number++) {
        candidate = word + "_" + number;
      }
      words.add(candidate);
    }
    return words;
  }

  public static boolean isAsciiLetterOrDigit(int letter) {
    return letter < 0x7F && Character.isLetterOrDigit(letter);
  }
}
