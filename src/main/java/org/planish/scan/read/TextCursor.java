package org.planish.scan.read;

import ch.randelshofer.fastdoubleparser.JavaDoubleParser;
import java.util.Arrays;
import java.util.regex.Pattern;
import org.planish.support.TextFile;

/**
 * Reads words and numbers from whole lines of text, straight from their bytes. Lines end in LF, CR
 * or both, and go on after a backslash. A comma between digits is a decimal point.
 */
final class TextCursor {
  private static final long EXACT_INTEGERS = 1L << 53;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15, 1e16, 1e17,
    1e18
  };
  private static final int LONGEST_NUMBER = 400;

  /** How C libraries print what is not a finite number. */
  private static final Pattern NOT_FINITE =
      Pattern.compile("(?i)[-+]?(nan(\\(\\w*\\))?|inf(inity)?|1[.,]#(ind|inf|[qs]nan)\\d*)");

  private static final Pattern TYPESET_NEGATIVE = Pattern.compile("\u2212\\d+([.,]\\d*)?");
  private static final Pattern GROUPED = Pattern.compile("-?\\d{1,3}([.,'\\h]\\d{3})+([.,]\\d*)?");

  /** Something wrong at a line of a block, whose place in the file is not known yet. */
  static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1L;

    final int line;
    final String problem;

    Fault(int line, String problem) {
      super(problem, null, false, false);
      this.line = line;
      this.problem = problem;
    }
  }

  private final byte[] bytes;
  private final int end;
  private int at;
  private int line;

  /** The last of the bytes before the end must be a line end. */
  TextCursor(byte[] bytes, int end) {
    this.bytes = bytes;
    this.end = end;
  }

  boolean hasLine() {
    return at < end;
  }

  /** How many lines lie before the cursor. */
  int line() {
    return line;
  }

  /** Passes the rest of the line. A backslash does not prolong it: comments end in folder names. */
  void nextLine() {
    while (!isLineEnd(bytes[at])) {
      at++;
    }
    passLineEnd();
  }

  /** Skips blanks, and says whether anything but a comment is left on the line. */
  boolean hasWord() {
    while (true) {
      byte b = bytes[at];
      if (b > ' ' && b != '\\') {
        return b != '#';
      } else if (isLineEnd(b)) {
        return false;
      } else if (b >= 0 && b <= ' ') {
        at++;
      } else if (!skipContinuation()) {
        return true;
      }
    }
  }

  /** Passes the keyword, given in lower case, if it is the next word in any case. */
  boolean take(String keyword) {
    int length = keyword.length();
    for (int i = 0; i < length; i++) {
      if ((bytes[at + i] | 0x20) != keyword.charAt(i)) {
        return false;
      }
    }
    if (!isBlank(bytes[at + length])) {
      return false;
    }
    at += length;
    return true;
  }

  /** Passes the character if it is next. */
  boolean take(char character) {
    boolean found = bytes[at] == character;
    at += found ? 1 : 0;
    return found;
  }

  void skipWord() {
    while (!isBlank(bytes[at]) && bytes[at] != '\\') {
      at++;
    }
  }

  /** Passes a table's field and the separator after it; a blank stands for any run of blanks. */
  void skipField(char separator) {
    if (take('"')) {
      while (!isLineEnd(bytes[at]) && !take('"')) {
        at++;
      }
    }
    while (!isLineEnd(bytes[at]) && !(separator == ' ' ? isBlank(bytes[at]) : take(separator))) {
      at++;
    }
  }

  /** Skips the blanks that are not the separator, and says whether the line goes on. */
  boolean hasField(char separator) {
    if (separator == ' ') {
      return hasWord();
    }
    while (isBlank(bytes[at]) && bytes[at] != separator && !isLineEnd(bytes[at])) {
      at++;
    }
    return !isLineEnd(bytes[at]);
  }

  /** A table's field as a number, quoted or not. Passes the separator after it. */
  double field(char separator) {
    if (hasField(separator) && (bytes[at] == separator || bytes[at] == '#')) {
      throw bytes[at] == '#'
          ? notA("number", at, separator)
          : fault("a coordinate's cell is empty");
    }
    boolean quoted = take('"');
    double value = number(quoted ? '"' : separator);
    if (quoted && hasField(separator)) {
      take('"');
    }
    if (hasField(separator) && separator != ' ' && bytes[at] != '#' && !take(separator)) {
      throw fault(quoted(restOfLine()) + " follows a number without a separator");
    }
    return value;
  }

  /** Whether the line is a spreadsheet's empty row. */
  boolean onlySeparatorsLeft(char separator) {
    int i = at;
    while (bytes[i] == separator) {
      i++;
    }
    return isLineEnd(bytes[i]);
  }

  /** What is left of the line, trimmed, which stays to be passed. */
  String restOfLine() {
    int stop = at;
    while (!isLineEnd(bytes[stop]) && stop - at < LONGEST_NUMBER) {
      stop++;
    }
    return TextFile.decode(Arrays.copyOfRange(bytes, at, stop)).strip();
  }

  /** The cursor's line from its start, to see why it could not be read. */
  String wholeLine() {
    while (at > 0 && !isLineEnd(bytes[at - 1])) {
      at--;
    }
    return restOfLine();
  }

  /** The whole number that starts the next word. */
  long integer() {
    int start = at;
    boolean negative = take('-');
    if (!negative) {
      take('+');
    }
    int digits = at;
    long value = 0;
    for (int digit; (digit = bytes[at] - '0') >= 0 && digit <= 9; at++) {
      value = 10 * value + digit;
    }
    byte after = bytes[at];
    if (at == digits || at - digits > 18 || !(isBlank(after) || after == '/' || after == '\\')) {
      throw notA("vertex number", start, ' ');
    }
    return negative ? -value : value;
  }

  /** The whole number at the cursor, or the stand-in if there is none. */
  long integerOr(long otherwise) {
    try {
      return bytes[at] == '/' ? otherwise : integer();
    } catch (Fault notANumber) {
      return otherwise;
    }
  }

  /**
   * The next word as a number, or the stand-in if there is none: a colour is not worth a refusal.
   */
  double numberOr(double otherwise) {
    try {
      return hasWord() ? number() : otherwise;
    } catch (Fault notANumber) {
      return otherwise;
    }
  }

  /** The next word as a number. */
  double number() {
    return number(' ');
  }

  /** The number that ends at a blank or the separator. */
  private double number(char separator) {
    if (!hasWord()) {
      throw fault("the line ends where a number should be");
    }
    int start = at;
    int i = start + (bytes[start] == '-' ? 1 : 0);
    int first = i;
    int point = -1;
    long digits = 0;
    for (; ; i++) {
      int digit = bytes[i] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (point < 0 && (bytes[i] == '.' || (bytes[i] == ',' && separator != ','))) {
        point = i;
      } else {
        break;
      }
    }
    int count = i - first - (point < 0 ? 0 : 1);
    boolean ended = isBlank(bytes[i]) || bytes[i] == separator;
    if (ended && count > 0 && count < POWERS_OF_TEN.length && digits < EXACT_INTEGERS) {
      // Both operands are exact, so the quotient is correctly rounded.
      double value = point < 0 ? digits : digits / POWERS_OF_TEN[i - point - 1];
      at = i;
      return first > start ? -value : value;
    }
    while (!isBlank(bytes[i]) && bytes[i] != separator && bytes[i] != '\\' && bytes[i] != '#') {
      i++;
    }
    at = i;
    return unusualNumber(start, point, separator);
  }

  Fault fault(String problem) {
    return new Fault(line, problem);
  }

  private double unusualNumber(int start, int point, char separator) {
    if (at - start > LONGEST_NUMBER) {
      throw notA("number", start, separator);
    }
    if (point >= 0 && point == at - 1 && bytes[at] == '#') {
      skipWord();
    }
    try {
      if (point >= 0 && bytes[point] == ',') {
        byte[] dotted = Arrays.copyOfRange(bytes, start, at);
        dotted[point - start] = '.';
        return JavaDoubleParser.parseDouble(dotted);
      }
      return JavaDoubleParser.parseDouble(bytes, start, at - start);
    } catch (NumberFormatException e) {
      String word = TextFile.decode(Arrays.copyOfRange(bytes, start, at));
      if (NOT_FINITE.matcher(word).matches()) {
        return Double.NaN;
      } else if (TYPESET_NEGATIVE.matcher(word).matches()) {
        return -Double.parseDouble(word.substring(1).replace(',', '.'));
      } else if (GROUPED.matcher(word).matches()) {
        throw fault(quoted(word) + " has a thousands separator");
      }
      throw notA("number", start, separator);
    }
  }

  private Fault notA(String expected, int start, char separator) {
    at = start;
    return fault(
        quoted(restOfLine().split("[\\s" + separator + "]", 2)[0]) + " is not a " + expected);
  }

  /** A file's text, short and safe to print. */
  static String quoted(String text) {
    String shown = text.length() > 40 ? text.substring(0, 40) + "..." : text;
    return '"' + shown.replaceAll("\\p{C}", "?") + '"';
  }

  private boolean skipContinuation() {
    if (bytes[at] != '\\' || !isLineEnd(bytes[at + 1])) {
      return false;
    }
    int after = at + (bytes[at + 1] == '\r' && at + 2 < end && bytes[at + 2] == '\n' ? 3 : 2);
    if (after >= end) {
      return false;
    }
    at = after;
    line++;
    return true;
  }

  private void passLineEnd() {
    at += bytes[at] == '\r' && at + 1 < end && bytes[at + 1] == '\n' ? 2 : 1;
    line++;
  }

  private static boolean isBlank(byte b) {
    return b >= 0 && b <= ' ';
  }

  static boolean isLineEnd(byte b) {
    return b == '\n' || b == '\r';
  }
}
