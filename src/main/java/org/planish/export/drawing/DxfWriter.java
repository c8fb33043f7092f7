package org.planish.export.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Function;
import org.planish.export.text.Names;
import org.planish.geometry.Vec2;
import org.planish.pattern.ArcFit;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;
import org.planish.piece.Contour;

/**
 * Writes the pattern as DXF for lasers, routers and CAD: polylines and text in mm, with a layer and
 * a colour for each operation. Release 2000 needs handles, owners and more tables than R12.
 */
public final class DxfWriter {
  private static final Vec2 ORIGIN = new Vec2(0, 0);
  private static final int MILLIMETRES = 4;
  private static final String NO_OWNER = "0";

  // Handles that are named before their objects are written.
  private static final String ROOT = "A";
  private static final String GROUPS = "B";
  private static final String PLOT_STYLES = "C";
  private static final String PLOT_STYLE = "D";
  private static final String MODEL_SPACE = "E";
  private static final String PAPER_SPACE = "F";
  private static final int FIRST_TABLE_HANDLE = 0x10;
  private static final int FIRST_ENTITY_HANDLE = 0x100;

  private final DxfTags tags;
  private final boolean modern;
  private final Function<Line, List<Contour.Edge>> edgesOf;
  private int nextHandle = FIRST_TABLE_HANDLE;
  private String table = NO_OWNER;

  private DxfWriter(DxfTags tags, boolean modern, Function<Line, List<Contour.Edge>> edgesOf) {
    this.tags = tags;
    this.edgesOf = edgesOf;
    this.modern = modern;
  }

  public static void writeR12(Pattern pattern, OutputStream out) throws IOException {
    write(pattern, false, ArcFit::sides, out);
  }

  public static void write2000(Pattern pattern, OutputStream out) throws IOException {
    write(pattern, true, ArcFit::sides, out);
  }

  /**
   * Writes each line as the edges that are given for it, which may be arcs.
   *
   * @param modern whether it is release 2000, and not R12
   */
  public static void write(
      Pattern pattern, boolean modern, Function<Line, List<Contour.Edge>> edgesOf, OutputStream out)
      throws IOException {
    new DxfWriter(new DxfTags(out, Drawings.places(pattern)), modern, edgesOf).document(pattern);
  }

  private void document(Pattern pattern) throws IOException {
    Map<Operation, List<Line>> layers = Drawings.layers(pattern);
    List<Label> labels = Drawings.labels(pattern);
    Set<Operation> used = EnumSet.copyOf(layers.keySet());
    if (!labels.isEmpty()) {
      used.add(Operation.LABEL);
    }
    header(pattern.bounds(), labels.size() + layers.values().stream().mapToInt(List::size).sum());
    tables(pattern.bounds(), used);
    tags.section("BLOCKS");
    if (modern) {
      emptyBlock("*Model_Space", MODEL_SPACE);
      emptyBlock("*Paper_Space", PAPER_SPACE);
    }
    tags.endSection().section("ENTITIES");
    nextHandle = FIRST_ENTITY_HANDLE;
    for (Label label : labels) {
      label(label);
    }
    for (List<Line> lines : layers.values()) {
      for (Line line : lines) {
        polyline(line);
      }
    }
    tags.endSection();
    if (modern) {
      objects();
    }
    tags.endFile();
  }

  private void header(Bounds bounds, int entities) throws IOException {
    tags.section("HEADER").word(9, "$ACADVER").word(1, modern ? "AC1015" : "AC1009");
    tags.word(9, "$DWGCODEPAGE").word(3, "ANSI_1252");
    tags.word(9, "$INSUNITS").whole(70, MILLIMETRES).word(9, "$MEASUREMENT").whole(70, 1);
    tags.word(9, "$EXTMIN").location(10, new Vec2(bounds.left(), bounds.bottom()));
    tags.word(9, "$EXTMAX").location(10, new Vec2(bounds.right(), bounds.top()));
    if (modern) {
      tags.word(9, "$HANDSEED").word(5, Names.hex(FIRST_ENTITY_HANDLE + entities, 1));
      tags.endSection().section("CLASSES");
    }
    tags.endSection();
  }

  private void tables(Bounds bounds, Set<Operation> used) throws IOException {
    tags.section("TABLES");
    viewport(bounds);
    List<String> lineTypes =
        modern ? List.of("ByBlock", "ByLayer", "Continuous") : List.of("CONTINUOUS");
    startTable("LTYPE", lineTypes.size());
    for (String name : lineTypes) {
      entry("LTYPE", "Linetype", name, handle());
      tags.word(3, "").whole(72, 'A').whole(73, 0).real(40, 0);
    }
    endTable();
    startTable("LAYER", used.size() + 1);
    layer("0", Operation.LABEL.colourIndex());
    for (Operation operation : used) {
      layer(operation.layer(), operation.colourIndex());
    }
    endTable();
    startTable("STYLE", 1);
    entry("STYLE", "TextStyle", "STANDARD", handle());
    tags.real(40, 0).real(41, 1).real(50, 0).whole(71, 0).real(42, 2.5);
    tags.word(3, modern ? "arial.ttf" : "txt").word(4, "");
    endTable();
    if (modern) {
      modernTables();
    }
    tags.endSection();
  }

  /** Makes a CAD program open with the whole pattern in view. */
  private void viewport(Bounds bounds) throws IOException {
    startTable("VPORT", 1);
    entry("VPORT", "Viewport", "*ACTIVE", handle());
    tags.point(10, ORIGIN).point(11, new Vec2(1, 1)).point(12, bounds.centre());
    tags.point(13, ORIGIN).point(14, new Vec2(1, 1)).point(15, new Vec2(10, 10));
    tags.point(16, ORIGIN).real(36, 1).location(17, ORIGIN);
    tags.real(40, 1.1 * Math.max(bounds.height(), bounds.width() / 1.5)).real(41, 1.5).real(42, 50);
    tags.real(43, 0).real(44, 0).real(50, 0).real(51, 0).whole(71, 0).whole(72, 100);
    endTable();
  }

  private void modernTables() throws IOException {
    for (String empty : List.of("VIEW", "UCS")) {
      startTable(empty, 0);
      endTable();
    }
    startTable("APPID", 1);
    entry("APPID", "RegApp", "ACAD", handle());
    endTable();
    startTable("DIMSTYLE", 1);
    subclass("AcDbDimStyleTable");
    entry("DIMSTYLE", "DimStyle", "STANDARD", handle());
    endTable();
    startTable("BLOCK_RECORD", 2);
    entry("BLOCK_RECORD", "Block", "*Model_Space", MODEL_SPACE);
    entry("BLOCK_RECORD", "Block", "*Paper_Space", PAPER_SPACE);
    endTable();
  }

  private void layer(String name, int colour) throws IOException {
    entry("LAYER", "Layer", name, handle());
    tags.whole(62, colour).word(6, "CONTINUOUS");
    if (modern) {
      tags.word(390, PLOT_STYLE);
    }
  }

  private void startTable(String name, int entries) throws IOException {
    table = handle();
    tags.word(0, "TABLE").word(2, name);
    if (modern) {
      tags.word(5, table).word(330, NO_OWNER).word(100, "AcDbSymbolTable");
    }
    tags.whole(70, entries);
  }

  private void endTable() throws IOException {
    tags.word(0, "ENDTAB");
  }

  private void entry(String type, String kind, String name, String handle) throws IOException {
    object(type, handle, table);
    subclass("AcDbSymbolTableRecord");
    subclass("AcDb" + kind + "TableRecord");
    tags.word(2, name);
    if (!type.equals("BLOCK_RECORD")) {
      tags.whole(70, 0);
    }
  }

  private void emptyBlock(String name, String owner) throws IOException {
    object("BLOCK", handle(), owner);
    tags.word(100, "AcDbEntity").word(8, "0").word(100, "AcDbBlockBegin");
    tags.word(2, name).whole(70, 0).location(10, ORIGIN).word(3, name).word(1, "");
    object("ENDBLK", handle(), owner);
    tags.word(100, "AcDbEntity").word(8, "0").word(100, "AcDbBlockEnd");
  }

  private void polyline(Line line) throws IOException {
    List<Contour.Edge> edges = edgesOf.apply(line);
    if (line.closed() && ArcFit.isCircle(edges)) {
      entity("CIRCLE", line.operation());
      subclass("AcDbCircle");
      tags.location(10, edges.get(0).centre()).real(40, edges.get(0).radius());
    } else if (modern) {
      List<Contour.Edge> corners = DxfTags.corners(edges, line.closed());
      entity("LWPOLYLINE", line.operation());
      tags.word(100, "AcDbPolyline").whole(90, corners.size()).whole(70, line.closed() ? 1 : 0);
      for (Contour.Edge corner : corners) {
        tags.corner(corner);
      }
    } else {
      entity("POLYLINE", line.operation());
      tags.vertices(edges, line.closed(), line.operation().layer());
    }
  }

  private void label(Label label) throws IOException {
    entity("TEXT", Operation.LABEL);
    subclass("AcDbText");
    // Readers that know no alignment start the text at the first point.
    tags.location(10, label.start());
    tags.real(40, label.height()).text(label.text()).real(50, Math.toDegrees(label.angle()));
    tags.whole(72, 1).location(11, label.foot());
    subclass("AcDbText");
  }

  private void entity(String type, Operation operation) throws IOException {
    object(type, handle(), MODEL_SPACE);
    subclass("AcDbEntity");
    tags.word(8, operation.layer()).whole(62, operation.colourIndex());
  }

  private void objects() throws IOException {
    tags.section("OBJECTS");
    object("DICTIONARY", ROOT, NO_OWNER);
    tags.word(100, "AcDbDictionary").word(3, "ACAD_GROUP").word(350, GROUPS);
    tags.word(3, "ACAD_PLOTSTYLENAME").word(350, PLOT_STYLES);
    object("DICTIONARY", GROUPS, ROOT);
    tags.word(100, "AcDbDictionary");
    object("ACDBDICTIONARYWDFLT", PLOT_STYLES, ROOT);
    tags.word(100, "AcDbDictionary").word(3, "Normal").word(350, PLOT_STYLE);
    tags.word(100, "AcDbDictionaryWithDefault").word(340, PLOT_STYLE);
    object("ACDBPLACEHOLDER", PLOT_STYLE, PLOT_STYLES);
    tags.endSection();
  }

  private void object(String type, String handle, String owner) throws IOException {
    tags.word(0, type);
    if (modern) {
      tags.word(type.equals("DIMSTYLE") ? 105 : 5, handle).word(330, owner);
    }
  }

  private void subclass(String name) throws IOException {
    if (modern) {
      tags.word(100, name);
    }
  }

  private String handle() {
    return Names.hex(nextHandle++, 1);
  }
}
