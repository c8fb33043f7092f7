package org.planish.export.drawing;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.planish.pattern.Bounds;
import org.planish.pattern.Operation;
import org.planish.pattern.Placement;
import org.planish.pattern.shop.ShopPart;
import org.planish.pattern.shop.ShopSketch;
import org.planish.pattern.shop.ShopTable;
import org.planish.support.Words;

/** The pages of the PDF from which one bent part is made: the drawing, its tables and a map. */
public final class ShopPages {
  private static final double MARGIN = 12;
  private static final double ROW = 5.2;
  private static final double TEXT = 2.3;
  private static final double HEAD = 24;
  private static final double LEAST_MAP = 60;
  private static final int GREY = 0x808080;

  private final ShopPart part;
  private final String title;
  private final DistanceMap map;
  private final List<String> facts;
  private final List<PdfPage> pages = new ArrayList<>();
  private final double width;
  private final double height;
  private double level;

  /**
   * Lays out the pages, which lie on their side; on A4 if the paper is a plotter's.
   *
   * @param facts what stands in the head of each page beside the part's sizes, such as its material
   */
  public ShopPages(ShopPart part, String title, List<String> facts, DistanceMap map, Paper paper) {
    this.part = part;
    this.title = title;
    this.facts = facts;
    this.map = map;
    Paper sheet = paper == Paper.FULL ? Paper.A4 : paper;
    width = sheet.longSide();
    height = sheet.shortSide();
    draw();
  }

  List<PdfPage> pages() {
    return pages;
  }

  private PdfPage page() {
    return pages.get(pages.size() - 1);
  }

  private double room() {
    return width - 2 * MARGIN;
  }

  private void draw() {
    ShopTable bends = ShopTable.bends(part);
    newPage();
    // A short bend table stays under the drawing, so that the operator needs only one page.
    double table = ROW * (bends.rows().size() + 3);
    double free = level - MARGIN;
    ShopSketch sketch = new ShopSketch(part, room(), table < 0.42 * free ? free - table : free);
    level -= sketch.height();
    sketch(sketch, Placement.shift(MARGIN, level));
    table(bends);
    table(ShopTable.holes(part));
    need(Math.min(LEAST_MAP, map.heightAt(room())) + ROW);
    heading("Distance from the scan, on the blank");
    double tall = Math.min(level - MARGIN, map.heightAt(room()));
    level -= tall;
    map.draw(page(), new Bounds(MARGIN, level, MARGIN + room(), level + tall));
    for (int i = 0; i < pages.size(); i++) {
      String count = "Shop drawing, page " + (i + 1) + " of " + pages.size() + ". Not to scale.";
      pages.get(i).caption(count, MARGIN, MARGIN - 4, 2, room());
    }
  }

  private void newPage() {
    pages.add(new PdfPage(width, height, 3));
    double top = height - MARGIN;
    page().caption(title, MARGIN, top - 4, 4, room());
    List<String> all = new ArrayList<>(facts);
    all.add("Thickness " + ShopPart.millimetres(part.thickness()) + " mm");
    all.add(
        "Blank "
            + ShopPart.millimetres(part.bounds().width())
            + " \u00d7 "
            + ShopPart.millimetres(part.bounds().height()));
    all.add(Words.count(part.bends().size(), "bend"));
    all.add(Words.count(part.holes().size(), "hole"));
    page().caption(String.join("   |   ", all), MARGIN, top - 10.5, 2.8, room());
    for (int i = 0; i < part.notes().size(); i++) {
      page().caption(part.notes().get(i), MARGIN, top - 15.5 - 4 * i, 2, room());
    }
    level = top - HEAD;
    rule(level + 2, room(), PdfDrawing.BLACK);
  }

  private void need(double tall) {
    if (level - tall < MARGIN) {
      newPage();
    }
  }

  private void sketch(ShopSketch sketch, Placement shift) {
    for (ShopSketch.Trace trace : sketch.traces()) {
      switch (trace.ink()) {
        case EDGE -> page().pen(PdfDrawing.BLACK, 0.35);
        case BEND_UP -> page().pen(Operation.BEND_UP.rgb(), 0.3, Operation.BEND_UP.dashes());
        case BEND_DOWN -> page().pen(Operation.BEND_DOWN.rgb(), 0.3, Operation.BEND_DOWN.dashes());
        case FEATURE -> page().pen(Operation.MARK.rgb(), 0.25, 1, 1);
        case DIMENSION -> page().pen(PdfDrawing.BLACK, 0.13);
      }
      page().stroke(trace.closed(), shift.apply(trace.points()));
    }
    sketch.labels().forEach(label -> page().label(label.placed(shift)));
  }

  private void heading(String words) {
    level -= ROW;
    page().caption(words, MARGIN, level + 1.3, 2.8, room());
  }

  /** A narrow table is set in several blocks side by side, and a long one runs on over pages. */
  private void table(ShopTable table) {
    double[] widths = new double[table.columns().size()];
    for (int column = 0; column < widths.length; column++) {
      int at = column;
      int letters =
          Stream.concat(Stream.of(table.columns()), table.rows().stream())
              .mapToInt(row -> row.get(at).length())
              .max()
              .orElse(0);
      widths[column] = 0.75 * TEXT * letters + 5;
    }
    double block = Arrays.stream(widths).sum();
    double shrink = Math.min(1, room() / block);
    int blocks = Math.max(1, Math.min((int) (room() / (block + 4)), (table.rows().size() + 7) / 8));
    for (int done = 0; done < table.rows().size(); ) {
      int wanted = (table.rows().size() - done + blocks - 1) / blocks;
      need(ROW * (Math.min(wanted, 12) + 3) - 0.01);
      heading(table.title() + (done > 0 ? ", continued" : ""));
      int count = Math.min(wanted, (int) ((level - MARGIN) / ROW + 0.01) - 2);
      for (int side = 0; side < blocks && done < table.rows().size(); side++) {
        double left = MARGIN + side * room() / blocks;
        row(table.columns(), widths, shrink, left, level - ROW, PdfDrawing.BLACK);
        for (int i = 0; i < count && done < table.rows().size(); i++) {
          row(table.rows().get(done++), widths, shrink, left, level - ROW * (i + 2), GREY);
        }
      }
      level -= ROW * (count + 2);
      page().caption(table.note(), MARGIN, level + 1.3, 2, room());
    }
  }

  private void row(
      List<String> cells, double[] widths, double shrink, double left, double foot, int rule) {
    double x = left;
    for (int i = 0; i < cells.size(); i++) {
      page().caption(cells.get(i), x + 1, foot + 1.5, TEXT, shrink * widths[i] - 2);
      x += shrink * widths[i];
    }
    page().pen(rule, rule == GREY ? 0.08 : 0.25);
    page().stroke(false, left, foot, x, foot);
  }

  private void rule(double y, double length, int colour) {
    page().pen(colour, 0.25);
    page().stroke(false, MARGIN, y, MARGIN + length, y);
  }
}
