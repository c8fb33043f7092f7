package org.planish.scan.colour;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The colour of the tape or pen that seams are marked with, and the user's word for it. */
public record TapeColour(String word, int rgb) {
  /** From a name, or from three or six hexadecimal digits with or without a hash sign. */
  public static Optional<TapeColour> parse(String text) {
    String word = text.strip().toLowerCase(Locale.ROOT);
    if (word.matches("#?(\\p{XDigit}{3}){1,2}")) {
      String digits = word.replace("#", "");
      int rgb =
          Integer.parseInt(digits.length() == 3 ? digits.replaceAll("\\w", "$0$0") : digits, 16);
      return Optional.of(new TapeColour(Rgb.hex(rgb), rgb));
    }
    return Optional.ofNullable(Shade.NAMED.get(word.replace("gray", "grey")))
        .map(rgb -> new TapeColour(word, rgb));
  }

  public static List<String> names() {
    return List.copyOf(Shade.NAMED.keySet());
  }
}
