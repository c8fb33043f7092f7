package org.planish.scan.e57;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.zip.CRC32C;
import org.planish.scan.read.Damage;
import org.planish.scan.read.FileBytes;

/**
 * An E57 file's bytes without the checksum that ends each page. Every page that is read is checked.
 */
final class E57Pages {
  private static final int PAGE = 1024;
  private static final int PAYLOAD = PAGE - 4;

  private final FileBytes file;

  E57Pages(FileBytes file) {
    this.file = file;
  }

  String name() {
    return file.name();
  }

  long size() {
    return file.size();
  }

  /** The place among the checked bytes of a byte that is counted from the start of the file. */
  long logical(long physical) {
    if (physical < 0 || physical > file.size() || physical % PAGE >= PAYLOAD) {
      throw Damage.at(
          name(), "a section is said to start at byte " + physical + ", where none can");
    }
    return physical - physical / PAGE * (PAGE - PAYLOAD);
  }

  ByteBuffer read(long start, int length, String what) throws IOException {
    long first = start / PAYLOAD;
    long count = (start + length + PAYLOAD - 1) / PAYLOAD - first;
    ByteBuffer pages = file.read(first * PAGE, count * PAGE, what).order(ByteOrder.BIG_ENDIAN);
    ByteBuffer bytes = ByteBuffer.allocate(length).order(ByteOrder.LITTLE_ENDIAN);
    CRC32C checksum = new CRC32C();
    for (int page = 0; page < count; page++) {
      checksum.reset();
      checksum.update(pages.slice(page * PAGE, PAYLOAD));
      if ((int) checksum.getValue() != pages.getInt(page * PAGE + PAYLOAD)) {
        throw Damage.at(
            name() + ", byte " + (first + page) * PAGE, "a page does not match its checksum");
      }
      int from = page == 0 ? (int) (start % PAYLOAD) : 0;
      bytes.put(pages.slice(page * PAGE + from, Math.min(PAYLOAD - from, bytes.remaining())));
    }
    return bytes.flip();
  }
}
