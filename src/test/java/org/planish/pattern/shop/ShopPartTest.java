package org.planish.pattern.shop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Label;
import org.planish.piece.BentPart;
import org.planish.piece.BrakeBend;
import org.planish.piece.Contour;
import org.planish.piece.Hole;

class ShopPartTest {
  /** A right angle in 2 mm sheet, with an inside radius of 3 and a K-factor of 0.5. */
  private static final double ALLOWANCE = 2 * Math.PI;

  private static Contour polygon(double... xy) {
    int count = xy.length / 2;
    return new Contour(
        IntStream.range(0, count)
            .mapToObj(i -> new Contour.Edge(Vec2.at(xy, i), Vec2.at(xy, (i + 1) % count), 0))
            .toList());
  }

  private static BrakeBend bend(double bottomX, double topX, double degrees) {
    return new BrakeBend(
        new Vec2(bottomX, -20), new Vec2(topX, 40), Math.toRadians(degrees), 3, 3, ALLOWANCE);
  }

  private static Hole round(double x, double y) {
    Vec2 left = new Vec2(x - 3, y);
    Vec2 right = new Vec2(x + 3, y);
    Contour circle =
        new Contour(
            List.of(
                new Contour.Edge(left, right, -Math.PI), new Contour.Edge(right, left, -Math.PI)));
    return new Hole(Hole.Kind.ROUND, circle, new Vec2(x, y), 6, 6, 0);
  }

  private static ShopPart strip(boolean mirrored, BrakeBend... bends) {
    Contour outline = polygon(10, -20, 210, -20, 210, 40, 10, 40);
    return ShopPart.of(
        "a",
        new BentPart(outline, List.of(round(20, -10), round(82, 0)), List.of(bends)),
        2,
        mirrored);
  }

  private static List<String> column(ShopTable table, String name) {
    return table.rows().stream().map(row -> row.get(table.columns().indexOf(name))).toList();
  }

  @Test
  void eachBendIsGivenFromTheNearerEdgeWithItsLeg() {
    ShopTable table =
        ShopTable.bends(strip(false, bend(40, 40, 90), bend(80, 80, -90), bend(185, 185, 90)));

    assertThat(column(table, "Direction")).containsExactly("UP", "DOWN", "UP");
    assertThat(column(table, "Line from edge")).containsExactly("30 left", "70 left", "25 right");
    // The flat part of a leg ends half an allowance before the line; radius and thickness add 5.
    assertThat(column(table, "Outside leg")).containsExactly("31.86", "", "26.86");
    assertThat(column(table, "Deduction")).containsOnly("3.72");
  }

  @Test
  void fromTheBackBendsAndHolesAreMirrored() {
    ShopPart part = strip(true, bend(80, 80, 90));

    assertThat(column(ShopTable.bends(part), "Direction")).containsExactly("DOWN");
    assertThat(ShopTable.holes(part).rows())
        .containsExactly(
            List.of("1", "round", "10", "50", "\u00d86", ""),
            List.of("2", "round", "72", "40", "\u00d86", "B1"));
  }

  @Test
  void aBendAskewIsMarkedOutByItsEnds() {
    ShopPart part = strip(false, bend(45, 60, 90));

    assertThat(ShopTable.bends(part).rows().get(0)).containsSequence("35, 0", "50, 60");
    assertThat(new ShopSketch(part, 270, 150).labels())
        .extracting(Label::text)
        .contains("35", "50");
  }

  @Test
  void theSketchKeepsToItsRoomAndNoTextHidesAnother() {
    ShopSketch sketch =
        new ShopSketch(
            strip(false, bend(18, 18, 90), bend(28, 28, -90), bend(60, 60, 45), bend(200, 200, 90)),
            270,
            150);
    List<Label> labels = sketch.labels();

    assertThat(labels)
        .extracting(Label::text)
        .contains("200", "60", "8", "18", "50", "10", "B3 UP 45\u00b0 R3");
    for (Label label : labels) {
      assertThat(labels.stream().filter(label::overlaps)).containsExactly(label);
    }
    for (ShopSketch.Trace trace : sketch.traces()) {
      Bounds room = new Bounds(0, 0, 270, sketch.height());
      assertThat(room.union(Bounds.around(trace.points()))).isEqualTo(room);
    }
  }
}
