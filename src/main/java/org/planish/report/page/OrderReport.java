package org.planish.report.page;

import java.io.IOException;
import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Bounds;
import org.planish.pattern.Grain;
import org.planish.pattern.Hide;
import org.planish.pattern.Line;
import org.planish.pattern.Operation;
import org.planish.pattern.Order;
import org.planish.pattern.Pattern;
import org.planish.support.Release;
import org.planish.support.Words;

/** Writes the report of a nested order: the material to buy, the yield, and each sheet. */
public final class OrderReport {
  /** Fills that tell neighbours apart, and stay readable under black text. */
  private static final List<String> FILLS =
      List.of(
          "#cfe3f5", "#f8dfc0", "#d3ebd5", "#f3d4dc", "#e1d9f2", "#f5efbf", "#c9ebe8", "#e8dccf");

  /** How many steps a sheet's longer side is drawn in. */
  private static final double RESOLUTION = 20_000;

  private OrderReport() {}

  record OrderPage(
      String version,
      String material,
      String yield,
      String rules,
      boolean stopped,
      List<String> warnings,
      List<SheetPicture> sheets,
      List<OrderRow> rows) {}

  record SheetPicture(
      String title,
      String note,
      String style,
      long width,
      long height,
      String stock,
      String flaws,
      List<PieceShape> pieces) {}

  record PieceShape(
      String name,
      String fill,
      String outline,
      String marks,
      int number,
      long x,
      long y,
      long size) {}

  record OrderRow(
      int number, String fill, String name, String input, String size, int count, String sheets) {}

  /** What has to be bought or taken from the store. */
  public static String material(Pattern layout, boolean roll) {
    Bounds first = layout.sheets().get(0);
    int count = layout.sheets().size();
    if (roll) {
      // Rounded up to the millimetre, since less would not do.
      return BigDecimal.valueOf((long) Math.ceil(first.width() - 1e-6), 3).toPlainString()
          + " m of a roll "
          + Words.length(first.height())
          + " wide";
    }
    return layout.hides().isEmpty()
        ? Words.count(count, "sheet") + " of " + size(first)
        : Words.count(count, "hide") + ", " + area(layout.stockArea()) + " in all";
  }

  /**
   * Writes the page into a folder that exists.
   *
   * @param stopped whether the search was ended early
   */
  public static void write(Order order, Pattern layout, boolean roll, boolean stopped, Path folder)
      throws IOException {
    Map<List<String>, List<Integer>> kinds = new LinkedHashMap<>();
    for (int i = 0; i < order.entries().size(); i++) {
      Order.Entry entry = order.entries().get(i);
      kinds
          .computeIfAbsent(
              List.of(entry.input(), entry.blank().name(), size(entry.blank().bounds())),
              key -> new ArrayList<>())
          .add(i);
    }
    int[] numbers = new int[order.entries().size()];
    List<OrderRow> rows = new ArrayList<>();
    kinds.forEach(
        (kind, members) -> {
          int number = rows.size() + 1;
          members.forEach(i -> numbers[i] = number);
          String sheets =
              members.stream()
                  .map(i -> layout.blanks().get(i).sheet() + 1)
                  .distinct()
                  .sorted()
                  .map(String::valueOf)
                  .collect(Collectors.joining(", "));
          rows.add(
              new OrderRow(
                  number,
                  fill(number),
                  kind.get(1),
                  kind.get(0),
                  kind.get(2),
                  members.size(),
                  sheets));
        });
    OrderPage page =
        new OrderPage(
            Release.version(),
            material(layout, roll),
            Words.percent(layout.materialYield()),
            rules(order),
            stopped,
            layout.warnings(),
            IntStream.range(0, layout.sheets().size())
                .mapToObj(sheet -> picture(layout, sheet, numbers, roll))
                .toList(),
            rows);
    Templates.load(OrderReport.class, "order.mustache").write(page, folder.resolve(Report.NAME));
  }

  private static String rules(Order order) {
    long grained = order.entries().stream().filter(entry -> entry.grain() != Grain.NONE).count();
    return Words.count(order.entries().size(), "piece")
        + ", at least "
        + Words.length(order.spacing())
        + " apart and "
        + Words.length(order.margin())
        + " from the edge. "
        + (grained == 0
            ? "They may turn freely."
            : "The grain of "
                + Words.count(grained, "piece")
                + " runs from left to right"
                + (order.tilt() > 0 ? ", within " + Words.angle(order.tilt()) + "." : "."));
  }

  private static SheetPicture picture(Pattern layout, int sheet, int[] numbers, boolean roll) {
    Bounds frame = layout.sheets().get(sheet);
    double scale =
        RESOLUTION / Math.max(frame.height(), Math.min(frame.width(), 4 * frame.height()));
    List<PieceShape> pieces = new ArrayList<>();
    double covered = 0;
    double end = frame.left();
    for (int i = 0; i < numbers.length; i++) {
      Blank blank = layout.blanks().get(i);
      if (blank.sheet() == sheet) {
        covered += blank.area();
        end = Math.max(end, blank.bounds().right());
        pieces.add(shape(blank, numbers[i], frame, scale));
      }
    }
    Hide hide = layout.material(sheet);
    List<Line> edges = hide.lines();
    boolean remainder = !roll && sheet == layout.sheets().size() - 1 && end < frame.right() - 1;
    return new SheetPicture(
        roll
            ? "The roll"
            : "Sheet " + (sheet + 1) + (hide.name().isEmpty() ? "" : ": " + hide.name()),
        Words.count(pieces.size(), "piece")
            + " on "
            + size(frame)
            + "; yield "
            + Words.percent(covered / hide.area())
            + (hide.flaws().isEmpty() ? "." : ". Flaws are dark red.")
            + (remainder
                ? " The last " + Words.length(frame.right() - end) + " on the right stay uncut."
                : ""),
        layout.sheets().size() == 1 || frame.width() > 3 * frame.height() ? "wide" : "",
        Math.round(scale * frame.width()),
        Math.round(scale * frame.height()),
        path(edges.subList(0, hide.loops().size()), frame, scale),
        path(edges.subList(hide.loops().size(), edges.size()), frame, scale),
        pieces);
  }

  private static PieceShape shape(Blank blank, int number, Bounds frame, double scale) {
    Vec2 spot = Polygons.point(Polygons.of(blank.cutLoops()).getInteriorPoint().getCoordinate());
    return new PieceShape(
        blank.name(),
        fill(number),
        path(blank.lines(Operation.CUT), frame, scale),
        path(
            blank.lines().stream().filter(line -> line.operation() != Operation.CUT).toList(),
            frame,
            scale),
        number,
        Math.round(scale * (spot.x() - frame.left())),
        Math.round(scale * (frame.top() - spot.y())),
        Math.round(Math.min(RESOLUTION / 40, 2 * scale * blank.area() / blank.cutLength())));
  }

  /** SVG path data in whole steps from the frame's upper left corner. */
  private static String path(List<Line> lines, Bounds frame, double scale) {
    StringBuilder data = new StringBuilder();
    for (Line line : lines) {
      for (int i = 0; i < line.count(); i++) {
        data.append(i == 0 ? 'M' : ' ')
            .append(Math.round(scale * (line.point(i).x() - frame.left())));
        data.append(' ').append(Math.round(scale * (frame.top() - line.point(i).y())));
      }
      data.append(line.closed() ? "Z" : "");
    }
    return data.toString();
  }

  private static String fill(int number) {
    return FILLS.get((number - 1) % FILLS.size());
  }

  private static String size(Bounds box) {
    return Words.number(box.width()) + " × " + Words.number(box.height()) + " mm";
  }

  private static String area(double squareMillimetres) {
    return Words.number(squareMillimetres / 1e6) + " m²";
  }
}
