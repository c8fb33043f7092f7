package org.planish.export.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.stream.Stream;
import org.planish.export.text.Names;
import org.planish.export.text.TextOutput;
import org.planish.geometry.Vec2;
import org.planish.pattern.ArcFit;
import org.planish.pattern.Line;
import org.planish.piece.Contour;

/** The group codes and values that a DXF file is made of, in 7-bit text. */
final class DxfTags {
  /** Older readers take no longer value. */
  private static final int LONGEST_TEXT = 240;

  private static final int BULGE_PLACES = 9;

  private final TextOutput out;
  private final int places;

  DxfTags(OutputStream stream, int places) {
    this.out = new TextOutput(stream);
    this.places = places;
  }

  /** A value of our own, which needs no escapes. */
  DxfTags word(int code, String value) throws IOException {
    code(code).text(value);
    return endLine();
  }

  DxfTags whole(int code, int value) throws IOException {
    code(code).whole(value);
    return endLine();
  }

  DxfTags real(int code, double value) throws IOException {
    code(code).fixed(value, places);
    return endLine();
  }

  /** The x under the code, and the y under the code ten higher. */
  DxfTags point(int code, Vec2 point) throws IOException {
    return real(code, point.x()).real(code + 10, point.y());
  }

  /** The same with a z of zero. */
  DxfTags location(int code, Vec2 point) throws IOException {
    return point(code, point).real(code + 20, 0);
  }

  /** A user's text, with AutoCAD's escapes for what is not ASCII or would be read as a command. */
  DxfTags text(String text) throws IOException {
    String plain = Names.within(text, Character::isBmpCodePoint);
    StringBuilder escaped = new StringBuilder();
    for (int i = 0; i < plain.length() && escaped.length() < LONGEST_TEXT; i++) {
      char letter = plain.charAt(i);
      boolean command =
          letter == '\\' || letter == '^' || plain.startsWith("%%", i) || plain.startsWith("%<", i);
      escaped.append(letter < 0x7F && !command ? letter : "\\U+" + Names.hex(letter, 4));
    }
    return word(1, escaped.toString());
  }

  /** The rest of an R12 POLYLINE, after its layer and colour. */
  void vertices(Line line, String layer) throws IOException {
    vertices(ArcFit.sides(line), line.closed(), layer);
  }

  /** The same for edges that may be arcs. */
  void vertices(List<Contour.Edge> edges, boolean closed, String layer) throws IOException {
    whole(66, 1).location(10, new Vec2(0, 0)).whole(70, closed ? 1 : 0);
    for (Contour.Edge edge : corners(edges, closed)) {
      word(0, "VERTEX").word(8, layer).corner(edge);
    }
    word(0, "SEQEND").word(8, layer);
  }

  /** An edge for each vertex: an open line's last vertex starts one without length. */
  static List<Contour.Edge> corners(List<Contour.Edge> edges, boolean closed) {
    Vec2 end = edges.get(edges.size() - 1).end();
    return closed
        ? edges
        : Stream.concat(edges.stream(), Stream.of(new Contour.Edge(end, end, 0))).toList();
  }

  /** Where an edge starts, and its bulge, which is the tangent of a quarter of its sweep. */
  void corner(Contour.Edge edge) throws IOException {
    point(10, edge.start());
    if (edge.isArc()) {
      code(42).fixed(Math.tan(edge.sweep() / 4), BULGE_PLACES);
      endLine();
    }
  }

  DxfTags section(String name) throws IOException {
    return word(0, "SECTION").word(2, name);
  }

  DxfTags endSection() throws IOException {
    return word(0, "ENDSEC");
  }

  void endFile() throws IOException {
    word(0, "EOF");
    out.flush();
  }

  private TextOutput code(int code) throws IOException {
    for (int bound = 100; bound > 1 && code < bound; bound /= 10) {
      out.ascii(' ');
    }
    return out.whole(code).ascii('\n');
  }

  private DxfTags endLine() throws IOException {
    out.ascii('\n');
    return this;
  }
}
