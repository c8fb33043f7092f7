package org.planish.support;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Figures as they stand in sentences for the user, the same in every locale. */
public final class Words {
  private Words() {}

  /** Three significant digits, or all before the point if there are more; never an exponent. */
  public static String number(double value) {
    return rounded(value, 3, RoundingMode.HALF_EVEN);
  }

  /** Two significant digits, rounded up: for a limit that is to be enough. */
  public static String atLeast(double value) {
    return rounded(value, 2, RoundingMode.CEILING);
  }

  /** The name of the thing at an index: A to Z, then AA and so on. */
  public static String letters(int index) {
    return (index < 26 ? "" : letters(index / 26 - 1)) + (char) ('A' + index % 26);
  }

  public static String length(double millimetres) {
    return number(millimetres) + " mm";
  }

  public static String percent(double fraction) {
    return number(100 * fraction) + "%";
  }

  public static String angle(double radians) {
    return number(Math.toDegrees(radians)) + " degrees";
  }

  /** Such as {@code "1 piece"} or {@code "3 pieces"}. */
  public static String count(long count, String noun) {
    return count + " " + noun + (count == 1 ? "" : "s");
  }

  private static String rounded(double value, int digits, RoundingMode mode) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "unknown" : "infinite";
    }
    BigDecimal exact = BigDecimal.valueOf(value);
    int whole = exact.precision() - exact.scale();
    BigDecimal rounded = exact.round(new MathContext(Math.max(digits, whole), mode));
    return rounded
        .setScale(Math.min(rounded.scale(), 6), mode)
        .stripTrailingZeros()
        .toPlainString();
  }
}
