package org.planish.export.drawing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;
import org.planish.pattern.Placement;
import org.planish.spline.Trim;

/** A pattern cut into overlapping pages of office paper, after a page that maps them. */
final class PdfTiles {
  private static final double MARGIN = 10;
  private static final double OVERLAP = 10;
  private static final int GREY = 0x808080;

  private final Pattern pattern;
  private final Paper paper;
  private final Bounds area;
  private final double pageWidth;
  private final double pageHeight;
  private final int places;

  private record Tile(int row, int column, Bounds window) {
    /** Rows are lettered as a spreadsheet's columns are, and columns are numbered. */
    String name() {
      StringBuilder letters = new StringBuilder();
      for (int rest = row; rest >= 0; rest = rest / 26 - 1) {
        letters.insert(0, (char) ('A' + rest % 26));
      }
      return letters.append(column + 1).toString();
    }
  }

  private PdfTiles(Pattern pattern, Paper paper, boolean upright) {
    this.pattern = pattern;
    this.paper = paper;
    // Nothing may lie outside the dotted line, along which pages are trimmed.
    this.area = pattern.aroundBlanks().grown(OVERLAP / 2 + 2);
    this.pageWidth = upright ? paper.shortSide() : paper.longSide();
    this.pageHeight = upright ? paper.longSide() : paper.shortSide();
    this.places = Drawings.places(pattern);
  }

  /** The paper upright or on its side, whichever takes fewer pages. */
  static PdfTiles of(Pattern pattern, Paper paper) {
    PdfTiles upright = new PdfTiles(pattern, paper, true);
    PdfTiles sideways = new PdfTiles(pattern, paper, false);
    return sideways.mostPages() < upright.mostPages() ? sideways : upright;
  }

  /** The pages of the whole grid. Those that no blank touches are left out when writing. */
  long mostPages() {
    return (long) count(area.width(), pageWidth) * count(area.height(), pageHeight);
  }

  void write(PdfFile file, String title) throws IOException {
    PdfDrawing drawing = new PdfDrawing(pattern);
    List<Tile> tiles = tiles();
    file.add(map(drawing, tiles, title));
    for (Tile tile : tiles) {
      PdfPage page = new PdfPage(pageWidth, pageHeight, places);
      Bounds frame = new Bounds(0, 0, pageWidth, pageHeight).grown(-MARGIN);
      Bounds window = tile.window();
      page.clip(frame);
      drawing.draw(page, window, Placement.shift(MARGIN - window.left(), MARGIN - window.bottom()));
      page.endClip();
      overlapMarks(page, frame);
      page.caption(tile.name() + "   " + title, MARGIN, MARGIN - 4, 2.5, frame.width());
      file.add(page);
    }
  }

  private static double step(double page) {
    return page - 2 * MARGIN - OVERLAP;
  }

  private static int count(double length, double page) {
    return (int) Math.max(1, Math.ceil((length - OVERLAP) / step(page)));
  }

  private List<Tile> tiles() {
    List<Tile> tiles = new ArrayList<>();
    List<Bounds> boxes = pattern.blanks().stream().map(Blank::bounds).toList();
    for (int row = 0; row < count(area.height(), pageHeight); row++) {
      for (int column = 0; column < count(area.width(), pageWidth); column++) {
        double left = area.left() + column * step(pageWidth);
        double top = area.top() - row * step(pageHeight);
        Bounds window =
            new Bounds(
                left, top - step(pageHeight) - OVERLAP, left + step(pageWidth) + OVERLAP, top);
        for (int i = 0; i < boxes.size(); i++) {
          if (boxes.get(i).meets(window) && touches(pattern.blanks().get(i).outline(), window)) {
            tiles.add(new Tile(row, column, window));
            break;
          }
        }
      }
    }
    return tiles;
  }

  private static boolean touches(Line outline, Bounds window) {
    for (int i = 0; i < outline.count(); i++) {
      Vec2 from = outline.point(i);
      Vec2 to = outline.point((i + 1) % outline.count());
      if (Bounds.around(new double[] {from.x(), from.y(), to.x(), to.y()}).meets(window)) {
        return true;
      }
    }
    return new Trim(List.of(outline.points())).contains(window.left(), window.bottom());
  }

  /** A line down the middle of each overlap, with crosses: neighbours print the same ones. */
  private static void overlapMarks(PdfPage page, Bounds frame) {
    Bounds joint = frame.grown(-OVERLAP / 2);
    page.pen(GREY, PdfDrawing.THIN, 1, 2);
    page.stroke(true, joint.corners());
    page.pen(GREY, PdfDrawing.THIN);
    double arm = OVERLAP / 2 - 1;
    for (int spot = 0; spot < 9; spot++) {
      int row = spot / 3;
      double x = joint.left() + joint.width() * (spot % 3) / 2;
      double y = joint.bottom() + joint.height() * row / 2;
      if (spot != 4) {
        page.stroke(false, x - arm, y, x + arm, y);
        page.stroke(false, x, y - arm, x, y + arm);
        page.stroke(true, x - arm, y, x, y - arm, x + arm, y, x, y + arm);
      }
    }
  }

  private PdfPage map(PdfDrawing drawing, List<Tile> tiles, String title) {
    PdfPage page = new PdfPage(paper.shortSide(), paper.longSide(), places);
    double room = paper.shortSide() - 2 * MARGIN;
    double top = paper.longSide() - MARGIN - PdfDrawing.KEY_HEIGHT;
    drawing.key(page, title, MARGIN, top);
    page.caption(
        "The pages overlap by 10 mm. Trim one along its dotted line, lay it on the next so that"
            + " the diamonds match, and tape.",
        MARGIN,
        top - 8,
        2.4,
        room);
    page.caption("This map of the pages is not to scale.", MARGIN, top - 13, 2.4, room);
    Bounds all = tiles.stream().map(Tile::window).reduce(Bounds::union).orElseThrow();
    double scale = Math.min(room / all.width(), (top - 20 - MARGIN) / all.height());
    Vec2 shift = new Vec2(MARGIN - scale * all.left(), top - 20 - scale * all.top());
    page.pen(Operation.CUT.rgb(), PdfDrawing.THIN);
    for (Blank blank : pattern.blanks()) {
      for (Line line : blank.lines(Operation.CUT)) {
        page.stroke(true, scaled(line.points(), scale, shift));
      }
    }
    page.pen(GREY, PdfDrawing.THIN);
    for (Tile tile : tiles) {
      double[] corners = scaled(tile.window().grown(-OVERLAP / 2).corners(), scale, shift);
      page.stroke(true, corners);
      Vec2 centre = Bounds.around(corners).centre();
      page.label(
          new Label(Label.Kind.NOTE, tile.name(), centre, Math.min(4, scale * pageWidth / 6), 0));
    }
    return page;
  }

  private static double[] scaled(double[] points, double scale, Vec2 shift) {
    double[] scaled = new double[points.length];
    for (int i = 0; i < points.length / 2; i++) {
      Vec2.at(points, i).times(scale).plus(shift).store(scaled, i);
    }
    return scaled;
  }
}
