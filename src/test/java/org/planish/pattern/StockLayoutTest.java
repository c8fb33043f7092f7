package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.planish.pattern.TestPieces.flat;
import static org.planish.pattern.TestPieces.rectangle;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Vec2;
import org.planish.pattern.PatternOptions.Layout;
import org.planish.piece.Piece;

class StockLayoutTest {
  private static Pattern nest(Layout layout, List<Piece> pieces) {
    Pattern pattern =
        TestPieces.pattern(PatternOptions.DEFAULT.with(layout), pieces.toArray(new Piece[0]));
    assertSound(pattern, layout);
    return pattern;
  }

  /** Checks the layout with JTS, which knows nothing of the nester's convex parts. */
  private static void assertSound(Pattern pattern, Layout layout) {
    List<Polygon> earlier = new ArrayList<>();
    for (Blank blank : pattern.blanks()) {
      Polygon polygon =
          new FlatRegion(blank.lines(Operation.CUT).stream().map(Line::points).toList()).polygon();
      Bounds room = pattern.sheets().get(blank.sheet()).grown(0.01001 - layout.margin());
      assertThat(room.union(blank.bounds())).isEqualTo(room);
      Geometry core = polygon.buffer(-1e-5);
      assertThat(earlier).noneMatch(other -> other.isWithinDistance(core, layout.spacing()));
      earlier.add(polygon);
    }
  }

  private static List<Piece> blobs(int count, long seed) {
    Random random = new Random(seed);
    List<Piece> pieces = new ArrayList<>();
    for (int piece = 0; piece < count; piece++) {
      double[] outline = new double[2 * 9];
      double size = 30 + 70 * random.nextDouble();
      for (int i = 0; i < 9; i++) {
        new Vec2(size * (0.4 + random.nextDouble()), 0)
            .turned(2 * Math.PI * i / 9)
            .store(outline, i);
      }
      pieces.add(flat("blob", outline));
    }
    return pieces;
  }

  @Test
  void trianglesInterlockFarBeyondWhatTheirBoxesAllow() {
    Piece triangle = flat("a", new double[] {0, 0, 200, 0, 0, 100});
    Pattern pattern =
        nest(new Layout(Stock.roll(310), 1, 0, Grain.TWO_WAY), Collections.nCopies(12, triangle));

    assertThat(pattern.materialYield()).as("boxes reach a half").isGreaterThan(0.88);
  }

  @Test
  void aSmallPieceGoesIntoTheHoleOfALargeOne() {
    Piece frame = flat("frame", rectangle(0, 0, 200, 200), TestPieces.hole(100, 100, 70));
    Pattern pattern =
        nest(
            new Layout(new Stock(200, 200), 3, 0, Grain.NONE),
            List.of(frame, flat("tile", rectangle(0, 0, 80, 80))));

    assertThat(pattern.sheets()).hasSize(1);
    assertThat(pattern.materialYield()).isCloseTo((46_400 - 4900 * Math.PI) / 40_000, within(1e-3));
  }

  @Test
  void spacingMarginAndGrainHoldOnSheetsAndRolls() {
    for (Grain grain : Grain.values()) {
      for (Stock stock : List.of(new Stock(400, 600), Stock.roll(450))) {
        Pattern pattern = nest(new Layout(stock, 4, 7, grain), blobs(35, grain.name().length()));

        assertThat(pattern.tooLarge()).isEmpty();
        assertThat(pattern.materialYield()).isGreaterThan(0.4);
        for (Blank blank : pattern.blanks()) {
          double along = Math.cos(blank.placement().turn());
          assertThat(grain == Grain.TWO_WAY ? Math.abs(along) : along)
              .isGreaterThanOrEqualTo(grain == Grain.NONE ? -1 : 1 - 1e-12);
          assertThat(blank.lines(Operation.GRAIN).isEmpty()).isEqualTo(grain == Grain.NONE);
          assertThat(blank.placement().mirrored()).isFalse();
        }
      }
    }
  }

  @Test
  void aStripThatFitsOnlyAskewIsTurnedUnlessItHasAGrain() {
    List<Piece> strip = List.of(flat("strip", rectangle(0, 0, 480, 10)));
    Stock stock = new Stock(300, 400);

    assertThat(nest(new Layout(stock, 2, 0, Grain.NONE), strip).tooLarge()).isEmpty();
    Pattern grained = nest(new Layout(stock, 2, 0, Grain.TWO_WAY), strip);
    assertThat(grained.tooLarge()).containsExactly("strip");
    assertThat(grained.warnings()).singleElement().asString().contains("480 mm", "grain");
  }

  @Test
  void manyPiecesKeepTheirSpacingAndTheSameLayoutEveryTime() {
    List<Piece> pieces = blobs(320, 1);
    Layout layout = new Layout(Stock.roll(1400), 3, 0, Grain.NONE);

    assertThat(nest(layout, pieces).blanks().stream().map(Blank::placement).toList())
        .isEqualTo(nest(layout, pieces).blanks().stream().map(Blank::placement).toList());
  }

  @Test
  void withoutStockPiecesStandUnturnedInReadingOrder() {
    List<Blank> blanks =
        nest(Layout.ROWS, Collections.nCopies(6, flat("a", TestPieces.ELL))).blanks();

    assertThat(blanks).allMatch(blank -> blank.placement().turn() == 0);
    assertThat(blanks.get(1).bounds().left()).isCloseTo(125, within(1e-9));
    assertThat(blanks.get(5).bounds().top()).isLessThan(blanks.get(0).bounds().bottom());
  }

  @ParameterizedTest
  @CsvSource({
    "100, 100, 2, 1, 0, 0",
    "73.3, 41.7, 3, 2, 0, 0",
    "100, 60, 4, 3, 5, 0",
    "412, 87, 2, 5, 3.2, 12.5"
  })
  void rectanglesFillASheetThatHoldsThemExactly(
      double length, double width, int columns, int rows, double spacing, double margin) {
    double border = 2 * margin - spacing;
    Stock stock =
        new Stock(rows * (width + spacing) + border, columns * (length + spacing) + border);
    Piece tile = flat("tile", rectangle(0, 0, length, width));
    Layout layout = new Layout(stock, spacing, margin, Grain.TWO_WAY);

    assertThat(nest(layout, Collections.nCopies(columns * rows, tile)).sheets()).hasSize(1);
    assertThat(nest(layout, Collections.nCopies(columns * rows + 1, tile)).sheets()).hasSize(2);
  }

  @Test
  void aBlankFitsToTheAccuracyOfItsCutLineAndNoFurther() {
    Layout layout = new Layout(new Stock(100, 200), 0, 0, Grain.NONE);

    assertThat(nest(layout, List.of(flat("a", rectangle(0, 0, 200.004, 100.004)))).tooLarge())
        .isEmpty();
    assertThat(nest(layout, List.of(flat("a", rectangle(0, 0, 200.03, 100)))).warnings())
        .singleElement()
        .asString()
        .contains("200.03 mm");
  }
}
