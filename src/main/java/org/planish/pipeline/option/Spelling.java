package org.planish.pipeline.option;

import java.text.Normalizer;
import java.util.Collection;
import java.util.Locale;
import java.util.Optional;

/** Reads names as people type them, and guesses what a wrong one was meant to be. */
public final class Spelling {
  private static final int LONGEST_QUOTE = 60;

  private Spelling() {}

  /** The name in lower case with hyphens, so that {@code Max Strain} is {@code max-strain}. */
  public static String key(String name) {
    return plain(name).strip().toLowerCase(Locale.ROOT).replace('_', '-').replace(' ', '-');
  }

  /** The text with full-width letters, no-break spaces and their like as the plain ones. */
  static String plain(String text) {
    return text.chars().allMatch(c -> c < 128)
        ? text
        : Normalizer.normalize(text, Normalizer.Form.NFKC);
  }

  /** The user's text in quotes, on one line and cut short if need be. */
  public static String quote(String text) {
    String shown = text.length() > LONGEST_QUOTE ? text.substring(0, LONGEST_QUOTE) + "..." : text;
    return "\"" + shown.replaceAll("\\p{Cc}", " ") + "\"";
  }

  /** A sentence that offers the nearest known name or, when none is near, the other advice. */
  public static String suggest(String wrong, Collection<String> known, String otherwise) {
    return nearest(key(wrong), known)
        .map(name -> "Did you mean " + quote(name) + "?")
        .orElse(otherwise);
  }

  private static Optional<String> nearest(String wrong, Collection<String> known) {
    if (wrong.length() > LONGEST_QUOTE) {
      return Optional.empty();
    }
    String best = null;
    int least = Math.max(2, wrong.length() / 3 + 1);
    for (String name : known) {
      int edits = edits(wrong, name);
      if (edits < least) {
        least = edits;
        best = name;
      }
    }
    if (best != null || wrong.length() < 4) {
      return Optional.ofNullable(best);
    }
    return known.stream().filter(name -> name.contains(wrong)).findFirst();
  }

  /** The number of insertions, deletions, changes and swaps of neighbours between two words. */
  private static int edits(String a, String b) {
    int[][] cost = new int[a.length() + 1][b.length() + 1];
    for (int i = 0; i <= a.length(); i++) {
      for (int j = 0; j <= b.length(); j++) {
        if (i == 0 || j == 0) {
          cost[i][j] = i + j;
          continue;
        }
        int change = cost[i - 1][j - 1] + (a.charAt(i - 1) == b.charAt(j - 1) ? 0 : 1);
        cost[i][j] = Math.min(change, Math.min(cost[i - 1][j], cost[i][j - 1]) + 1);
        if (i > 1
            && j > 1
            && a.charAt(i - 1) == b.charAt(j - 2)
            && a.charAt(i - 2) == b.charAt(j - 1)) {
          cost[i][j] = Math.min(cost[i][j], cost[i - 2][j - 2] + 1);
        }
      }
    }
    return cost[a.length()][b.length()];
  }
}
