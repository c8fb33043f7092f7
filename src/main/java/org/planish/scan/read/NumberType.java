package org.planish.scan.read;

import java.nio.ByteBuffer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** How a number is stored in a binary file. */
public enum NumberType {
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

  public final int bytes;
  private final String nameInC;

  NumberType(int bytes, String nameInC) {
    this.bytes = bytes;
    this.nameInC = nameInC;
  }

  /** The number that starts at this byte. */
  public double at(ByteBuffer buffer, int start) {
    return switch (this) {
      case INT8 -> buffer.get(start);
      case UINT8 -> buffer.get(start) & 0xff;
      case INT16 -> buffer.getShort(start);
      case UINT16 -> buffer.getShort(start) & 0xffff;
      case INT32 -> buffer.getInt(start);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(start));
      case INT64, UINT64 -> (double) buffer.getLong(start);
      case FLOAT32 -> buffer.getFloat(start);
      case FLOAT64 -> buffer.getDouble(start);
    };
  }

  /** The value that stands for 1 where this type holds shares, such as those of a colour. */
  public double full() {
    return switch (this) {
      case INT8 -> Byte.MAX_VALUE;
      case INT16 -> Short.MAX_VALUE;
      case UINT16 -> 0xffff;
      case FLOAT32, FLOAT64 -> 1;
      default -> 0xff;
    };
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
