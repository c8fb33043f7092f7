package org.planish.scan.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** The numbers of a binary body. */
final class BinaryValues implements Values {
  private final Source source;
  private final byte[] bytes = new byte[1 << 18];
  private final ByteBuffer buffer;
  private int at;
  private int end;
  private long bytesBefore;

  BinaryValues(Source source, long bytesBefore, ByteOrder order) {
    this.source = source;
    this.bytesBefore = bytesBefore;
    buffer = ByteBuffer.wrap(bytes).order(order);
  }

  @Override
  public boolean hasNext() throws IOException {
    return has(1);
  }

  /** Whether at least so many bytes are left. */
  boolean has(int count) throws IOException {
    if (end - at < count) {
      System.arraycopy(bytes, at, bytes, 0, end - at);
      bytesBefore += at;
      end -= at;
      at = 0;
      end += source.stream().readNBytes(bytes, end, bytes.length - end);
    }
    return end - at >= count;
  }

  void skip(int count) throws IOException {
    if (end - at < count && !has(count)) {
      throw new EOFException();
    }
    at += count;
  }

  @Override
  public double next(NumberType type) throws IOException {
    skip(type.bytes);
    int start = at - type.bytes;
    return switch (type) {
      case INT8 -> bytes[start];
      case UINT8 -> bytes[start] & 0xff;
      case INT16 -> buffer.getShort(start);
      case UINT16 -> buffer.getShort(start) & 0xffff;
      case INT32 -> buffer.getInt(start);
      case UINT32 -> (double) Integer.toUnsignedLong(buffer.getInt(start));
      case INT64, UINT64 -> (double) buffer.getLong(start);
      case FLOAT32 -> buffer.getFloat(start);
      case FLOAT64 -> buffer.getDouble(start);
    };
  }

  @Override
  public boolean atLineEnd() {
    return true;
  }

  @Override
  public String place() {
    return source.name() + ", byte " + (bytesBefore + at);
  }
}
