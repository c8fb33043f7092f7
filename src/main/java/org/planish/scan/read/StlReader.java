package org.planish.scan.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.planish.support.DoubleList;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** STL, text or binary. The order of the corners gives the face side; normals are passed over. */
final class StlReader {
  private static final int HEADER_BYTES = 84;
  private static final int FACET_BYTES = 50;
  private static final int PADDING_BYTES = 1024;

  private StlReader() {}

  /** Whether the file's size is just what a binary header with these first bytes announces. */
  static boolean fitsBinary(byte[] head, long size) {
    return fits(head, size, ByteOrder.LITTLE_ENDIAN) || fits(head, size, ByteOrder.BIG_ENDIAN);
  }

  private static boolean fits(byte[] head, long size, ByteOrder order) {
    return head.length > HEADER_BYTES && size == HEADER_BYTES + FACET_BYTES * count(head, order);
  }

  private static long count(byte[] head, ByteOrder order) {
    return Integer.toUnsignedLong(ByteBuffer.wrap(head).order(order).getInt(HEADER_BYTES - 4));
  }

  static RawScan readBinary(Source source) throws IOException {
    byte[] head = source.peek(HEADER_BYTES + 1);
    long size = source.size();
    if (head.length < HEADER_BYTES) {
      throw source.cutShort("inside its header");
    }
    boolean bigEndian =
        fits(head, size, ByteOrder.BIG_ENDIAN) && !fits(head, size, ByteOrder.LITTLE_ENDIAN);
    ByteOrder order = bigEndian ? ByteOrder.BIG_ENDIAN : ByteOrder.LITTLE_ENDIAN;
    long count = count(head, order);
    MeshBuilder found = new MeshBuilder();
    if (size != Source.UNKNOWN_SIZE) {
      // Writers that stream their facets leave the count at zero.
      if (count == 0 && (size - HEADER_BYTES) % FACET_BYTES == 0) {
        count = (size - HEADER_BYTES) / FACET_BYTES;
      }
      long spare = size - HEADER_BYTES - FACET_BYTES * count;
      if (spare < 0 || spare > PADDING_BYTES) {
        throw new InputException(
            source.name(),
            String.format(
                Locale.ROOT,
                "as binary STL the header counts %,d triangles, but the file has room for %,d",
                count,
                (size - HEADER_BYTES) / FACET_BYTES),
            "It is cut short, or is not STL: copy or export it again.");
      }
    }
    ReadLimits.check(source.name(), count, ReadLimits.TRIANGLES, "triangles");
    if (size != Source.UNKNOWN_SIZE) {
      found.triangles = new IntList(3 * (int) count);
    }
    readFacets(source, new BinaryValues(source, 0, order), (int) count, found);
    return found.build(source.name(), "STL, binary");
  }

  private static void readFacets(Source source, BinaryValues values, int count, MeshBuilder found)
      throws IOException {
    SharedCorners vertices = new SharedCorners(found.points);
    NumberType single = NumberType.FLOAT32;
    try {
      values.skip(HEADER_BYTES);
      for (int facet = 0; facet < count; facet++) {
        values.skip(3 * single.bytes);
        for (int corner = 0; corner < 3; corner++) {
          found.triangles.add(
              vertices.vertexAt(values.next(single), values.next(single), values.next(single)));
        }
        values.skip(2);
      }
    } catch (EOFException e) {
      throw source.cutShort(
          String.format(
              Locale.ROOT, "after %,d of its %,d triangles", found.triangleCount(), count));
    }
  }

  /** The corners in a block of lines, and what stands between them. */
  private static final class Block {
    static final int END_OF_LOOP = -1;
    static final int END_OF_SOLID = -2;

    final DoubleList corners = new DoubleList();
    final List<String> names = new ArrayList<>();

    /** Triples: the corners before the mark, its line, and an end or the index of a name. */
    final IntList marks = new IntList();

    Block(TextCursor text) {
      for (; text.hasLine(); text.nextLine()) {
        while (text.hasWord()) {
          if (text.take("vertex")) {
            corners.add(text.number(), text.number(), text.number());
          } else if (text.take("endloop")) {
            marks.add(corners.size(), text.line(), END_OF_LOOP);
          } else if (text.take("solid")) {
            marks.add(corners.size(), text.line(), names.size());
            names.add(text.restOfLine());
            break;
          } else if (text.take("endsolid")
              || (text.take("end") && text.hasWord() && text.take("solid"))) {
            marks.add(corners.size(), text.line(), END_OF_SOLID);
            break;
          } else {
            text.skipField(' ');
          }
        }
      }
    }
  }

  static RawScan readText(Source source) throws IOException {
    TextBlocks<Block> blocks = new TextBlocks<>(source, 0, Block::new);
    MeshBuilder found = new MeshBuilder();
    SharedCorners vertices = new SharedCorners(found.points);
    IntList loop = new IntList();
    boolean ended = false;
    for (Block block; (block = blocks.next()) != null; ) {
      DoubleList corners = block.corners;
      int at = 0;
      for (int mark = 0; mark <= block.marks.size(); mark += 3) {
        boolean past = mark == block.marks.size();
        for (int end = past ? corners.size() : block.marks.get(mark); at < end; at += 3) {
          loop.add(vertices.vertexAt(corners.get(at), corners.get(at + 1), corners.get(at + 2)));
          ended = false;
        }
        if (past) {
          break;
        }
        int kind = block.marks.get(mark + 2);
        boolean whole = loop.size() >= 3 && loop.size() <= ReadLimits.POLYGON_CORNERS;
        if (kind == Block.END_OF_LOOP ? !whole : !loop.isEmpty()) {
          throw new InputException(
              blocks.place(block.marks.get(mark + 1)),
              "a facet ends after " + loop.size() + " corners",
              "The file is damaged: export the scan again.");
        }
        found.addFace(loop);
        loop.clear();
        ended = kind == Block.END_OF_SOLID;
        if (kind >= 0) {
          found.startGroup(block.names.get(kind));
        }
      }
      found.checkLimits(source.name());
      ReadLimits.check(
          source.name(), loop.size(), ReadLimits.POLYGON_CORNERS, "corners of a facet");
    }
    if (!ended) {
      throw source.cutShort("before endsolid");
    }
    return found.build(source.name(), "STL, text");
  }
}
