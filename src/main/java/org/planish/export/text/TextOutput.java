package org.planish.export.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import org.planish.support.Cancellation;

/** Buffered UTF-8 text with numbers in it. The stream stays open; call {@link #flush} last. */
public final class TextOutput {
  private final OutputStream stream;
  private final byte[] buffer = new byte[1 << 14];
  private int filled;

  public TextOutput(OutputStream stream) {
    this.stream = stream;
  }

  public TextOutput text(String text) throws IOException {
    byte[] bytes = text.getBytes(StandardCharsets.UTF_8);
    makeRoom(bytes.length);
    if (bytes.length > buffer.length) {
      stream.write(bytes);
    } else {
      System.arraycopy(bytes, 0, buffer, filled, bytes.length);
      filled += bytes.length;
    }
    return this;
  }

  public TextOutput ascii(char letter) throws IOException {
    makeRoom(1);
    buffer[filled++] = (byte) letter;
    return this;
  }

  public TextOutput whole(long value) throws IOException {
    if (value < 0) {
      ascii('-');
    }
    makeRoom(Decimals.LONGEST);
    filled = Decimals.write(Math.abs(value), buffer, filled);
    return this;
  }

  /** A finite number, rounded to at most so many places. */
  public TextOutput fixed(double value, int places) throws IOException {
    makeRoom(Decimals.LONGEST);
    filled = Decimals.write(value, places, buffer, filled);
    return this;
  }

  public void flush() throws IOException {
    Cancellation.check();
    stream.write(buffer, 0, filled);
    filled = 0;
  }

  private void makeRoom(int bytes) throws IOException {
    if (filled + bytes > buffer.length) {
      flush();
    }
  }
}
