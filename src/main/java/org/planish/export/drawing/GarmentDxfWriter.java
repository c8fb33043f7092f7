package org.planish.export.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import java.util.Objects;
import org.planish.export.text.Names;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Pattern;

/**
 * Writes the pattern for garment and leather cutters: R12 with an empty header and no tables, one
 * block a piece, and numbered layers. The older dialect, AAMA, has only the layers up to 14. ASTM
 * D6673 adds one for notes, validation curves, and a version line.
 */
public final class GarmentDxfWriter {
  private static final String BOUNDARY = "1";
  private static final String TURN_POINTS = "2";
  private static final String CURVE_POINTS = "3";
  private static final String NOTCHES = "4";
  private static final String MIRROR_LINE = "6";
  private static final String GRAIN = "7";
  private static final String INNER_LINES = "8";
  private static final String CUT_OUTS = "11";
  private static final String DRILL_HOLES = "13";
  private static final String SEW_LINES = "14";
  private static final String NOTES = "15";
  private static final String BOUNDARY_CHECK = "84";
  private static final String INNER_LINE_CHECK = "85";
  private static final String CUT_OUT_CHECK = "86";
  private static final String SEW_LINE_CHECK = "87";

  private static final Vec2 ORIGIN = new Vec2(0, 0);
  private static final double TEXT_HEIGHT = 5;
  private static final double SHARP_TURN = Math.toRadians(15);
  private static final double LONGEST_CURVE_STEP = 20;

  private final DxfTags tags;

  private final boolean astm;

  private GarmentDxfWriter(DxfTags tags, boolean astm) {
    this.tags = tags;
    this.astm = astm;
  }

  public static void writeAama(Pattern pattern, String style, OutputStream out) throws IOException {
    new GarmentDxfWriter(new DxfTags(out, Drawings.places(pattern)), false)
        .document(pattern, style);
  }

  public static void writeAstm(Pattern pattern, String style, OutputStream out) throws IOException {
    new GarmentDxfWriter(new DxfTags(out, Drawings.places(pattern)), true).document(pattern, style);
  }

  private void document(Pattern pattern, String style) throws IOException {
    List<Blank> blanks = pattern.inCuttingOrder();
    List<String> blocks =
        Names.distinctWords(
            blanks.stream().map(blank -> Names.ascii(blank.name())).toList(),
            Names::isAsciiLetterOrDigit,
            24);
    tags.section("HEADER").endSection().section("BLOCKS");
    for (int i = 0; i < blocks.size(); i++) {
      block(blocks.get(i), blanks.get(i), pattern.onStock());
    }
    tags.endSection().section("ENTITIES");
    for (String block : blocks) {
      tags.word(0, "INSERT").word(8, BOUNDARY).word(2, block).point(10, ORIGIN);
    }
    String release =
        Objects.requireNonNullElse(
            getClass().getPackage().getImplementationVersion(), "unreleased");
    systemText(
        new Vec2(0, -2 * TEXT_HEIGHT),
        "Style Name: " + style,
        // No real time, so that a run can be repeated byte for byte.
        "Creation Date: 01-01-1970",
        "Creation Time: 00:00",
        // ASTM wants the vendor, the program and its release.
        astm ? "Author: Planish;Planish;" + release : "Author: Planish",
        "Sample Size: 1",
        "Grade Rule Table:",
        "Units: METRIC");
    if (astm) {
      systemText(
          new Vec2(0, -14 * TEXT_HEIGHT),
          "ASTM/D13Proposal 1 Version: D 6673-04",
          "Curve Tolerance: 0.1");
    }
    tags.endSection().endFile();
  }

  /** A blank that is laid out on stock stands for itself alone; any other for all of its kind. */
  private void block(String name, Blank blank, boolean laidOut) throws IOException {
    tags.word(0, "BLOCK").word(8, BOUNDARY).word(2, name).whole(70, 0).point(10, ORIGIN);
    contour(blank.outline(), BOUNDARY, BOUNDARY_CHECK);
    for (Line line : blank.lines().subList(1, blank.lines().size())) {
      switch (line.operation()) {
        case CUT -> contour(line, CUT_OUTS, CUT_OUT_CHECK);
        case SEW -> contour(line, SEW_LINES, SEW_LINE_CHECK);
        case NOTCH -> notch(line.point(0), line.point(1).minus(line.point(0)));
        case MIRROR ->
            tags.word(0, "LINE")
                .word(8, MIRROR_LINE)
                .point(10, line.point(0))
                .point(11, line.point(1));
        case DRILL, STITCH -> drillHole(Bounds.around(line.points()));
        case GRAIN -> {}
        default -> contour(line, INNER_LINES, INNER_LINE_CHECK);
      }
    }
    // The format wants one straight grain line in every piece, whatever the material.
    Bounds bounds = blank.bounds();
    Vec2 half = new Vec2(Math.min(bounds.width(), bounds.height()) / 4, 0);
    half = half.turned(blank.placement().turn());
    tags.word(0, "LINE").word(8, GRAIN);
    tags.point(10, bounds.centre().minus(half)).point(11, bounds.centre().plus(half));
    // ASTM counts right-hand and left-hand pieces apart.
    int right = laidOut ? 1 : blank.cutting().quantity();
    int left = !laidOut && blank.cutting().isPaired() ? right : 0;
    systemText(
        bounds.centre(),
        "Piece Name: " + blank.name(),
        astm ? "Size Name: 1" : "Size: 1",
        "Quantity: " + (astm ? right + "," + left : Integer.toString(right + left)));
    for (Label label : blank.labels()) {
      text(astm ? NOTES : INNER_LINES, label.text(), label.start(), label.height(), label.angle());
    }
    tags.word(0, "ENDBLK").word(8, BOUNDARY);
  }

  /** A line, the kind of each of its points, and the curve that the reader checks its own by. */
  private void contour(Line line, String layer, String checkLayer) throws IOException {
    tags.word(0, "POLYLINE").word(8, layer).vertices(line, layer);
    for (int i = 0; i < line.count(); i++) {
      tags.word(0, "POINT").word(8, isTurnPoint(line, i) ? TURN_POINTS : CURVE_POINTS);
      tags.point(10, line.point(i));
    }
    if (astm) {
      tags.word(0, "POLYLINE").word(8, checkLayer).vertices(line, checkLayer);
    }
  }

  /** Readers draw a smooth curve through curve points, which would bulge along a straight side. */
  private static boolean isTurnPoint(Line line, int index) {
    int count = line.count();
    if (index == 0 || (!line.closed() && index == count - 1)) {
      return true;
    }
    Vec2 before = line.point(index).minus(line.point(index - 1));
    Vec2 after = line.point((index + 1) % count).minus(line.point(index));
    double turn = Math.abs(Math.atan2(before.cross(after), before.dot(after)));
    double longer = Math.max(before.length(), after.length());
    return turn > SHARP_TURN || (longer > LONGEST_CURVE_STEP && turn * longer > 1);
  }

  /** A slit: a point on the boundary with the depth as its z. A stated width of 0 breaks ezdxf. */
  private void notch(Vec2 mouth, Vec2 slit) throws IOException {
    double degrees = (Math.toDegrees(Math.atan2(slit.y(), slit.x())) + 360) % 360;
    tags.word(0, "POINT").word(8, NOTCHES).point(10, mouth).real(30, slit.length());
    tags.real(50, degrees);
  }

  private void drillHole(Bounds hole) throws IOException {
    tags.word(0, "POINT").word(8, DRILL_HOLES).point(10, hole.centre()).real(30, hole.width());
  }

  private void systemText(Vec2 start, String... lines) throws IOException {
    for (int i = 0; i < lines.length; i++) {
      text(BOUNDARY, lines[i], start.minus(new Vec2(0, 1.6 * TEXT_HEIGHT * i)), TEXT_HEIGHT, 0);
    }
  }

  private void text(String layer, String text, Vec2 start, double height, double angle)
      throws IOException {
    tags.word(0, "TEXT").word(8, layer).point(10, start).real(40, height);
    tags.real(50, Math.toDegrees(angle)).text(Names.ascii(text));
  }
}
