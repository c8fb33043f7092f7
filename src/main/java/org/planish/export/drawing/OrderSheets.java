package org.planish.export.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.Comparator;
import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.piece.PanelOrder;
import org.planish.piece.StripRuling;

/** What a shop needs to make panels or strips: a key plan, and then an A4 page for each. */
public final class OrderSheets {
  private static final double WIDTH = Paper.A4.longSide();
  private static final double HEIGHT = Paper.A4.shortSide();
  private static final double MARGIN = 12;

  /** A panel's figures stand right of this, and a strip's below that. */
  private static final double COLUMN = 205;

  private static final double TABLES = 88;

  private static final double LEADING = 5;
  private static final int GREY = 0x808080;
  private static final int BLUE = 0x1060D0;

  private OrderSheets() {}

  public static void write(List<PanelOrder> orders, String title, OutputStream out)
      throws IOException {
    PdfFile file = new PdfFile(out, title + ": order sheets");
    for (PdfPage plan : KeyPlan.pages(orders, title)) {
      file.add(plan);
    }
    for (PanelOrder order :
        orders.stream().sorted(Comparator.comparing(OrderSheets::place)).toList()) {
      file.add(page(order, title));
    }
    file.finish();
  }

  /** Sorts strips by row and number, as A9, A10, B1 and AA1. Panels come in that order already. */
  private static String place(PanelOrder order) {
    String name = order.piece().name();
    String row = name.replaceAll("[0-9]", "");
    return order.panel().isPresent() ? "" : row.length() + row + name.length() + name;
  }

  private static PdfPage page(PanelOrder order, String title) {
    PdfPage page = new PdfPage(WIDTH, HEIGHT, 2);
    boolean strip = order.panel().isEmpty();
    page.caption(
        (strip ? "Strip " : "Panel ") + order.piece().name(),
        MARGIN,
        HEIGHT - MARGIN - 5,
        5,
        COLUMN - MARGIN);
    page.caption(
        title
            + ". Lengths in mm. The blank is seen from its face, before bending. Not to scale: cut from the pattern.",
        MARGIN,
        MARGIN - 3,
        SheetView.TEXT,
        WIDTH - 2 * MARGIN);
    if (strip) {
      fillForStrip(page, order);
    } else {
      fillForPanel(page, order);
    }
    return page;
  }

  private static void fillForPanel(PdfPage page, PanelOrder order) {
    SheetView view =
        SheetView.fitting(
            page, order.size(), new Vec2(MARGIN + 94, HEIGHT / 2), new Vec2(140, 132));
    drawBlank(view, order);
    if (!order.isFlat()) {
      drawRoll(view, order);
    }
    column(
        page,
        COLUMN,
        WIDTH - MARGIN,
        HEIGHT - MARGIN - 5,
        List.of(
            OrderFigures.shape(order),
            OrderFigures.corners(order),
            OrderFigures.neighbours(order)));
  }

  private static void fillForStrip(PdfPage page, PanelOrder order) {
    SheetView view =
        SheetView.fitting(page, order.size(), new Vec2(WIDTH / 2 + 6, 147), new Vec2(240, 66));
    drawBlank(view, order);
    List<StripRuling> rulings = StripRuling.of(order);
    page.pen(BLUE, 0.2, 2, 1);
    for (int i = 0; i < rulings.size(); i++) {
      Vec2 from = view.of(rulings.get(i).from().flat());
      Vec2 to = view.of(rulings.get(i).to().flat());
      view.line(from, to);
      view.text("R" + (i + 1), to.plus(to.minus(from).unit().times(3)), 0);
    }
    column(
        page, MARGIN, 92, TABLES, List.of(OrderFigures.shape(order), OrderFigures.corners(order)));
    column(page, 96, 172, TABLES, List.of(OrderFigures.neighbours(order)));
    column(page, 176, WIDTH - MARGIN, TABLES, List.of(OrderFigures.rulings(rulings)));
  }

  /** Writes blocks of lines downwards, smaller if they would pass the foot of the page. */
  private static void column(
      PdfPage page, double left, double right, double top, List<List<String>> blocks) {
    int count = blocks.stream().mapToInt(block -> block.size() + 1).sum();
    double leading = Math.min(LEADING, (top - MARGIN) / count);
    double y = top;
    for (List<String> block : blocks) {
      for (String line : block) {
        page.caption(line, left, y, SheetView.TEXT * leading / LEADING, right - left);
        y -= leading;
      }
      y -= leading;
    }
  }

  private static void drawBlank(SheetView view, PanelOrder order) {
    view.page().pen(0, 0.4);
    order.loops().forEach(loop -> view.page().stroke(true, view.of(loop)));
    Vec2 low = view.of(new Vec2(0, 0));
    Vec2 high = view.of(order.size());
    view.page().pen(GREY, 0.15);
    view.dimension(
        new Vec2(low.x(), low.y() - 15), new Vec2(high.x(), low.y() - 15), order.size().x());
    view.dimension(
        new Vec2(low.x() - 15, low.y()), new Vec2(low.x() - 15, high.y()), order.size().y());
    Vec2 middle = view.of(order.middle());
    List<PanelOrder.Corner> corners = order.corners();
    for (int i = 0; i < corners.size(); i++) {
      Vec2 at = view.of(corners.get(i).flat());
      view.text(Integer.toString(i + 1), at.plus(at.minus(middle).unit().times(4)), 0);
      Vec2 next = corners.get((i + 1) % corners.size()).flat();
      Vec2 side = view.of(next).minus(at);
      if (side.length() > 14 && order.panel().isPresent()) {
        Vec2 inside = at.plus(side.times(0.5)).plus(side.unit().turned(Math.PI / 2).times(4));
        view.text(
            SheetView.mm(next.distance(corners.get(i).flat())),
            inside,
            Math.atan2(side.y(), side.x()));
      }
    }
    for (PanelOrder.Neighbour neighbour : order.neighbours()) {
      view.text(
          neighbour.name(), view.of(neighbour.beside()).plus(neighbour.outward().times(8)), 0);
    }
  }

  private static void drawRoll(SheetView view, PanelOrder order) {
    Vec2 middle = view.of(order.middle());
    Vec2 roll = new Vec2(0.2 * view.scale() * order.size().y(), 0).turned(order.rollAngle());
    Vec2 straight = roll.turned(Math.PI / 2);
    view.page().pen(BLUE, 0.3);
    view.arrow(middle, middle.plus(roll));
    view.arrow(middle, middle.minus(roll));
    view.text(
        "roll", middle.plus(roll.times(0.6)).plus(straight.unit().times(3)), order.rollAngle());
    view.page().pen(BLUE, 0.2, 2, 1);
    view.line(middle.minus(straight.times(1.3)), middle.plus(straight.times(1.3)));
  }
}
