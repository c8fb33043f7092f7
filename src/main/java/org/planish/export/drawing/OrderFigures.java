package org.planish.export.drawing;

import static org.planish.export.drawing.SheetView.mm;

import java.util.ArrayList;
import java.util.List;
import org.planish.export.text.Decimals;
import org.planish.geometry.Vec2;
import org.planish.piece.PanelOrder;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.StripRuling;

/** The lines of text on an order sheet, in blocks. */
final class OrderFigures {
  /** A larger radius, in mm, is none. */
  private static final double FLAT = 1e6;

  private OrderFigures() {}

  static List<String> shape(PanelOrder order) {
    List<String> lines = new ArrayList<>();
    lines.add(
        "Type: " + order.panel().map(panel -> panel.type().word()).orElse("developable strip"));
    lines.add("Blank: " + mm(order.size().x()) + " x " + mm(order.size().y()));
    double depth = order.piece().layer().depth();
    if (depth != 0) {
      lines.add("Thickness: " + mm(Math.abs(depth)));
    }
    if (order.isFlat()) {
      return lines;
    }
    order
        .panel()
        .ifPresentOrElse(
            panel -> lines.addAll(mould(order, panel)),
            () -> lines.add("No mould: bend square to the dashed rulings"));
    lines.add("Depth of the bend: " + mm(order.bendDepth()));
    return lines;
  }

  private static List<String> mould(PanelOrder order, Paneling.Panel panel) {
    List<String> lines = new ArrayList<>();
    lines.add("Mould: " + panel.mould());
    lines.add(
        "Radius of the scanned side"
            + (panel.type() == PanelType.CYLINDER ? ": " : ", at the middle: ")
            + mm(panel.radius()));
    if (!Double.isNaN(panel.halfAngle())) {
      lines.add("Half angle: " + degrees(panel.halfAngle()));
    }
    if (panel.type() == PanelType.CONE) {
      lines.add("Apex at x, y: " + point(order.apex()));
    }
    lines.add("The face is " + side(order.isHollow()));
    lines.add("Roll at " + degrees(order.rollAngle()) + " to x; the dashed line stays straight");
    return lines;
  }

  static List<String> corners(PanelOrder order) {
    List<String> lines = new ArrayList<>(List.of("Corners: x, y from the lower left"));
    order.corners().forEach(corner -> lines.add(lines.size() + ":  " + point(corner.flat())));
    return lines;
  }

  static List<String> neighbours(PanelOrder order) {
    List<String> lines = new ArrayList<>(List.of("Neighbours"));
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

  static List<String> rulings(List<StripRuling> rulings) {
    List<String> lines =
        new ArrayList<>(List.of("Rulings: ends at x, y; radius, face; twist per m"));
    for (StripRuling ruling : rulings) {
      lines.add(
          "R"
              + lines.size()
              + ":  "
              + point(ruling.from().flat())
              + " to "
              + point(ruling.to().flat())
              + ";  "
              + bend(ruling)
              + ";  "
              + degrees(1000 * ruling.twist()));
    }
    return lines;
  }

  private static String bend(StripRuling ruling) {
    double radius = 1 / Math.abs(ruling.curvature());
    return radius > FLAT ? "flat" : Decimals.fixed(radius, 0) + ", " + side(ruling.curvature() > 0);
  }

  private static String side(boolean hollow) {
    return hollow ? "hollow" : "convex";
  }

  private static String point(Vec2 point) {
    return mm(point.x()) + ", " + mm(point.y());
  }

  private static String degrees(double angle) {
    return Decimals.fixed(Math.toDegrees(angle), 2) + "°";
  }
}
