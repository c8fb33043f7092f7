package org.planish.export.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.export.text.Decimals;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.pattern.Label;
import org.planish.piece.PanelOrder;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;

/** What a shop needs to make panels: a key plan, and then an A4 page for each panel. */
public final class OrderSheets {
  private static final double WIDTH = Paper.A4.longSide();
  private static final double HEIGHT = Paper.A4.shortSide();
  private static final double MARGIN = 12;

  /** The left edge of the column of figures, and the height of its lines. */
  private static final double COLUMN = 205;

  private static final double LEADING = 5;
  private static final double TEXT = 2.4;
  private static final int GREY = 0x808080;
  private static final int BLUE = 0x1060D0;

  /** Takes points of a drawing to the page. */
  private record View(Vec2 middle, Vec2 centre, double scale) {
    static View fitting(EnclosingRectangle box, Vec2 centre, double width, double height) {
      return new View(
          box.min().towards(box.max(), 0.5),
          centre,
          Math.min(width / box.width(), height / box.height()));
    }

    Vec2 of(Vec2 point) {
      return centre.plus(point.minus(middle).times(scale));
    }

    double[] of(double[] xy) {
      double[] placed = new double[xy.length];
      IntStream.range(0, xy.length / 2).forEach(i -> of(Vec2.at(xy, i)).store(placed, i));
      return placed;
    }
  }

  private OrderSheets() {}

  public static void write(List<PanelOrder> orders, String title, OutputStream out)
      throws IOException {
    PdfFile file = new PdfFile(out, title + ": order sheets");
    for (PdfPage plan : KeyPlan.pages(orders, title)) {
      file.add(plan);
    }
    for (PanelOrder order : orders) {
      file.add(page(order, title));
    }
    file.finish();
  }

  private static PdfPage page(PanelOrder order, String title) {
    PdfPage page = new PdfPage(WIDTH, HEIGHT, 2);
    page.caption("Panel " + order.piece().name(), MARGIN, HEIGHT - MARGIN - 5, 5, COLUMN - MARGIN);
    page.caption(
        title
            + ". Lengths in mm. The blank is seen from its face, before bending. Not to scale: cut from the pattern.",
        MARGIN,
        MARGIN - 3,
        TEXT,
        WIDTH - 2 * MARGIN);
    drawBlank(page, order);
    List<String> lines = figures(order);
    double leading = Math.min(LEADING, (HEIGHT - 3 * MARGIN) / lines.size());
    for (int i = 0; i < lines.size(); i++) {
      if (!lines.get(i).isEmpty()) {
        page.caption(
            lines.get(i),
            COLUMN,
            HEIGHT - MARGIN - 5 - leading * i,
            TEXT * leading / LEADING,
            WIDTH - MARGIN - COLUMN);
      }
    }
    return page;
  }

  private static void drawBlank(PdfPage page, PanelOrder order) {
    EnclosingRectangle box = new EnclosingRectangle(0, new Vec2(0, 0), order.size());
    View view = View.fitting(box, new Vec2(MARGIN + 94, HEIGHT / 2), 140, 132);
    page.pen(0, 0.4);
    order.loops().forEach(loop -> page.stroke(true, view.of(loop)));

    Vec2 low = view.of(box.min());
    Vec2 high = view.of(box.max());
    page.pen(GREY, 0.15);
    dimension(
        page, new Vec2(low.x(), low.y() - 15), new Vec2(high.x(), low.y() - 15), order.size().x());
    dimension(
        page, new Vec2(low.x() - 15, low.y()), new Vec2(low.x() - 15, high.y()), order.size().y());
    Vec2 middle = view.of(order.middle());
    List<PanelOrder.Corner> corners = order.corners();
    for (int i = 0; i < corners.size(); i++) {
      Vec2 at = view.of(corners.get(i).flat());
      text(page, Integer.toString(i + 1), at.plus(at.minus(middle).unit().times(4)), 0);
      Vec2 next = corners.get((i + 1) % corners.size()).flat();
      Vec2 side = view.of(next).minus(at);
      if (side.length() > 14) {
        Vec2 inside = at.plus(side.times(0.5)).plus(side.unit().turned(Math.PI / 2).times(4));
        text(
            page, mm(next.distance(corners.get(i).flat())), inside, Math.atan2(side.y(), side.x()));
      }
    }
    for (PanelOrder.Neighbour neighbour : order.neighbours()) {
      Vec2 at = view.of(neighbour.beside());
      text(page, neighbour.name(), at.plus(at.minus(middle).unit().times(7)), 0);
    }
    if (order.panel().type() != PanelType.PLANE) {
      double reach = 0.2 * Math.min(high.x() - low.x(), high.y() - low.y());
      Vec2 roll = new Vec2(reach, 0).turned(order.rollAngle());
      page.pen(BLUE, 0.3);
      arrow(page, middle, middle.plus(roll));
      arrow(page, middle, middle.minus(roll));
      text(
          page,
          "roll",
          middle.plus(roll.times(0.6)).plus(roll.unit().turned(Math.PI / 2).times(3)),
          order.rollAngle());
      page.pen(BLUE, 0.2, 2, 1);
      line(
          page,
          middle.minus(roll.turned(Math.PI / 2).times(1.3)),
          middle.plus(roll.turned(Math.PI / 2).times(1.3)));
    }
  }

  private static List<String> figures(PanelOrder order) {
    Paneling.Panel panel = order.panel();
    List<String> lines = new ArrayList<>();
    lines.add("Type: " + panel.type().word());
    lines.add("Blank: " + mm(order.size().x()) + " x " + mm(order.size().y()));
    double depth = order.piece().layer().depth();
    if (depth != 0) {
      lines.add("Thickness: " + mm(Math.abs(depth)));
    }
    if (panel.type() != PanelType.PLANE) {
      lines.add("Mould: " + panel.mould());
      lines.add(
          "Radius of the scanned side"
              + (panel.type() == PanelType.CYLINDER ? ": " : ", at the middle: ")
              + mm(panel.radius()));
      if (!Double.isNaN(panel.halfAngle())) {
        lines.add("Half angle: " + degrees(panel.halfAngle()));
      }
      if (panel.type() == PanelType.CONE) {
        lines.add("Apex at x, y: " + mm(order.apex().x()) + ", " + mm(order.apex().y()));
      }
      lines.add("The face is " + (order.isHollow() ? "hollow" : "convex"));
      lines.add("Roll at " + degrees(order.rollAngle()) + " to x; the dashed line stays straight");
      lines.add("Depth of the bend: " + mm(order.bendDepth()));
    }
    lines.addAll(List.of("", "Corners: x, y from the lower left"));
    for (int i = 0; i < order.corners().size(); i++) {
      Vec2 flat = order.corners().get(i).flat();
      lines.add((i + 1) + ":  " + mm(flat.x()) + ", " + mm(flat.y()));
    }
    lines.addAll(List.of("", "Neighbours"));
    for (PanelOrder.Neighbour neighbour : order.neighbours()) {
      lines.add(
          neighbour.name()
              + ": joint "
              + neighbour.number()
              + ", gap "
              + mm(neighbour.joint().gap())
              + ", kink "
              + degrees(neighbour.joint().kink()));
    }
    return lines;
  }

  private static void dimension(PdfPage page, Vec2 from, Vec2 to, double length) {
    Vec2 middle = from.towards(to, 0.5);
    arrow(page, middle, from);
    arrow(page, middle, to);
    Vec2 along = to.minus(from).unit();
    text(
        page,
        mm(length),
        middle.plus(along.turned(Math.PI / 2).times(2.5)),
        Math.atan2(along.y(), along.x()));
  }

  private static void arrow(PdfPage page, Vec2 from, Vec2 tip) {
    Vec2 back = from.minus(tip).unit().times(2.5);
    line(page, from, tip);
    line(page, tip, tip.plus(back.turned(0.3)));
    line(page, tip, tip.plus(back.turned(-0.3)));
  }

  private static void line(PdfPage page, Vec2 from, Vec2 to) {
    page.stroke(false, from.x(), from.y(), to.x(), to.y());
  }

  private static void text(PdfPage page, String text, Vec2 centre, double angle) {
    page.label(new Label(Label.Kind.NOTE, text, centre, TEXT, Math.IEEEremainder(angle, Math.PI)));
  }

  private static String mm(double length) {
    return Decimals.fixed(length, 1);
  }

  private static String degrees(double angle) {
    return Decimals.fixed(Math.toDegrees(angle), 2) + "°";
  }
}
