package org.planish.report.page;

import org.planish.geometry.Vec3;
import org.planish.pattern.Bounds;
import org.planish.support.Words;

/** Figures as the page writes them: with their units, and no finer than anyone could measure. */
final class Amounts {
  /** Where a table has no value. */
  static final String NONE = "–";

  private Amounts() {}

  /** Fine enough even for a scan in metres that was read as millimetres. */
  static String length(double millimetres) {
    return Double.isFinite(millimetres) ? Words.length(rounded(millimetres, 1e5)) : NONE;
  }

  /** To a ten-thousandth of a percent at the finest. */
  static String percent(double fraction) {
    return Words.percent(rounded(fraction, 1e6));
  }

  static String degrees(double radians) {
    return Double.isFinite(radians)
        ? Words.number(rounded(Math.toDegrees(radians), 100)) + "°"
        : NONE;
  }

  static String area(double squareMillimetres) {
    return squareMillimetres < 1e5
        ? Words.number(squareMillimetres / 100) + " cm²"
        : Words.number(squareMillimetres / 1e6) + " m²";
  }

  /** The length of cuts and seams, which may run to metres. */
  static String run(double millimetres) {
    return millimetres < 1e4 ? length(millimetres) : Words.number(millimetres / 1000) + " m";
  }

  static String size(Bounds bounds) {
    return size(bounds.width(), bounds.height());
  }

  static String size(double across, double down) {
    return Words.number(across) + " × " + Words.length(down);
  }

  /** Coordinates, to a thousandth of the scan's size. */
  static String place(double diagonal, double... coordinates) {
    double perMillimetre = Math.pow(10, Math.max(0, Math.ceil(2 - Math.log10(diagonal))));
    StringBuilder text = new StringBuilder();
    for (double coordinate : coordinates) {
      text.append(text.isEmpty() ? "" : ", ")
          .append(Words.number(rounded(coordinate, perMillimetre)));
    }
    return text.toString();
  }

  static String place(double diagonal, Vec3 point) {
    return place(diagonal, point.x(), point.y(), point.z());
  }

  /** With thin spaces between thousands. */
  static String whole(long count) {
    StringBuilder digits = new StringBuilder(Long.toString(count));
    for (int at = digits.length() - 3; at > 0 && count >= 10_000; at -= 3) {
      digits.insert(at, '\u202f');
    }
    return digits.toString();
  }

  /** Three digits, with an exponent when that is shorter. */
  static String scientific(double value) {
    double size = Math.abs(value);
    if (!Double.isFinite(value) || size == 0 || (size >= 1e-3 && size < 1e7)) {
      return Words.number(value);
    }
    int power = (int) Math.floor(Math.log10(size * 1.0005));
    return Words.number(value / Math.pow(10, power)) + "e" + power;
  }

  static String capitalised(String words) {
    return words.isEmpty() ? words : Character.toUpperCase(words.charAt(0)) + words.substring(1);
  }

  private static double rounded(double value, double steps) {
    return Math.rint(value * steps) / steps;
  }
}
