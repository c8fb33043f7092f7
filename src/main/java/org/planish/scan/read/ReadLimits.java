package org.planish.scan.read;

import java.util.Locale;
import org.planish.support.InputException;

/** The most that a scan file may hold. Each limit lies well above real use. */
final class ReadLimits {
  static final long FILE_BYTES = 16L << 30;
  static final int VERTICES = 100_000_000;
  static final int TRIANGLES = 100_000_000;
  static final int POLYGON_CORNERS = 10_000;
  static final int LINE_BYTES = 16 << 20;
  static final int HEADER_BYTES = 1 << 20;

  /** Scans pack 3 to 20 times. A gzip file may always unpack to the first limit. */
  static final long ALWAYS_UNPACKED_BYTES = 16L << 20;

  static final int UNPACKING_RATIO = 100;

  private ReadLimits() {}

  static void check(String place, long count, long limit, String things) {
    if (count > limit) {
      throw new InputException(
          place,
          String.format(Locale.ROOT, "%,d %s are more than the limit of %,d", count, things, limit),
          "If the file is not damaged, export the scan at a lower resolution.");
    }
  }
}
