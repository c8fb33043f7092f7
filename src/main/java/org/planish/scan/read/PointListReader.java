package org.planish.scan.read;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.IntStream;
import org.planish.support.DoubleList;
import org.planish.support.IntList;
import org.planish.support.TextFile;

/** XYZ, CSV and their kin: a point on each line. */
final class PointListReader {
  private final PointColumns columns;
  private final boolean[] wanted;

  private record Block(MeshBuilder found, IntList formulaErrors) {}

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
    List<String> decoded =
        lines.stream()
            .limit(lines.size() - (more ? 1 : 0))
            .map(line -> TextFile.decode(line.getBytes(StandardCharsets.ISO_8859_1)))
            .toList();
    PointColumns columns = PointColumns.of(source.name(), decoded);
    source.stream().readNBytes(String.join("", lines.subList(0, columns.headerLines())).length());
    TextBlocks<Block> blocks =
        new TextBlocks<>(source, columns.headerLines(), new PointListReader(columns)::parse);
    MeshBuilder all = new MeshBuilder();
    FormulaErrors errors = new FormulaErrors();
    for (int line = 0; line < columns.headerLines(); line++) {
      if (FormulaErrors.isIn(decoded.get(line))) {
        errors.add(line + 1);
      }
    }
    for (Block block; (block = blocks.next()) != null; ) {
      all.append(block.found());
      all.checkLimits(source.name());
      for (int line : block.formulaErrors().drain()) {
        errors.add(blocks.lineInFile(line));
      }
    }
    columns.guess().ifPresent(all::warn);
    errors.warning().ifPresent(all::warn);
    all.statedUnit = columns.millimetres()[0];
    if (all.vertexCount() < columns.announced()) {
      throw source.cutShort(
          String.format(
              Locale.ROOT, "after %,d of its %,d points", all.vertexCount(), columns.announced()));
    }
    return all.build(source.name(), "point list");
  }

  private Block parse(TextCursor text) {
    Block block = new Block(new MeshBuilder(), new IntList());
    double[] row = new double[wanted.length];
    char separator = columns.separator();
    for (; text.hasLine(); text.nextLine()) {
      if (!text.hasField(separator) || text.take('#')) {
        notesError(text, block);
      } else if (!text.take('/') && !text.onlySeparatorsLeft(separator)) {
        try {
          readRow(text, row);
          add(row, columns.position(), block.found().points);
          add(row, columns.normal(), block.found().normals);
        } catch (TextCursor.Fault fault) {
          if (!notesError(text, block)) {
            throw fault;
          }
        }
      }
    }
    return block;
  }

  private static boolean notesError(TextCursor text, Block block) {
    boolean error = FormulaErrors.isIn(text.wholeLine());
    if (error) {
      block.formulaErrors().add(text.line());
    }
    return error;
  }

  private void readRow(TextCursor text, double[] row) {
    char separator = columns.separator();
    for (int column = 0; column < wanted.length; column++) {
      boolean present = text.hasField(separator);
      if (wanted[column] || !present) {
        row[column] = text.field(separator);
      } else {
        text.skipField(separator);
      }
    }
    // Where the columns' units differ, that of x is the file's.
    double[] units = columns.millimetres();
    for (int axis = 1; axis < 3 && units[0] > 0; axis++) {
      row[columns.position()[axis]] *= units[axis] / units[0];
    }
  }

  private static void add(double[] row, int[] columns, DoubleList list) {
    for (int column : columns) {
      list.add(row[column]);
    }
  }
}
