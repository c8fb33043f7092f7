package org.planish.scan.read;

import java.io.EOFException;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.planish.support.InputException;
import org.planish.support.IntList;

/** Geomview's OFF as text, with or without normals, colours and texture points. */
final class OffReader {
  /** Comments, then the keyword; its letters announce what follows each position. */
  static final Pattern START =
      Pattern.compile("(?:\\s++|#[^\\r\\n]*+)*+(ST)?(C?N|N?C)?OFF(?![A-Za-z])( +BINARY)?");

  private static final String DAMAGED = "The file is damaged: export the scan again.";

  private final TextValues values;
  private final MeshBuilder found = new MeshBuilder();

  private OffReader(TextValues values) {
    this.values = values;
  }

  static RawScan read(Source source) throws IOException {
    Matcher start =
        START.matcher(new String(source.peek(Source.HEAD_BYTES), StandardCharsets.ISO_8859_1));
    String keyword = start.lookingAt() ? start.group() : "";
    if (keyword.endsWith("BINARY")) {
      throw new InputException(
          source.name(), "binary OFF is not read", "Export it as text OFF, PLY or OBJ.");
    }
    boolean normals = !keyword.isEmpty() && start.group(2) != null && start.group(2).contains("N");
    source.stream().readNBytes(keyword.length());
    OffReader reader =
        new OffReader(new TextValues(source, Math.max(0, keyword.lines().count() - 1)));
    try {
      reader.readBody(normals);
    } catch (EOFException e) {
      throw source.cutShort(
          String.format(
              Locale.ROOT,
              "early, after %,d vertices and %,d triangles",
              reader.found.vertexCount(),
              reader.found.triangleCount()));
    }
    return reader.found.build(source.name(), "OFF");
  }

  private void readBody(boolean normals) throws IOException {
    int vertices = count(values.next(NumberType.INT32), ReadLimits.VERTICES, "vertices");
    int faces = count(values.next(NumberType.INT32), ReadLimits.TRIANGLES, "faces");
    values.skipRestOfLine();
    for (int vertex = 0; vertex < vertices; vertex++) {
      found.points.add(values.next(NumberType.FLOAT64), sameLine(), sameLine());
      if (normals) {
        found.normals.add(sameLine(), sameLine(), sameLine());
      }
      values.skipRestOfLine();
    }
    IntList corners = new IntList();
    for (int face = 0; face < faces; face++) {
      corners.clear();
      int count = count(values.next(NumberType.INT32), ReadLimits.POLYGON_CORNERS, "corners");
      for (int corner = 0; corner < count; corner++) {
        double index = sameLine();
        if (index < 0 || index >= vertices || index != (int) index) {
          throw ScanReader.outOfRange(values.place(), index, vertices);
        }
        corners.add((int) index);
      }
      found.addFace(corners);
      values.skipRestOfLine();
      if (found.triangleCount() > ReadLimits.TRIANGLES) {
        found.checkLimits(values.place());
      }
    }
  }

  private double sameLine() throws IOException {
    if (values.atLineEnd()) {
      throw new InputException(values.place(), "the line ends where a number should be", DAMAGED);
    }
    return values.next(NumberType.FLOAT64);
  }

  private int count(double value, int limit, String things) {
    if (value < 0 || value != Math.rint(value)) {
      throw new InputException(values.place(), value + " is not a count of " + things, DAMAGED);
    }
    if (value > limit) {
      ReadLimits.check(values.place(), (long) value, limit, things);
    }
    return (int) value;
  }
}
