package org.planish.scan.las;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import org.planish.scan.read.Damage;
import org.planish.scan.read.FileBytes;
import org.planish.scan.read.MeshBuilder;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.ReadLimits;
import org.planish.support.Cancellation;
import org.planish.support.InputException;
import org.planish.support.Progress;
import org.planish.support.Words;

/** LAS 1.0 to 1.4, with every point format. */
public final class LasReader {
  public static final String FORMAT = "LAS";

  /** For each point format: its least length, and where its colour starts, if it has one. */
  private static final int[] RECORD_BYTES = {20, 28, 26, 34, 57, 63, 30, 36, 38, 59, 67};

  private static final int[] COLOUR_AT = {0, 0, 20, 28, 0, 28, 0, 30, 30, 0, 30};

  /** For each minor version. */
  private static final int[] HEADER_BYTES = {227, 227, 227, 235, 375};

  private static final int MOST_RECORDS = 10_000;
  private static final int CHUNK_BYTES = 1 << 20;

  private final FileBytes file;
  private final ByteBuffer header;
  private final int minor;
  private final int format;
  private final int length;
  private final long start;
  private final long count;
  private final MeshBuilder found = new MeshBuilder();
  private boolean wideColour;

  private LasReader(FileBytes file) throws IOException {
    this.file = file;
    ByteBuffer first = file.read(0, HEADER_BYTES[0], "its header");
    minor = first.get(25) & 0xff;
    format = first.get(104) & 0xff;
    if (format >= 0x80) {
      throw compressed(file.name());
    }
    if (first.get(24) != 1 || minor >= HEADER_BYTES.length) {
      throw new InputException(
          file.name(),
          "this is LAS " + first.get(24) + "." + minor + ", which Planish does not read",
          "Export it as LAS 1.2 to 1.4.");
    }
    header = file.read(0, HEADER_BYTES[minor], "its header");
    length = header.getChar(105);
    if (format >= RECORD_BYTES.length || length < RECORD_BYTES[format]) {
      throw Damage.at(
          file.name(), "no LAS point has format " + format + " and " + length + " bytes");
    }
    start = Integer.toUnsignedLong(header.getInt(96));
    long legacy = Integer.toUnsignedLong(header.getInt(107));
    long wide = minor == 4 ? header.getLong(247) : 0;
    count = wide == 0 ? legacy : wide;
    if (count < 0 || (legacy != 0 && legacy != count) || start < header.limit()) {
      throw Damage.at(file.name(), "the header contradicts itself about its points");
    }
  }

  public static RawScan read(Path path, Progress progress) throws IOException {
    try (FileBytes file = new FileBytes(path)) {
      return new LasReader(file).read(progress);
    }
  }

  /** The refusal of a LAZ file. */
  public static InputException compressed(String name) {
    return new InputException(
        name,
        "this is LAZ, the compressed form of LAS, which Planish does not read",
        "Export it as LAS with compression switched off, or as E57.");
  }

  private RawScan read(Progress progress) throws IOException {
    checkCount();
    LasUnits units = new LasUnits(file.name());
    readRecords(header.getChar(94), header.getInt(100), false, units);
    if (minor == 4) {
      readRecords(header.getLong(235), header.getInt(243), true, units);
    }
    found.stateUnit(units.horizontal());
    double heightFactor = units.heightFactor();
    if (heightFactor != 1) {
      found.warn(
          "The file gives heights in a unit "
              + Words.length(heightFactor * units.horizontal())
              + " long. They were converted to the unit of x and y.");
    }
    found.expectPoints((int) count);
    int chunk = CHUNK_BYTES / length;
    for (long done = 0; done < count; done += chunk) {
      Cancellation.check();
      progress.report("Reading", done, count);
      ByteBuffer points =
          file.read(start + done * length, Math.min(chunk, count - done) * length, "its points");
      for (int at = 0; at < points.limit(); at += length) {
        readPoint(points, at, heightFactor);
      }
    }
    return found.build(file.name(), FORMAT + " 1." + minor);
  }

  private void checkCount() {
    ReadLimits.check(file.name(), count, ReadLimits.VERTICES, "points");
    long end = file.size();
    // Waveforms and extended records follow the points.
    long waveforms = minor >= 3 ? header.getLong(227) : 0;
    long records = minor == 4 && header.getInt(243) != 0 ? header.getLong(235) : 0;
    for (long next : new long[] {waveforms, records}) {
      end = next >= start ? Math.min(end, next) : end;
    }
    long spare = end - start - count * length;
    if (spare < 0) {
      throw Damage.cutShort(
          file.name(), "before the last of the " + count + " points that its header counts");
    } else if (spare > 0 && spare % length == 0) {
      throw Damage.at(
          file.name(),
          "the file holds " + (count + spare / length) + " points, but its header counts " + count);
    }
  }

  /** Looks through the records of variable length for those that give the units. */
  private void readRecords(long from, int records, boolean extended, LasUnits units)
      throws IOException {
    ReadLimits.check(file.name(), Integer.toUnsignedLong(records), MOST_RECORDS, "header records");
    long at = from;
    for (int i = 0; i < records; i++) {
      ByteBuffer head = file.read(at, extended ? 60 : 54, "its header records");
      long bytes = extended ? head.getLong(20) : head.getChar(20);
      at += head.limit();
      if (bytes < 0 || bytes > (extended ? file.size() : start) - at) {
        throw Damage.at(
            file.name(), "header record " + (i + 1) + " is longer than the room for it");
      }
      if (StandardCharsets.ISO_8859_1
          .decode(head.slice(2, 16))
          .toString()
          .startsWith("LASF_Projection")) {
        units.take(head.getChar(18), file.read(at, Math.min(bytes, 0xffff), "its header records"));
      }
      at += bytes;
    }
  }

  private void readPoint(ByteBuffer points, int at, double heightFactor) {
    // A withheld point counts as deleted, and is dropped as one without a position is.
    boolean withheld = (points.get(at + 15) & (format < 6 ? 0x80 : 0x04)) != 0;
    int index =
        found.addPoint(
            withheld ? Double.NaN : coordinate(points, at, 0),
            coordinate(points, at, 1),
            heightFactor * coordinate(points, at, 2));
    if (COLOUR_AT[format] == 0) {
      return;
    }
    int red = points.getChar(at + COLOUR_AT[format]);
    int green = points.getChar(at + COLOUR_AT[format] + 2);
    int blue = points.getChar(at + COLOUR_AT[format] + 4);
    // Channels should fill 16 bits, but many programs write 8. One large value settles it.
    if (!wideColour && (red | green | blue) > 0xff) {
      wideColour = true;
      for (int earlier = 0; earlier < index; earlier++) {
        found.colour().setVertex(earlier, 0);
      }
    }
    int shift = wideColour ? 8 : 0;
    found.colour().setVertex(index, (red >> shift) << 16 | (green >> shift) << 8 | blue >> shift);
  }

  private double coordinate(ByteBuffer points, int at, int axis) {
    return points.getInt(at + 4 * axis) * header.getDouble(131 + 8 * axis)
        + header.getDouble(155 + 8 * axis);
  }
}
