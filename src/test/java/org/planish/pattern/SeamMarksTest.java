package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Polygon;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SheetResult;
import org.planish.piece.Tradeoff;
import org.planish.support.Progress;

class SeamMarksTest {
  private static List<Blank> blanks(double allowance) {
    PatternOptions options =
        PatternOptions.DEFAULT.with(new PatternOptions.Edges(allowance, allowance, 0));
    return PatternMaker.make(TestPieces.sewn(), options, Progress.NONE).blanks();
  }

  /** The lines' starts in the piece's own pattern, which in rows is only shifted. */
  private static List<Vec2> starts(Blank blank, Operation operation) {
    return blank.lines(operation).stream()
        .map(line -> line.point(0).minus(blank.placement().shift()))
        .toList();
  }

  @Test
  void notchesFaceEachOtherAcrossTheSeamAndStopShortOfIt() {
    List<Blank> blanks = blanks(10);
    List<Vec2> front = starts(blanks.get(0), Operation.NOTCH);
    List<Vec2> back = starts(blanks.get(1), Operation.NOTCH);

    assertThat(back).hasSize(2);
    for (int i = 0; i < back.size(); i++) {
      assertThat(back.get(i).y()).isCloseTo(10, within(1e-9));
      assertThat(front.get(i).distance(new Vec2(back.get(i).x(), -10))).isLessThan(1e-9);
    }
    assertThat(back.get(0).x() + back.get(1).x())
        .as("not symmetric")
        .isNotCloseTo(300, within(9.0));
    assertThat(blanks.get(1).lines(Operation.NOTCH)).allMatch(notch -> notch.length() < 5.001);
  }

  @Test
  void withoutAnAllowanceNothingIsCutIntoThePiece() {
    Blank back = blanks(0).get(1);

    assertThat(back.lines(Operation.NOTCH)).isEmpty();
    assertThat(back.lines(Operation.MARK)).hasSize(2);
  }

  @Test
  void bothSidesOfASeamCarryItsNumberInsideThePiece() {
    List<Blank> blanks = blanks(0);

    assertThat(blanks.get(0).labels())
        .extracting(Label::text)
        .containsExactlyInAnyOrder("1.", "2.", "2.", "front");
    assertThat(blanks.get(1).labels())
        .extracting(Label::text)
        .containsExactlyInAnyOrder("1.", "back");
    for (Blank blank : blanks) {
      FlatRegion region = new FlatRegion(List.of(blank.outline().points()));
      assertThat(blank.labels()).allMatch(label -> region.contains(label.centre()));
    }
  }

  @Test
  void panelsCarryTheirJointsNumbersAndTheirRollingDirection() {
    Piece left = TestPieces.cylinder(1 / 500.0, TestPieces.rectangle(-200, 0, 0, 100));
    Piece right = TestPieces.cylinder(1 / 500.0, TestPieces.rectangle(0, 0, 200, 100));
    double[] points = new double[6];
    left.form().position(0, 0).plus(new Vec3(0, 0, 0.1)).store(points, 0);
    left.form().position(0, 100).store(points, 1);
    Paneling paneling =
        new Paneling(
            List.of(), List.of(new Paneling.Joint(0, 1, points, 0, 0)), List.of(), List.of());
    Result result = new PanelResult(List.of(left, right), paneling, List.of(), List.of());

    for (Blank blank : PatternMaker.make(result, PatternOptions.DEFAULT, Progress.NONE).blanks()) {
      assertThat(blank.labels()).extracting(Label::text).contains("1.", "roll up, R 500 mm");
      assertThat(starts(blank, Operation.MARK).get(0).distance(new Vec2(0, 40))).isLessThan(0.1);
      Line shaft = blank.lines(Operation.ROLL).get(0);
      assertThat(shaft.point(0).y()).isCloseTo(shaft.point(1).y(), within(1e-6));
    }
  }

  @Test
  void aDartInsideAPieceIsFoldedAndDrilledAtBothTipsOrElseCutOut() {
    double[] lens = {50, 100, 150, 109, 250, 100, 150, 91};
    Piece piece = TestPieces.flat("a", TestPieces.rectangle(0, 0, 300, 200), lens);
    Seam dart =
        new Seam(
            7,
            Seam.Kind.DART,
            new Seam.Side(0, new double[] {50, 100, 150, 109, 250, 100}),
            new Seam.Side(0, new double[] {50, 100, 150, 91, 250, 100}));
    Result result =
        new SheetResult(List.of(piece), List.of(dart), List.of(), Tradeoff.NONE, List.of());
    PatternOptions sewn = PatternOptions.DEFAULT.with(new PatternOptions.Edges(10, 0, 0));

    Blank folded = PatternMaker.make(result, sewn, Progress.NONE).blanks().get(0);
    Blank cut = PatternMaker.make(result, PatternOptions.DEFAULT, Progress.NONE).blanks().get(0);

    assertThat(folded.area()).isCloseTo(300 * 200, within(1e-6));
    assertThat(folded.lines(Operation.SEW)).hasSize(1);
    assertThat(folded.lines(Operation.DRILL)).hasSize(2);
    assertThat(cut.area()).isCloseTo(300 * 200 - 200 * 9, within(1e-6));
    assertThat(cut.labels()).extracting(Label::text).containsExactly("a", "7.", "7.");
  }

  @Test
  void noTextPrintsOverAnotherAndNoNumberIsLeftOut() {
    Random random = new Random(3);
    for (int trial = 0; trial < 40; trial++) {
      // A thin lens whose every edge is a seam, so that numbers face each other closely.
      int count = 8 + random.nextInt(20);
      double thickness = 3 + 12 * random.nextDouble();
      double[] outline = new double[2 * count];
      for (int i = 0; i < count; i++) {
        double angle = 2 * Math.PI * (i + 0.6 * random.nextDouble()) / count;
        new Vec2(200 * Math.cos(angle), thickness * Math.sin(angle)).store(outline, i);
      }
      List<double[]> sides = new ArrayList<>();
      for (int i = 0; i < count; i++) {
        sides.add(Line.pairs(List.of(Vec2.at(outline, i), Vec2.at(outline, (i + 1) % count))));
      }
      Result result = TestPieces.sewnAlong(TestPieces.flat("lens", outline), sides);
      List<Label> labels =
          PatternMaker.make(result, PatternOptions.DEFAULT, Progress.NONE).blanks().get(0).labels();

      assertThat(labels).hasSize(count + 1);
      List<Polygon> boxes = new ArrayList<>();
      for (Label label : labels) {
        double half = 0.4 * label.height() * label.text().length();
        double[] level = TestPieces.rectangle(-half, -label.height() / 2, half, label.height() / 2);
        Polygon box =
            Polygons.of(List.of(new Placement(false, label.angle(), label.centre()).apply(level)));
        assertThat(boxes).noneMatch(box::intersects);
        boxes.add(box);
      }
    }
  }
}
