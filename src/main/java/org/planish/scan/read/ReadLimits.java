package org.planish.scan.read;

import java.util.Locale;
import org.planish.support.InputException;

/** The most that a scan file may hold. Each limit lies well above real use. */
public final class ReadLimits {
  public static final long FILE_BYTES = 16L << 30;
  public static final int VERTICES = 100_000_000;
  public static final int TRIANGLES = 100_000_000;
  static final int POLYGON_CORNERS = 10_000;
  static final int LINE_BYTES = 16 << 20;
  static final int HEADER_BYTES = 1 << 20;

  /** Scans pack 3 to 20 times. A packed file may always unpack to the first limit. */
  static final long ALWAYS_UNPACKED_BYTES = 16L << 20;

  static final int UNPACKING_RATIO = 100;

  static final int ARCHIVE_ENTRIES = 10_000;
  public static final int TEXTURE_BYTES = 256 << 20;

  /** A scene may always place so many vertices and triangles, however small its file. */
  private static final long ALWAYS_PLACED = 2_000_000;

  private static final int PLACED_PER_BYTE = 10;

  private ReadLimits() {}

  /** Refuses a scene whose copies of copies would swell a small file without end. */
  public static void checkPlaced(String place, long verticesAndTriangles, long fileBytes) {
    long limit =
        Math.min(VERTICES + TRIANGLES, Math.max(ALWAYS_PLACED, PLACED_PER_BYTE * fileBytes));
    check(place, verticesAndTriangles, limit, "placed vertices and triangles");
  }

  /** Refuses data that swells more than any scan does. */
  static void checkUnpacked(String place, long unpackedBytes, long packedBytes) {
    check(place, unpackedBytes, FILE_BYTES, "bytes");
    if (unpackedBytes > ALWAYS_UNPACKED_BYTES && unpackedBytes > UNPACKING_RATIO * packedBytes) {
      throw new InputException(
          place,
          "the file unpacks to more than " + UNPACKING_RATIO + " times its size",
          "No scan packs so well. If you trust it, unpack it first.");
    }
  }

  public static void check(String place, long count, long limit, String things) {
    if (count > limit) {
      throw new InputException(
          place,
          String.format(Locale.ROOT, "%,d %s are more than the limit of %,d", count, things, limit),
          "If the file is not damaged, export the scan at a lower resolution.");
    }
  }
}
