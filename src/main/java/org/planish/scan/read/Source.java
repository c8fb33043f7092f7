package org.planish.scan.read;

import java.io.FilterInputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.PushbackInputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPInputStream;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.TextFile;

/** A scan file's bytes, unpacked if need be, within the limits on size. */
final class Source {
  static final int HEAD_BYTES = 1 << 16;
  static final long UNKNOWN_SIZE = -1;

  private final Path file;
  private final String name;
  private final long size;
  private final boolean packed;
  private final Counted stored;
  private final Progress progress;
  private InputStream in;

  /** Reads from a stream of the file, which the caller closes. */
  Source(Path file, InputStream opened, Progress progress) throws IOException {
    this.progress = progress;
    this.file = file;
    name = file.toString();
    size = Files.isRegularFile(file) ? Files.size(file) : UNKNOWN_SIZE;
    ReadLimits.check(name, size, ReadLimits.FILE_BYTES, "bytes");
    stored = new Counted(opened);
    in = stored;
    byte[] magic = peek(3);
    packed = magic.length == 3 && magic[0] == 0x1f && magic[1] == (byte) 0x8b && magic[2] == 8;
    if (packed) {
      in = new Counted(new GZIPInputStream(in, 1 << 16));
    }
  }

  String name() {
    return name;
  }

  NearbyFiles nearby() {
    return new NearbyFiles(file);
  }

  boolean isPacked() {
    return packed;
  }

  /** The size of the content in bytes, when that is known before reading it. */
  long size() {
    return packed ? UNKNOWN_SIZE : size;
  }

  InputStream stream() {
    return in;
  }

  /** The next bytes, which are then still to be read. */
  byte[] peek(int count) throws IOException {
    byte[] head = in.readNBytes(count);
    PushbackInputStream again = new PushbackInputStream(in, Math.max(1, head.length));
    again.unread(head);
    in = again;
    return head;
  }

  /** From here on, text in a wide encoding comes as UTF-8, and without its byte order mark. */
  void readAsText() throws IOException {
    in = TextFile.narrow(in);
  }

  InputException cutShort(String where) {
    return Damage.cutShort(name, where);
  }

  /** Counts bytes, to report progress and to stop a small file from unpacking without end. */
  private final class Counted extends FilterInputStream {
    private long count;

    Counted(InputStream counted) {
      super(counted);
    }

    @Override
    public int read() throws IOException {
      int value = in.read();
      count += value < 0 ? 0 : 1;
      return value;
    }

    @Override
    public int read(byte[] into, int offset, int length) throws IOException {
      int read = in.read(into, offset, length);
      count += Math.max(0, read);
      ReadLimits.checkUnpacked(name, count, stored.count);
      progress.report("Reading", stored.count, Math.max(size, stored.count));
      return read;
    }
  }
}
