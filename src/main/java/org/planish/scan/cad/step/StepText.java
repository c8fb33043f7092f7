package org.planish.scan.cad.step;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.planish.scan.cad.shape.Place;
import org.planish.support.InputException;

/** Reads the instances of a STEP file's text, one at a time. */
final class StepText {
  private static final int DEEPEST_LIST = 32;

  /** A reference to an instance. */
  record Reference(long number) {}

  /** An enumeration's value, without its dots. An unset value is one with an empty name. */
  record Word(String name) {}

  private static final Word UNSET = new Word("");

  private final String file;
  private final String text;
  private int at;
  private int line;

  StepText(String file, String text, int at, int line) {
    this.file = file;
    this.text = text;
    this.at = at;
    this.line = line;
  }

  int offset() {
    return at;
  }

  int line() {
    return line;
  }

  Place place() {
    return new Place(file + ", line " + line);
  }

  /** The next character that is not blank or in a comment. */
  char peek() {
    for (; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (text.startsWith("/*", at)) {
        int end = text.indexOf("*/", at + 2);
        moveTo(end < 0 ? text.length() : end + 1);
      } else if (letter > ' ') {
        return letter;
      } else if (endsLine(at)) {
        line++;
      }
    }
    throw new InputException(
        place().words(), "the file ends too early", "It was cut short: copy or export it again.");
  }

  private boolean endsLine(int index) {
    return text.charAt(index) == '\n'
        || (text.charAt(index) == '\r' && !text.startsWith("\n", index + 1));
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      line += endsLine(at) ? 1 : 0;
    }
  }

  boolean take(char letter) {
    boolean found = peek() == letter;
    at += found ? 1 : 0;
    return found;
  }

  void expect(char letter) {
    if (!take(letter)) {
      throw place().damaged("a '" + letter + "' is missing");
    }
  }

  /** A keyword or number, in capitals. */
  String word() {
    peek();
    int start = at;
    while (at < text.length() && isInWord(text.charAt(at))) {
      at++;
    }
    if (at == start) {
      throw place().damaged("a name or a value is missing");
    }
    return text.substring(start, at).toUpperCase(Locale.ROOT);
  }

  private static boolean isInWord(char letter) {
    return letter < 127 && (Character.isLetterOrDigit(letter) || "_-+.!".indexOf(letter) >= 0);
  }

  /** The number after a '#'. */
  long number() {
    String word = word();
    if (word.length() > 18 || !word.chars().allMatch(Character::isDigit)) {
      throw place().damaged("a '#' has no number after it");
    }
    return Long.parseLong(word);
  }

  /** What stands after an instance's '=': the values of each of its types, in order. */
  Map<String, List<Object>> types() {
    Map<String, List<Object>> types = new LinkedHashMap<>();
    boolean complex = take('(');
    do {
      types.put(word(), list(0));
    } while (complex && !take(')'));
    return types;
  }

  List<Object> list(int depth) {
    if (depth > DEEPEST_LIST) {
      throw place().damaged("lists are nested more than " + DEEPEST_LIST + " deep");
    }
    expect('(');
    List<Object> values = new ArrayList<>();
    if (!take(')')) {
      do {
        values.add(value(depth));
      } while (take(','));
      expect(')');
    }
    return values;
  }

  private Object value(int depth) {
    char first = peek();
    if (first == '(') {
      return list(depth + 1);
    } else if (first == '\'' || first == '"') {
      return string(first);
    } else if (take('#')) {
      return new Reference(number());
    } else if (take('$') || take('*')) {
      return UNSET;
    }
    String word = word();
    if (first == '.' && word.endsWith(".")) {
      return new Word(word.replace(".", ""));
    } else if (Character.isLetter(first)) {
      // A value with its type round it, such as LENGTH_MEASURE(25.4).
      List<Object> inside = list(depth + 1);
      return inside.size() == 1 ? inside.get(0) : inside;
    }
    // Some writers mark an endless surface with 1E100, which matters only if it is used.
    try {
      return Double.parseDouble(word);
    } catch (NumberFormatException e) {
      return place().number(word);
    }
  }

  private String string(char quote) {
    int start = at + 1;
    do {
      int end = text.indexOf(quote, at + 1);
      if (end < 0) {
        throw place().damaged("a string does not end");
      }
      moveTo(end + 1);
    } while (at < text.length() && text.charAt(at) == quote);
    return text.substring(start, at - 1).replace("''", "'");
  }
}
