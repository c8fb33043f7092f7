package org.planish.export.text;

import java.math.BigDecimal;
import java.nio.charset.StandardCharsets;

/**
 * Writes numbers with a point, without an exponent and without trailing zeros. It stands in for
 * {@code String.format}, which follows the locale and is slow in a cold JVM.
 */
public final class Decimals {
  /** The most bytes that {@link #write} needs. */
  static final int LONGEST = 40;

  private static final int MOST_PLACES = 15;
  private static final double LARGEST = 1e18;
  private static final long[] POWERS = new long[MOST_PLACES + 1];

  static {
    POWERS[0] = 1;
    for (int i = 1; i <= MOST_PLACES; i++) {
      POWERS[i] = 10 * POWERS[i - 1];
    }
  }

  private Decimals() {}

  /** The places after the point that give a number of this size so many significant digits. */
  public static int places(double size, int digits) {
    int before = size > 0 ? (int) Math.floor(Math.log10(size)) + 1 : 0;
    return Math.max(0, Math.min(MOST_PLACES, digits - before));
  }

  /** The value rounded to at most so many places. It must be finite. */
  public static String fixed(double value, int places) {
    if (Double.isFinite(value) && Math.abs(value) >= LARGEST) {
      return BigDecimal.valueOf(value).toPlainString();
    }
    byte[] bytes = new byte[LONGEST];
    return new String(bytes, 0, write(value, places, bytes, 0), StandardCharsets.ISO_8859_1);
  }

  /** The value to so many significant digits, with an exponent only where it is tiny. */
  public static String significant(double value, int digits) {
    double size = Math.abs(value);
    if (size < 1e-300) {
      return "0";
    }
    if (size < 1e-6) {
      int exponent = (int) Math.floor(Math.log10(size));
      return fixed(value / Math.pow(10, exponent), digits - 1) + "e" + exponent;
    }
    return fixed(value, places(size, digits));
  }

  /** A real as STEP and IGES need it: always with its point. */
  public static String real(double value, int places) {
    String text = fixed(value, places);
    return text.indexOf('.') < 0 ? text + "." : text;
  }

  /** Writes the digits at the index, and returns the index after them. */
  static int write(double value, int places, byte[] out, int index) {
    double size = Math.abs(value);
    if (!(size < LARGEST)) {
      throw new IllegalArgumentException(value + " cannot be written as a length");
    }
    long whole = (long) size;
    long fraction = Math.round((size - (double) whole) * (double) POWERS[places]);
    if (fraction == POWERS[places]) {
      whole++;
      fraction = 0;
    }
    int at = index;
    if (value < 0 && (whole != 0 || fraction != 0)) {
      out[at++] = '-';
    }
    at = write(whole, out, at);
    if (fraction == 0) {
      return at;
    }
    out[at++] = '.';
    int end = digits(fraction, places, out, at);
    while (out[end - 1] == '0') {
      end--;
    }
    return end;
  }

  /** The same for a whole number that is not negative. */
  static int write(long value, byte[] out, int index) {
    int count = 1;
    for (long bound = 10; count < 18 && value >= bound; bound *= 10) {
      count++;
    }
    return digits(value, count, out, index);
  }

  private static int digits(long value, int count, byte[] out, int index) {
    long rest = value;
    int i = index + count - 1;
    // Dividing an int is several times quicker before the optimising compiler has run.
    for (; rest > Integer.MAX_VALUE; i--) {
      long tens = rest / 10;
      out[i] = (byte) ('0' + (rest - 10 * tens));
      rest = tens;
    }
    for (int small = (int) rest; i >= index; i--) {
      int tens = small / 10;
      out[i] = (byte) ('0' + (small - 10 * tens));
      small = tens;
    }
    return index + count;
  }
}
