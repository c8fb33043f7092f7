package org.planish.scan.read;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Unpacks Lehmann's LZF: runs of plain bytes, and copies of what came shortly before. */
final class Lzf {
  private Lzf() {}

  /** The bytes; empty unless the data is sound and gives just so many. */
  static Optional<byte[]> unpack(byte[] packed, int length) {
    // The dry run keeps a false length from taking any memory.
    if (walk(packed, null) != length) {
      return Optional.empty();
    }
    byte[] plain = new byte[length];
    walk(packed, plain);
    return Optional.of(plain);
  }

  /** How many bytes the data gives, or -1 if it is damaged. */
  private static long walk(byte[] packed, byte @Nullable [] plain) {
    long out = 0;
    for (int in = 0; in < packed.length; ) {
      int control = packed[in++] & 0xff;
      int kind = control >> 5;
      int operands = kind == 0 ? control + 1 : kind == 7 ? 2 : 1;
      if (operands > packed.length - in) {
        return -1;
      }
      int length = kind == 0 ? operands : kind + 2 + (kind == 7 ? packed[in] & 0xff : 0);
      int back = kind == 0 ? 0 : ((control & 0x1f) << 8 | (packed[in + operands - 1] & 0xff)) + 1;
      if (back > out) {
        return -1;
      }
      for (int i = 0; plain != null && i < length; i++) {
        plain[(int) out + i] = kind == 0 ? packed[in + i] : plain[(int) out + i - back];
      }
      in += operands;
      out += length;
    }
    return out;
  }
}
