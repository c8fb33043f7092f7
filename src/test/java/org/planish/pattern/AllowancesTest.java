package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.pattern.TestPieces.flat;
import static org.planish.pattern.TestPieces.hole;
import static org.planish.pattern.TestPieces.rectangle;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Vec2;
import org.planish.pattern.PatternOptions.Edges;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SheetResult;
import org.planish.piece.Tradeoff;
import org.planish.support.Progress;

class AllowancesTest {
  private static Pattern pattern(Edges edges, Piece piece) {
    return TestPieces.pattern(PatternOptions.DEFAULT.with(edges), piece);
  }

  private static FlatRegion region(Blank blank, Operation operation) {
    return new FlatRegion(blank.lines(operation).stream().map(Line::points).toList());
  }

  @Test
  void aRectangleKeepsItsCornersAndGrowsByAllowanceAndHalfTheKerf() {
    Blank blank =
        pattern(new Edges(10, 10, 0.4), flat("a", rectangle(0, 0, 200, 100))).blanks().get(0);

    assertThat(blank.outline().count()).isEqualTo(4);
    assertThat(blank.area()).isCloseTo(220.4 * 120.4, within(1e-6));
    assertThat(blank.lines(Operation.SEW)).singleElement().matches(Line::closed);
    assertThat(blank.lines(Operation.SEW).get(0).length()).isCloseTo(600, within(1e-9));
  }

  @Test
  void theKerfShrinksHolesAndDrawsNoSewLine() {
    Piece plate = flat("a", rectangle(0, 0, 200, 100), hole(50, 50, 20));
    Blank blank = pattern(new Edges(0, 0, 1), plate).blanks().get(0);

    assertThat(Bounds.around(blank.lines(Operation.CUT).get(1).points()).width())
        .isCloseTo(39, within(0.01));
    assertThat(blank.lines(Operation.SEW)).isEmpty();
  }

  @Test
  void aHoleThatTheAllowanceWouldCloseIsCutAsItIsAndSaidSo() {
    Pattern pattern =
        pattern(new Edges(10, 10, 0), flat("a", rectangle(0, 0, 200, 100), hole(50, 50, 4)));
    Blank blank = pattern.blanks().get(0);

    assertThat(Bounds.around(blank.lines(Operation.CUT).get(1).points()).width())
        .isCloseTo(8, within(0.01));
    assertThat(blank.lines(Operation.SEW)).as("no line doubles the hole").hasSize(1);
    assertThat(pattern.warnings()).singleElement().asString().contains("1 hole");
  }

  @Test
  void aSharpCornerDoesNotSpike() {
    Blank blank =
        pattern(new Edges(10, 10, 0), flat("a", new double[] {0, -5, 300, 0, 0, 5}))
            .blanks()
            .get(0);

    assertThat(blank.bounds().width()).isBetween(320.0, 325.1);
  }

  @Test
  void seamsAndHemsGetTheirOwnWidths() {
    PatternOptions options = PatternOptions.DEFAULT.with(new Edges(10, 25, 0));
    Blank back = PatternMaker.make(TestPieces.sewn(), options, Progress.NONE).blanks().get(1);

    assertThat(back.area()).isCloseTo(350 * 235, within(1e-6));
  }

  @Test
  void bareHemsHaveNoSewLineOverTheCut() {
    PatternOptions options = PatternOptions.DEFAULT.with(new Edges(10, 0, 0));
    Blank back = PatternMaker.make(TestPieces.sewn(), options, Progress.NONE).blanks().get(1);

    assertThat(back.area()).isCloseTo(300 * 210, within(1e-6));
    assertThat(back.lines(Operation.SEW)).hasSize(1);
    assertThat(back.lines(Operation.SEW).get(0).length()).isCloseTo(300, within(1e-6));
  }

  @Test
  void aDartIsLeftWholeNearItsTipWithADrillHoleThatTheSewingHides() {
    PatternOptions options = PatternOptions.DEFAULT.with(new Edges(10, 10, 0));
    Blank front = PatternMaker.make(TestPieces.sewn(), options, Progress.NONE).blanks().get(0);
    FlatRegion cut = region(front, Operation.CUT);

    assertThat(cut.contains(front.placement().apply(new Vec2(150, 115)))).isTrue();
    assertThat(cut.contains(front.placement().apply(new Vec2(150, 130)))).isFalse();
    Polygon drill = region(front, Operation.DRILL).polygon();
    assertThat(cut.polygon().contains(drill)).isTrue();
    assertThat(region(front, Operation.SEW).polygon().disjoint(drill)).isTrue();
  }

  @Test
  void raggedOutlinesGetAValidCutLineThatKeepsItsDistance() {
    Random random = new Random(7);
    for (int trial = 0; trial < 30; trial++) {
      double[] outline = new double[2 * 40];
      for (int i = 0; i < 40; i++) {
        new Vec2(60 + 60 * random.nextDouble(), 0).turned(Math.PI * i / 20).store(outline, i);
      }
      double[] side = Arrays.copyOf(outline, 30);
      Seam seam = new Seam(1, Seam.Kind.SEAM, new Seam.Side(0, side), new Seam.Side(1, side));
      Piece piece = flat("a", outline);
      Result result =
          new SheetResult(
              List.of(piece, piece), List.of(seam), List.of(), Tradeoff.NONE, List.of());
      Edges edges = new Edges(8, new double[] {4, 8, 15}[trial % 3], 0);
      Blank blank =
          PatternMaker.make(result, PatternOptions.DEFAULT.with(edges), Progress.NONE)
              .blanks()
              .get(0);
      Polygon cut = region(blank, Operation.CUT).polygon();
      Polygon finished = new FlatRegion(List.of(blank.placement().apply(outline))).polygon();

      assertThat(cut.isValid()).isTrue();
      assertThat(cut.contains(finished)).isTrue();
      assertThat(cut.getBoundary().distance(finished))
          .isGreaterThan(Math.min(8, edges.hemAllowance()) - 0.05);
      assertThat(finished.buffer(1.9 * edges.widest()).contains(cut)).as("no spike").isTrue();
    }
  }

  private static Pattern sewn(Edges edges, Piece piece, double[]... sides) {
    return PatternMaker.make(
        TestPieces.sewnAlong(piece, List.of(sides)),
        PatternOptions.DEFAULT.with(edges),
        Progress.NONE);
  }

  private static double[] arc(
      double x, double y, double radius, double from, double to, int points) {
    double[] arc = new double[2 * points];
    for (int i = 0; i < points; i++) {
      new Vec2(radius, 0)
          .turned(Math.toRadians(from + (to - from) * i / (points - 1)))
          .plus(new Vec2(x, y))
          .store(arc, i);
    }
    return arc;
  }

  @ParameterizedTest
  @CsvSource({"360, 13", "-360, 25", "359, 200", "-358, 40"})
  void aRingSeamGetsNoHemHoweverItsPointsLie(double sweep, int points) {
    Edges edges = new Edges(10, 40, 0);
    double[] ring = arc(0, 0, 100, 17, 17 + sweep, points);
    Blank disc = sewn(edges, flat("disc", arc(0, 0, 100, 0, 359, 360)), ring).blanks().get(0);
    Blank brim =
        sewn(edges, flat("brim", rectangle(-150, -150, 150, 150), hole(0, 0, 100)), ring)
            .blanks()
            .get(0);

    assertThat(disc.area()).isCloseTo(Math.PI * 110 * 110, withinPercentage(0.05));
    assertThat(brim.area()).isCloseTo(380 * 380 - Math.PI * 90 * 90, withinPercentage(0.05));
  }

  @Test
  void aSmallHollowBetweenSeamsGrowsNoSpikeAndIsNamed() {
    double[] hollow = arc(0, 0, 8, 90, 0, 16);
    double[] rest = {8, 0, 100, 0, 100, 100, 0, 100, 0, 8};
    double[] outline =
        DoubleStream.concat(Arrays.stream(hollow), Arrays.stream(rest, 2, 8)).toArray();
    Pattern pattern = sewn(new Edges(10, 40, 0), flat("a", outline), rest);

    assertThat(pattern.blanks().get(0).bounds().width()).isCloseTo(120, within(0.6));
    assertThat(pattern.blanks().get(0).area()).isBetween(14_200.0, 14_400.0);
    assertThat(pattern.warnings()).singleElement().asString().contains("hem is narrower");
  }

  @Test
  void aHoleThatIsPartlyJoinedGetsBothWidths() {
    Piece frame =
        flat("a", rectangle(0, 0, 400, 400), new double[] {100, 100, 100, 300, 300, 300, 300, 100});
    Blank blank =
        sewn(new Edges(10, 25, 0), frame, new double[] {100, 100, 300, 100}).blanks().get(0);

    assertThat(blank.area()).isCloseTo(450 * 450 - 150 * 165, within(1e-6));
  }

  @Test
  void aSeamThatStopsJustShortOfACornerReachesIt() {
    Piece piece = flat("a", rectangle(0, 0, 300, 200));
    Blank blank = sewn(new Edges(10, 40, 0), piece, new double[] {1, 0, 299.5, 0}).blanks().get(0);

    assertThat(blank.area()).isCloseTo(380 * 250, within(1e-6));
  }
}
