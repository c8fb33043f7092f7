package org.planish.scan.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.planish.support.DoubleList;
import org.planish.support.TextFile;

/** XYZ, CSV and their kin: a point on each line. */
final class PointListReader {
  private final PointColumns columns;
  private final boolean[] wanted;

  private PointListReader(PointColumns columns) {
    this.columns = columns;
    int[] used =
        IntStream.concat(Arrays.stream(columns.position()), Arrays.stream(columns.normal()))
            .toArray();
    wanted = new boolean[Arrays.stream(used).max().orElse(0) + 1];
    for (int column : used) {
      wanted[column] = true;
    }
  }

  static RawScan read(Source source) throws IOException {
    String head = new String(source.peek(Source.HEAD_BYTES), StandardCharsets.ISO_8859_1);
    List<String> lines = List.of(head.split("(?<=\\n)|(?<=\\r)(?!\\n)", -1));
    boolean more = head.length() == Source.HEAD_BYTES;
    PointColumns columns =
        PointColumns.of(
            source.name(),
            lines.stream()
                .limit(lines.size() - (more ? 1 : 0))
                .map(line -> TextFile.decode(line.getBytes(StandardCharsets.ISO_8859_1)))
                .toList());
    source.stream().readNBytes(String.join("", lines.subList(0, columns.headerLines())).length());
    TextBlocks<MeshBuilder> blocks =
        new TextBlocks<>(source, columns.headerLines(), new PointListReader(columns)::parse);
    MeshBuilder all = new MeshBuilder();
    for (MeshBuilder block; (block = blocks.next()) != null; ) {
      all.append(block);
      all.checkLimits(source.name());
    }
    if (all.vertexCount() < columns.announced()) {
      throw source.cutShort(
          String.format(
              Locale.ROOT, "after %,d of its %,d points", all.vertexCount(), columns.announced()));
    }
    return all.build(source.name(), "point list");
  }

  private MeshBuilder parse(TextCursor text) {
    MeshBuilder found = new MeshBuilder();
    double[] row = new double[wanted.length];
    char separator = columns.separator();
    for (; text.hasLine(); text.nextLine()) {
      if (!text.hasField(separator)
          || text.take('#')
          || text.take('/')
          || text.onlySeparatorsLeft(separator)) {
        continue;
      }
      for (int column = 0; column < wanted.length; column++) {
        boolean present = text.hasField(separator);
        if (wanted[column] || !present) {
          row[column] = text.field(separator);
        } else {
          text.skipField(separator);
        }
      }
      add(row, columns.position(), found.points);
      add(row, columns.normal(), found.normals);
    }
    return found;
  }

  private static void add(double[] row, int[] columns, DoubleList list) {
    for (int column : columns) {
      list.add(row[column]);
    }
  }
}
