package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.planish.pattern.TestPieces.rectangle;

import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import java.util.concurrent.ForkJoinPool;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.nest.Nester.Search;
import org.planish.support.InputException;
import org.planish.support.Progress;

class OrderTest {
  private static final Search BRIEF = new Search(0.003, Progress.NONE, () -> false);

  private static Blank blank(double[]... loops) {
    List<Line> lines =
        Arrays.stream(loops).map(loop -> new Line(Operation.CUT, loop, true)).toList();
    return new Blank("part", 0, Placement.shift(0, 0), lines, List.of(), List.of());
  }

  private static Order order(List<Blank> blanks, Grain grain, double spacing, double tilt) {
    return new Order(
        blanks.stream().map(b -> new Order.Entry(b, grain, "in", "in:7", 1)).toList(),
        spacing,
        spacing,
        tilt);
  }

  /** A smooth outline with lobes and hollows. */
  private static double[] lobed(Random random, double radius, double depth) {
    double[] loop = new double[2 * 150];
    int lobes = 2 + random.nextInt(4);
    double phase = random.nextDouble();
    for (int i = 0; i < 150; i++) {
      double angle = 2 * Math.PI * i / 150;
      new Vec2(radius * (1 + depth * Math.sin(lobes * angle + phase)), 0)
          .turned(angle)
          .store(loop, i);
    }
    return loop;
  }

  private static List<Blank> leaves(int count) {
    Random random = new Random(count);
    return IntStream.range(0, count)
        .mapToObj(i -> blank(lobed(random, 20 + 30 * random.nextDouble(), 0.4)))
        .toList();
  }

  private static List<Placement> placements(Pattern layout) {
    return layout.blanks().stream().map(Blank::placement).toList();
  }

  @Test
  void theSearchBeatsTheFirstLayoutAndRepeatsOnAnyNumberOfThreads() {
    List<Blank> blanks = Collections.nCopies(3, leaves(3)).stream().flatMap(List::stream).toList();
    Order order = order(blanks, Grain.TWO_WAY, 2, 0);
    // Enough for tables, and for the layout to be melted and cooled.
    Search search = new Search(0.31, Progress.NONE, () -> false);
    Stock roll = Stock.roll(200);
    Pattern searched = order.on(roll, search, List.of());
    Pattern stopped = order.on(roll, new Search(1000, Progress.NONE, () -> true), List.of());
    assertThat(searched.materialYield()).isGreaterThan(stopped.materialYield());
    ForkJoinPool one = new ForkJoinPool(1);
    assertThat(placements(one.submit(() -> order.on(roll, search, List.of())).join()))
        .isEqualTo(placements(searched));
    one.shutdown();
  }

  @Test
  void hidesAreUsedLargestFirstAndTheirHolesAndFlawsAvoided() {
    Random random = new Random(3);
    Hide small = new Hide("small", List.of(lobed(random, 90, 0.1)), List.of());
    Hide large =
        new Hide(
                "large",
                List.of(lobed(random, 220, 0.15), TestPieces.hole(60, 0, 25)),
                List.of(rectangle(-120, -5, -20, 5)))
            .placed(Placement.shift(900, -400));
    Pattern layout =
        order(leaves(12), Grain.NONE, 3, 0).on(Stock.of(List.of(small, large)), BRIEF, List.of());
    assertThat(layout.hides()).containsExactly(large);
    assertThat(layout.blanks())
        .allMatch(b -> large.sound().contains(Polygons.of(b.cutLoops()).buffer(2.99)));
    assertThatThrownBy(
            () ->
                order(leaves(12), Grain.NONE, 3, 0)
                    .on(Stock.of(List.of(small)), Search.QUICK, List.of()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("in:7", "ran out");
  }

  @Test
  void theLastHideIsTheSmallestThatHoldsWhatIsLeft() {
    List<Hide> hides =
        IntStream.of(400, 300, 110, 90)
            .mapToObj(
                side ->
                    new Hide(
                        "" + side,
                        List.of(rectangle(10 * side, 0, 11 * side, side)),
                        List.<double[]>of()))
            .toList();
    List<Blank> blanks = List.of(blank(rectangle(0, 0, 390, 390)), blank(rectangle(0, 0, 100, 20)));
    assertThat(order(blanks, Grain.TWO_WAY, 2, 0).on(Stock.of(hides), BRIEF, List.of()).hides())
        .extracting(Hide::name)
        .containsExactly("400", "110");
  }

  @Test
  void anOffcutMayBeFilledExactly() {
    Hide ell = new Hide("ell", List.of(TestPieces.ELL), List.of());
    Order tiles =
        order(Collections.nCopies(7, blank(rectangle(0, 0, 40, 40))), Grain.ONE_WAY, 0, 0);
    assertThat(tiles.on(Stock.of(List.of(ell)), BRIEF, List.of()).materialYield())
        .isCloseTo(1, within(1e-9));
  }

  @Test
  void aTiltLetsAPieceLeanThatFarAndNoFarther() {
    List<Blank> strap =
        List.of(
            blank(
                new Placement(false, Math.toRadians(4), new Vec2(0, 0))
                    .apply(rectangle(0, 0, 500, 20))));
    Stock roll = Stock.roll(22);
    Pattern layout = order(strap, Grain.ONE_WAY, 0, Math.toRadians(4)).on(roll, BRIEF, List.of());
    assertThat(Math.toDegrees(layout.blanks().get(0).placement().turn()))
        .isCloseTo(-4, within(1e-9));
    assertThatThrownBy(
            () -> order(strap, Grain.ONE_WAY, 0, Math.toRadians(3)).on(roll, BRIEF, List.of()))
        .hasMessageContainingAll("in:7", "part fits on none", "grain");
  }

  @Test
  void batchesOfALargeOrderLeaveNoGapsBetweenThem() {
    Order tiles =
        order(Collections.nCopies(400, blank(rectangle(0, 0, 30, 20))), Grain.TWO_WAY, 0, 0);
    assertThat(tiles.on(Stock.roll(140), Search.QUICK, List.of()).bounds().width())
        .isCloseTo(58 * 30, within(1e-6));
    assertThat(tiles.on(new Stock(140, 300), Search.QUICK, List.of()).sheets()).hasSize(6);
  }

  @Test
  void theCheckFindsWhatIsWrong() {
    Blank tile = blank(rectangle(0, 0, 10, 10));
    Hide hide =
        new Hide("hide", List.of(rectangle(0, 0, 50, 50)), List.of(rectangle(30, 30, 31, 31)));
    List<Blank> blanks =
        Stream.of(
                new Vec2(1, 1),
                new Vec2(12.99, 1),
                new Vec2(25, 25),
                new Vec2(39.5, 1),
                new Vec2(1, 13))
            .map(at -> tile.placed(0, Placement.shift(at.x(), at.y())))
            .toList();
    Pattern layout =
        new Pattern(
            blanks, List.of(hide.bounds()), true, false, List.of(), List.of(), List.of(hide));
    assertThat(LayoutCheck.faults(layout, 2, 1))
        .containsExactly(
            "part is too near part",
            "part is off the stock or on a flaw",
            "part is off the stock or on a flaw");
  }
}
