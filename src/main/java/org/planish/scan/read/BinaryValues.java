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
    return type.at(buffer, at - type.bytes);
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
