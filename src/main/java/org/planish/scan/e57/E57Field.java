package org.planish.scan.e57;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import org.planish.scan.read.Damage;

/** One number of each point, unpacked from its own stream of bits as the packets bring them. */
final class E57Field {
  final String name;
  final int bits;

  private final boolean floating;
  private final long minimum;
  private final double scale;
  private final double offset;
  private final double least;
  private final double most;
  private ByteBuffer queue = ByteBuffer.allocate(0);
  private int end;
  private long bit;

  E57Field(E57Element prototype) {
    name = prototype.name();
    String type = prototype.attribute("type");
    floating = type.equals("Float");
    scale = prototype.number("scale", 1);
    offset = prototype.number("offset", 0);
    if (floating) {
      minimum = 0;
      bits = prototype.attribute("precision").equals("single") ? 32 : 64;
      least = prototype.number("minimum", 0);
      most = prototype.number("maximum", 1);
    } else if (type.equals("Integer") || type.equals("ScaledInteger")) {
      minimum = prototype.integer("minimum", Long.MIN_VALUE);
      long maximum = prototype.integer("maximum", Long.MAX_VALUE);
      if (maximum < minimum) {
        throw Damage.at(prototype.file(), "the range of " + name + " ends before it starts");
      }
      bits = 64 - Long.numberOfLeadingZeros(maximum - minimum);
      least = minimum * scale + offset;
      most = maximum * scale + offset;
    } else {
      throw Damage.at(
          prototype.file(), name + " has the type " + Damage.quoted(type) + ", which is no number");
    }
  }

  /** The ends of the range that the field's values lie in. */
  double[] range() {
    return new double[] {least, most};
  }

  void append(ByteBuffer packet, int from, int length) {
    if (end + length + 2 * Long.BYTES > queue.capacity()) {
      int used = (int) (bit >> 3);
      int needed = end - used + length + 2 * Long.BYTES;
      ByteBuffer room =
          2L * needed <= queue.capacity()
              ? queue
              : ByteBuffer.allocate((int) Math.min(Integer.MAX_VALUE - 16, 2L * needed))
                  .order(ByteOrder.LITTLE_ENDIAN);
      System.arraycopy(queue.array(), used, room.array(), 0, end - used);
      queue = room;
      end -= used;
      bit &= 7;
    }
    queue.put(end, packet, from, length);
    end += length;
  }

  /** How many whole values have come and are not yet taken. */
  long available() {
    return bits == 0 ? Long.MAX_VALUE : spareBits() / bits;
  }

  long spareBits() {
    return 8L * end - bit;
  }

  double next() {
    long raw = 0;
    if (bits > 0) {
      int at = (int) (bit >> 3);
      int shift = (int) (bit & 7);
      raw = queue.getLong(at) >>> shift;
      if (shift + bits > 64) {
        raw |= queue.getLong(at + Long.BYTES) << (64 - shift);
      }
      raw &= -1L >>> (64 - bits);
      bit += bits;
    }
    if (floating) {
      return bits == 32 ? Float.intBitsToFloat((int) raw) : Double.longBitsToDouble(raw);
    }
    return (raw + minimum) * scale + offset;
  }
}
