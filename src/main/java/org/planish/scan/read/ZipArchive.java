package org.planish.scan.read;

import java.io.Closeable;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.zip.CRC32;
import java.util.zip.CheckedInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipException;
import java.util.zip.ZipFile;
import org.planish.support.InputException;

/** A zip file whose entries are held to the limits, and to their stated sizes and checksums. */
public final class ZipArchive implements Closeable {
  private final String name;
  private final ZipFile zip;
  private final Map<String, ZipEntry> entries = new TreeMap<>(String.CASE_INSENSITIVE_ORDER);

  private ZipArchive(String name, ZipFile zip) {
    this.name = name;
    this.zip = zip;
  }

  /** Opens the file, and refuses it if it would swell too much. */
  public static ZipArchive open(Path file) throws IOException {
    ZipArchive archive = new ZipArchive(file.toString(), opened(file));
    try {
      archive.list(Files.size(file));
      return archive;
    } catch (InputException e) {
      archive.close();
      throw e;
    }
  }

  private static ZipFile opened(Path file) throws IOException {
    // Names are in UTF-8 or in the DOS code page, and not every program says which.
    for (Charset names : List.of(StandardCharsets.UTF_8, Charset.forName("IBM437"))) {
      try {
        return new ZipFile(file.toFile(), names);
      } catch (ZipException | EOFException e) {
        if (String.valueOf(e.getMessage()).matches(".*(encrypted|compression method).*")) {
          throw new InputException(
              file.toString(),
              "the zip has a password, or is packed in an unusual way",
              "Unpack it first.");
        }
      }
    }
    throw damaged(file.toString());
  }

  private void list(long packedBytes) {
    ReadLimits.check(name, zip.size(), ReadLimits.ARCHIVE_ENTRIES, "files in the zip");
    long total = 0;
    try {
      for (ZipEntry entry : zip.stream().filter(entry -> !entry.isDirectory()).toList()) {
        ReadLimits.checkUnpacked(
            name, entry.getSize(), Math.min(packedBytes, entry.getCompressedSize()));
        total += Math.max(0, entry.getSize());
        entries.put(entry.getName().replace('\\', '/'), entry);
      }
    } catch (IllegalArgumentException e) {
      throw damaged(name);
    }
    ReadLimits.checkUnpacked(name, total, packedBytes);
  }

  /** The paths of its files, in order. */
  public List<String> names() {
    return List.copyOf(entries.keySet());
  }

  public boolean has(String path) {
    return entries.containsKey(path);
  }

  /** The bytes of one file, whose path may be in any letter case. */
  public InputStream read(String path) throws IOException {
    ZipEntry entry = entries.get(path);
    if (entry == null) {
      throw Damage.at(name, "the part " + Damage.quoted(path) + " is missing");
    }
    return new CheckedInputStream(zip.getInputStream(entry), new CRC32()) {
      private long count;

      @Override
      public int read() {
        byte[] one = new byte[1];
        return read(one, 0, 1) < 0 ? -1 : one[0] & 0xff;
      }

      @Override
      public int read(byte[] into, int offset, int length) {
        try {
          int read = super.read(into, offset, length);
          count += Math.max(0, read);
          if (count > entry.getSize() || (read < 0 && getChecksum().getValue() != entry.getCrc())) {
            throw damaged(name);
          }
          return read;
        } catch (IOException e) {
          throw damaged(name);
        }
      }
    };
  }

  @Override
  public void close() throws IOException {
    zip.close();
  }

  private static InputException damaged(String name) {
    return new InputException(
        name, "the zip data is damaged or cut short", "Copy or export it again.");
  }
}
