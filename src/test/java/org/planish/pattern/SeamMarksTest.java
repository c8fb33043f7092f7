package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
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
        .containsExactly("1.", "2.", "2.", "front");
    assertThat(blanks.get(1).labels()).extracting(Label::text).containsExactly("1.", "back");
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
}
