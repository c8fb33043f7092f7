package org.planish.scan.e57;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import org.planish.scan.read.Damage;
import org.planish.scan.read.FileBytes;
import org.planish.scan.read.MeshBuilder;
import org.planish.scan.read.RawScan;
import org.planish.scan.read.ReadLimits;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;

/**
 * Reads all scans of an E57 file into one cloud, each placed by its pose. The unit is the metre.
 */
public final class E57Reader {
  private static final int HEADER_BYTES = 48;
  private static final int MOST_XML_BYTES = 32 << 20;

  private E57Reader() {}

  public static RawScan read(Path path, Progress progress) throws IOException {
    try (FileBytes file = new FileBytes(path)) {
      E57Pages pages = new E57Pages(file);
      List<E57Scan> scans =
          description(pages).child("data3D").children().stream()
              .map(scan -> new E57Scan(pages, scan))
              .collect(Collectors.toCollection(ArrayList::new));
      long count = scans.stream().mapToLong(scan -> scan.count).sum();
      ReadLimits.check(file.name(), count, ReadLimits.VERTICES, "points");
      if (scans.stream().mapToLong(E57Scan::leastBytes).sum() > file.size()) {
        throw Damage.at(
            file.name(), "the file is too short for the " + count + " points that it counts");
      }
      MeshBuilder found = new MeshBuilder();
      found.stateUnit(LengthUnit.M.millimetres());
      found.expectPoints((int) count);
      long[] done = {0};
      // Each scan's buffers are let go before the next is read.
      while (!scans.isEmpty()) {
        scans
            .remove(0)
            .read(found, records -> progress.report("Reading", done[0] += records, count));
      }
      return found.build(file.name(), "E57");
    }
  }

  private static E57Element description(E57Pages pages) throws IOException {
    ByteBuffer header = pages.read(0, HEADER_BYTES, "its header");
    if (header.getInt(8) > 1) {
      throw new InputException(
          pages.name(),
          "this is version " + header.getInt(8) + " of E57, which Planish does not read",
          "Export it as version 1.0, or as LAS.");
    } else if (header.getLong(16) > pages.size()) {
      throw Damage.cutShort(
          pages.name(), "after " + pages.size() + " of its " + header.getLong(16) + " bytes");
    }
    long length = header.getLong(32) & Long.MAX_VALUE;
    ReadLimits.check(pages.name(), length, MOST_XML_BYTES, "bytes of XML");
    return E57Element.parse(
        pages.name(),
        pages.read(pages.logical(header.getLong(24)), (int) length, "its XML").array());
  }
}
