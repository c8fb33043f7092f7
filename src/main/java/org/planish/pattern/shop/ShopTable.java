package org.planish.pattern.shop;

import static org.planish.pattern.shop.ShopPart.millimetres;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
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
    List<List<String>> rows = new ArrayList<>();
    for (ShopBend bend : part.bends()) {
      BrakeBend stroke = bend.stroke();
      boolean gauged = bend.fromEdge().isPresent();
      rows.add(
          List.of(
              bend.tag(),
              bend.direction(),
              bend.angle(),
              ShopPart.degrees(Math.max(0, Math.PI - Math.abs(stroke.angle()))),
              bend.radius(),
              millimetres(stroke.start().distance(stroke.end())),
              bend.fromEdge()
                  .map(
                      to ->
                          millimetres(to.step().length())
                              + " "
                              + to.side()
                              + (to.outermost() ? "" : " *"))
                  .orElse(""),
              part.leg(bend).map(ShopPart::millimetres).orElse(""),
              gauged ? "" : point(stroke.start()),
              gauged ? "" : point(stroke.end()),
              bend.isConical() ? "" : millimetres(bend.deduction(part.thickness()))));
    }
    List<String> columns =
        List.of(
            "Bend",
            "Direction",
            "Bend by",
            "Inside angle",
            "Inside radius",
            "Length",
            "Line from edge",
            "Outside leg",
            "From X, Y",
            "To X, Y",
            "Deduction");
    Predicate<String> used = column -> isUsed(rows, columns.indexOf(column));
    boolean recessed =
        part.bends().stream()
            .flatMap(bend -> bend.fromEdge().stream())
            .anyMatch(to -> !to.outermost());
    return withoutEmptyColumns(
        "Bends",
        columns,
        rows,
        "The numbers are not an order of bending."
            + (used.test("Line from edge") ? " Lines are measured on the flat blank." : "")
            + (recessed ? " * The blank reaches past this edge." : "")
            + (used.test("Outside leg")
                ? " A leg runs from the same edge to the outside of the finished bend."
                : "")
            + (used.test("Deduction") ? " Check the deductions on a test strip." : ""));
  }

  private static boolean isUsed(List<List<String>> rows, int column) {
    return rows.stream().anyMatch(row -> !row.get(column).isEmpty());
  }

  private static ShopTable withoutEmptyColumns(
      String title, List<String> columns, List<List<String>> rows, String note) {
    int[] kept =
        IntStream.range(0, columns.size()).filter(column -> isUsed(rows, column)).toArray();
    UnaryOperator<List<String>> thinned = row -> IntStream.of(kept).mapToObj(row::get).toList();
    return new ShopTable(title, thinned.apply(columns), rows.stream().map(thinned).toList(), note);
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
    List<String> columns = List.of("Hole", "Kind", "X", "Y", "Size", "Reaches into");
    boolean crossed = isUsed(rows, columns.size() - 1);
    return withoutEmptyColumns(
        "Holes",
        columns,
        rows,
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
