package org.planish.pattern.shop;

import static org.planish.pattern.shop.ShopPart.millimetres;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import org.locationtech.jts.geom.Geometry;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.PlacedHole;
import org.planish.piece.BrakeBend;
import org.planish.piece.Hole;

/**
 * A table of the shop drawing, in words.
 *
 * @param note how to read it
 */
public record ShopTable(String title, List<String> columns, List<List<String>> rows, String note) {
  public static ShopTable bends(ShopPart part) {
    boolean gauged = part.bends().stream().anyMatch(bend -> bend.fromEdge().isPresent());
    boolean ends = part.bends().stream().anyMatch(bend -> bend.fromEdge().isEmpty());
    boolean deducted = part.bends().stream().anyMatch(bend -> !bend.isConical());
    List<String> columns =
        new ArrayList<>(
            List.of("Bend", "Direction", "Bend by", "Inside angle", "Inside radius", "Length"));
    columns.addAll(gauged ? List.of("Line from edge", "Outside leg") : List.of());
    columns.addAll(ends ? List.of("From X, Y", "To X, Y") : List.of());
    columns.addAll(deducted ? List.of("Deduction") : List.of());
    List<List<String>> rows = new ArrayList<>();
    for (ShopBend bend : part.bends()) {
      BrakeBend stroke = bend.stroke();
      double inside = Math.PI - Math.abs(stroke.angle());
      List<String> row = new ArrayList<>(List.of(bend.tag(), bend.direction(), bend.angle()));
      row.add(ShopPart.degrees(Math.max(0, inside)));
      row.add(bend.radius());
      row.add(millimetres(stroke.start().distance(stroke.end())));
      if (gauged) {
        row.add(
            bend.fromEdge()
                .map(
                    to ->
                        millimetres(to.step().length())
                            + " "
                            + to.side()
                            + (to.outermost() ? "" : " *"))
                .orElse(""));
        row.add(part.leg(bend).map(ShopPart::millimetres).orElse(""));
      }
      if (ends) {
        Collections.addAll(row, point(stroke.start()), point(stroke.end()));
      }
      if (deducted) {
        row.add(bend.isConical() ? "" : millimetres(bend.deduction(part.thickness())));
      }
      rows.add(row);
    }
    boolean recessed =
        part.bends().stream()
            .flatMap(bend -> bend.fromEdge().stream())
            .anyMatch(to -> !to.outermost());
    return new ShopTable(
        "Bends",
        columns,
        rows,
        "The numbers are no order of bending."
            + (gauged
                ? " A line is measured on the flat blank, and its leg from the same edge after bending."
                : "")
            + (recessed ? " * The blank reaches past this edge." : "")
            + (deducted ? " Check the deductions on a test strip." : ""));
  }

  public static ShopTable holes(ShopPart part) {
    List<List<String>> rows = new ArrayList<>();
    for (PlacedHole hole : part.holes()) {
      String size =
          hole.kind() == Hole.Kind.ROUND
              ? "\u00d8" + millimetres(hole.width())
              : millimetres(hole.length())
                  + " \u00d7 "
                  + millimetres(hole.width())
                  + " at "
                  + ShopPart.degrees(hole.direction());
      if (hole.kind() == Hole.Kind.OTHER) {
        Bounds box = Bounds.around(part.loops().get(hole.number()));
        size = millimetres(box.width()) + " wide, " + millimetres(box.height()) + " high";
      }
      rows.add(
          List.of(
              Integer.toString(hole.number()),
              hole.kind() == Hole.Kind.OTHER
                  ? "cut-out"
                  : hole.kind().name().toLowerCase(Locale.ROOT),
              millimetres(hole.centre().x()),
              millimetres(hole.centre().y()),
              size,
              bendsThrough(part, hole)));
    }
    boolean crossed = rows.stream().anyMatch(row -> !row.get(5).isEmpty());
    List<String> columns = List.of("Hole", "Kind", "X", "Y", "Size", "Reaches into");
    return new ShopTable(
        "Holes",
        columns.subList(0, crossed ? 6 : 5),
        rows.stream().map(row -> row.subList(0, crossed ? 6 : 5)).toList(),
        "X and Y are the centre's."
            + (crossed ? " A hole that reaches into a bend changes its shape there." : ""));
  }

  /** The bends whose bent strip the hole cuts into. */
  private static String bendsThrough(ShopPart part, PlacedHole hole) {
    Geometry rim = Polygons.ring(part.loops().get(hole.number()));
    List<String> tags = new ArrayList<>();
    for (ShopBend bend : part.bends()) {
      BrakeBend stroke = bend.stroke();
      Geometry line = ShopPart.segment(stroke.start(), stroke.end()).toGeometry(Polygons.FACTORY);
      if (rim.isWithinDistance(line, 0.45 * stroke.allowance())) {
        tags.add(bend.tag());
      }
    }
    return tags.size() > 2
        ? tags.get(0) + " to " + tags.get(tags.size() - 1)
        : String.join(", ", tags);
  }

  private static String point(Vec2 point) {
    return millimetres(point.x()) + ", " + millimetres(point.y());
  }
}
