package org.planish.scan.read;

import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a number is stored in a binary file. */
enum NumberType {
  INT8(1, "char"),
  UINT8(1, "uchar"),
  INT16(2, "short"),
  UINT16(2, "ushort"),
  INT32(4, "int"),
  UINT32(4, "uint"),
  INT64(8, "long"),
  UINT64(8, "ulong"),
  FLOAT32(4, "float"),
  FLOAT64(8, "double");

  final int bytes;
  private final String nameInC;

  NumberType(int bytes, String nameInC) {
    this.bytes = bytes;
    this.nameInC = nameInC;
  }

  /** The type that a PLY header names, in either of its spellings. */
  static @Nullable NumberType named(String name) {
    String lower = name.toLowerCase(Locale.ROOT);
    for (NumberType type : values()) {
      if (type.nameInC.equals(lower) || type.name().toLowerCase(Locale.ROOT).equals(lower)) {
        return type;
      }
    }
    return null;
  }
}
