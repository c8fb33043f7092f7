package org.planish.scan.read;

import java.io.Closeable;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;

/** Stretches of a binary file, each checked against the file's length before memory is taken. */
public final class FileBytes implements Closeable {
  private static final int LONGEST = Integer.MAX_VALUE - 16;
  private static final int CHUNK = 1 << 20;

  private final String name;
  private final FileChannel channel;
  private final long size;

  public FileBytes(Path file) throws IOException {
    name = file.toString();
    size = Files.size(file);
    ReadLimits.check(name, size, ReadLimits.FILE_BYTES, "bytes");
    channel = FileChannel.open(file);
  }

  public String name() {
    return name;
  }

  public long size() {
    return size;
  }

  /** So many bytes in little-endian order, which hold what a message would call by these words. */
  public ByteBuffer read(long start, long length, String what) throws IOException {
    if (start < 0 || length < 0 || start > size || length > size - start) {
      throw Damage.cutShort(name, "before the end of " + what);
    }
    ReadLimits.check(name, length, LONGEST, "bytes in " + what);
    ByteBuffer bytes = ByteBuffer.allocate((int) length).order(ByteOrder.LITTLE_ENDIAN);
    while (bytes.position() < length) {
      bytes.limit((int) Math.min(length, (long) bytes.position() + CHUNK));
      if (channel.read(bytes, start + bytes.position()) < 0) {
        throw Damage.cutShort(name, "before the end of " + what);
      }
    }
    return bytes.flip();
  }

  @Override
  public void close() throws IOException {
    channel.close();
  }
}
