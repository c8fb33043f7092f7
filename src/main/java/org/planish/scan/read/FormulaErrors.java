package org.planish.scan.read;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;
import org.planish.support.Words;

/**
 * The rows of a table in which a spreadsheet wrote an error, such as {@code #DIV/0!}, for a number.
 */
public final class FormulaErrors {
  private static final int LINES_SHOWN = 10;

  /** An error in any language, or the hashes of a column that was too narrow. */
  private static final Pattern CELL =
      Pattern.compile(
          "(?<![^\\s,;\"])(#[\\p{Lu}\u00a1\u00bf][\\p{Lu}\\d/_]{1,20}[!?]|#[N\u041d]/?[AVDB\u0414]|Err:\\d{3})(?![^\\s,;\"])"
              + "|^\"?#{3,}+\"?[,;\\t]|[,;\\t]\"?###");

  private final List<String> lines = new ArrayList<>();
  private long count;

  public static boolean isIn(String row) {
    return CELL.matcher(row).find();
  }

  /** Notes a line, counted from 1. Lines come in order. */
  void add(long line) {
    if (++count <= LINES_SHOWN) {
      lines.add(Long.toString(line));
    }
  }

  Optional<String> warning() {
    if (count == 0) {
      return Optional.empty();
    }
    List<String> shown = new ArrayList<>(lines);
    String last =
        count > LINES_SHOWN ? (count - LINES_SHOWN) + " more" : shown.remove(shown.size() - 1);
    return Optional.of(
        Words.count(count, "row")
            + " with a spreadsheet's error in place of a number "
            + (count == 1
                ? "was skipped: line "
                : "were skipped: lines " + String.join(", ", shown) + " and ")
            + last
            + ". Correct the formulas if these points matter.");
  }
}
