package org.planish.export.table;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.piece.PanelOrder;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.StripRuling;

/** The tables that a shop orders panels by. */
public final class PanelTables {
  private PanelTables() {}

  public static void panels(List<Piece> pieces, Paneling paneling, OutputStream out)
      throws IOException {
    List<Paneling.Panel> panels = paneling.panels();
    new Columns<Integer>()
        .text("id", i -> pieces.get(i).name())
        .text("type", i -> panels.get(i).type().word())
        .length("radius", i -> panels.get(i).radius())
        .angle("half_angle", i -> panels.get(i).halfAngle())
        .direction("axis_", i -> panels.get(i).axis())
        .point("axis_point_", i -> panels.get(i).axisPoint())
        .length("blank_length", i -> panels.get(i).blankLength())
        .length("blank_width", i -> panels.get(i).blankWidth())
        .number("area_mm2", i -> panels.get(i).area())
        .length("deviation", i -> panels.get(i).deviation())
        .length("gap", i -> panels.get(i).gap())
        .angle("kink", i -> panels.get(i).kink())
        .number("mould", i -> panels.get(i).mould() == 0 ? Double.NaN : panels.get(i).mould())
        .number("cost", i -> panels.get(i).cost())
        .write(indices(panels), out);
  }

  /** The joints, by the numbers that stand on the blanks' edges. */
  public static void joints(List<Piece> pieces, List<Paneling.Joint> joints, OutputStream out)
      throws IOException {
    new Columns<Integer>()
        .whole("joint", i -> i + 1)
        .text("first_panel", i -> pieces.get(joints.get(i).first()).name())
        .text("second_panel", i -> pieces.get(joints.get(i).second()).name())
        .length("gap", i -> joints.get(i).gap())
        .angle("kink", i -> joints.get(i).kink())
        .length("step", i -> joints.get(i).opening().step())
        .length("least_width", i -> joints.get(i).opening().narrowest())
        .length("greatest_width", i -> joints.get(i).opening().widest())
        .write(indices(joints), out);
  }

  /** Each panel's corners, on its blank as the order sheet shows it and in the scan's frame. */
  public static void corners(List<PanelOrder> orders, OutputStream out) throws IOException {
    record Row(String panel, int number, PanelOrder.Corner corner) {}
    List<Row> rows = new ArrayList<>();
    for (PanelOrder order : orders) {
      List<PanelOrder.Corner> corners = order.corners();
      IntStream.range(0, corners.size())
          .forEach(i -> rows.add(new Row(order.piece().name(), i + 1, corners.get(i))));
    }
    new Columns<Row>()
        .text("panel", Row::panel)
        .whole("corner", Row::number)
        .point("", row -> row.corner().formed())
        .flatPoint("blank_", row -> row.corner().flat())
        .write(rows, out);
  }

  /** The rulings of each strip, as its order sheet shows them and in the scan's frame. */
  public static void rulings(List<PanelOrder> orders, OutputStream out) throws IOException {
    record Row(String strip, int number, StripRuling ruling) {}
    List<Row> rows = new ArrayList<>();
    for (PanelOrder order : orders) {
      List<StripRuling> rulings = StripRuling.of(order);
      IntStream.range(0, rulings.size())
          .forEach(i -> rows.add(new Row(order.piece().name(), i + 1, rulings.get(i))));
    }
    new Columns<Row>()
        .text("strip", Row::strip)
        .whole("ruling", Row::number)
        .length("radius", row -> 1 / Math.abs(row.ruling().curvature()))
        .text("face", row -> row.ruling().curvature() > 0 ? "hollow" : "convex")
        .number("twist_deg_per_m", row -> Math.toDegrees(1000 * row.ruling().twist()))
        .length("bow", row -> row.ruling().bow())
        .point("from_", row -> row.ruling().from().formed())
        .point("to_", row -> row.ruling().to().formed())
        .flatPoint("blank_from_", row -> row.ruling().from().flat())
        .flatPoint("blank_to_", row -> row.ruling().to().flat())
        .write(rows, out);
  }

  public static void moulds(Paneling paneling, OutputStream out) throws IOException {
    new Columns<Paneling.Mould>()
        .whole("mould", Paneling.Mould::number)
        .text("type", mould -> mould.type().word())
        .length("radius", Paneling.Mould::radius)
        .angle("half_angle", Paneling.Mould::halfAngle)
        .whole("panels", Paneling.Mould::panels)
        .number("cost", Paneling.Mould::cost)
        .write(paneling.moulds(), out);
  }

  private static List<Integer> indices(List<?> items) {
    return IntStream.range(0, items.size()).boxed().toList();
  }
}
