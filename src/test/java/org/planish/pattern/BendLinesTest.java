package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.pattern.TestPieces.hole;
import static org.planish.pattern.TestPieces.rectangle;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.ConeForm;
import org.planish.piece.Fold;
import org.planish.piece.Form;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SheetResult;
import org.planish.piece.Tradeoff;
import org.planish.spline.SurfacePoint;
import org.planish.support.Progress;

class BendLinesTest {
  private static final PatternOptions TEN_DEGREES =
      PatternOptions.DEFAULT.withBendStep(Math.toRadians(10));

  private static Blank blank(PatternOptions options, Piece piece) {
    return TestPieces.pattern(options, piece).blanks().get(0);
  }

  private static double degrees(Blank blank, int sign) {
    return blank.bends().stream()
        .mapToDouble(bend -> Math.max(0, sign * Math.toDegrees(bend.angle())))
        .sum();
  }

  @Test
  void aQuarterCylinderIsBentInEqualStepsAtEqualDistances() {
    Blank blank = blank(TEN_DEGREES, TestPieces.cylinder(0.01, rectangle(0, 0, 50 * Math.PI, 80)));

    assertThat(blank.lines(Operation.BEND_UP)).hasSize(9);
    for (Bend bend : blank.bends()) {
      assertThat(Math.toDegrees(bend.angle())).isCloseTo(10, within(0.01));
      assertThat(bend.startRadius()).isCloseTo(100, within(1e-6));
      assertThat(bend.start().x())
          .isCloseTo(50 * Math.PI * (bend.number() - 0.5) / 9, within(0.05));
      assertThat(bend.end().x()).isCloseTo(bend.start().x(), within(1e-6));
    }
  }

  @Test
  void aConeOpenedToItsTipIsBentAllRound() {
    double sector = 1.2 * Math.PI;
    Vec2 end = new Vec2(MeshPieces.SLANT, 0).turned(sector);
    Seam dart =
        new Seam(
            1,
            Seam.Kind.DART,
            new Seam.Side(0, new double[] {0, 0, MeshPieces.SLANT, 0}),
            new Seam.Side(0, new double[] {0, 0, end.x(), end.y()}));
    Result result =
        new SheetResult(
            List.of(MeshPieces.cone(sector)), List.of(dart), List.of(), Tradeoff.NONE, List.of());

    Pattern pattern = PatternMaker.make(result, TEN_DEGREES, Progress.NONE);

    // The normal goes round a circle whose radius is the cosine of the half angle, 0.8.
    assertThat(degrees(pattern.blanks().get(0), -1)).isCloseTo(288, within(4.0));
    assertThat(pattern.warnings()).isEmpty();
  }

  @Test
  void aSlightBendIsLeftOutOnlyWhereNoiseExplainsIt() {
    PatternOptions noisy = TEN_DEGREES.withNoise(0.1);
    double turn = Math.toRadians(2);
    Piece narrow = TestPieces.cylinder(turn / 10, rectangle(0, 0, 10, 100));
    Piece wide = TestPieces.cylinder(turn / 200, rectangle(0, 0, 200, 100));

    assertThat(blank(noisy, narrow).bends()).isEmpty();
    assertThat(blank(TEN_DEGREES, narrow).bends()).hasSize(1);
    assertThat(blank(noisy, wide).bends()).hasSize(1);
  }

  @Test
  void aTightBendIsOneStroke() {
    Blank blank = blank(TEN_DEGREES, TestPieces.cylinder(0.5, rectangle(0, 0, Math.PI, 300)));

    assertThat(blank.bends()).hasSize(1);
    Bend bend = blank.bends().get(0);
    assertThat(Math.toDegrees(bend.angle())).isCloseTo(90, within(1.0));
    assertThat(bend.startRadius()).isCloseTo(2, within(1e-6));
    assertThat(bend.start().x()).isCloseTo(Math.PI / 2, within(0.01));
  }

  @Test
  void aConesBendsPointAtItsApexAndAddUpToItsTurn() {
    ConeForm cone = (ConeForm) TestPieces.cone(-1 / 150.0, 400, rectangle(0, 0, 1, 1)).form();
    Piece piece =
        TestPieces.of(
            "cone",
            TestPieces.spline(300, 200, (u, v) -> cone.position(u - 150, v)),
            rectangle(0, 0, 300, 200),
            hole(150, 100, 40));
    Blank blank = blank(TEN_DEGREES, piece);

    assertThat(degrees(blank, 1)).isZero();
    assertThat(degrees(blank, -1))
        .isCloseTo(Math.toDegrees(2 * Math.atan2(150, 400) * 400 / 150), withinPercentage(0.5));
    Vec2 apex = new Vec2(150, -400);
    for (Bend bend : blank.bends()) {
      Vec2 heading = bend.end().minus(bend.start()).unit();
      assertThat(heading.cross(apex.minus(bend.start()).unit())).isCloseTo(0, within(2e-3));
      assertThat(bend.endRadius())
          .isCloseTo(apex.distance(bend.end()) * 150 / 400, withinPercentage(1));
    }
    assertThat(blank.lines(Operation.BEND_DOWN).size())
        .as("lines stop at the hole")
        .isGreaterThan(blank.bends().size());
  }

  @Test
  void upAndDownAreKeptApartAndSwapFromTheBack() {
    Piece piece = TestPieces.of("ogee", TestPieces.ogee(), rectangle(0, 0, 300, 100));
    Blank face = blank(TEN_DEGREES, piece);
    Blank back = blank(TEN_DEGREES.fromTheBack(), piece);

    assertThat(degrees(face, 1)).isCloseTo(90, within(3.0));
    assertThat(degrees(face, -1)).isCloseTo(90, within(3.0));
    assertThat(face.lines(Operation.BEND_UP)).allMatch(line -> line.point(0).x() < 150);
    assertThat(back.lines(Operation.BEND_UP))
        .isNotEmpty()
        .allMatch(line -> line.point(0).x() > 150);
  }

  @Test
  void bothLegsOfAUAreBentThroughTheirWholeAngle() {
    double[] u = {0, 0, 200, 0, 200, 40, 50, 40, 50, 100, 200, 100, 200, 140, 0, 140};
    Blank blank = blank(TEN_DEGREES, TestPieces.cylinder(0.01, u));

    for (double y : new double[] {20, 120}) {
      double turn =
          blank.bends().stream()
              .filter(bend -> (bend.start().y() - y) * (bend.end().y() - y) < 0)
              .mapToDouble(Bend::angle)
              .sum();
      assertThat(turn).isCloseTo(2, within(Math.toRadians(5)));
    }
  }

  @Test
  void aDomeHasNoRulingsToBendOn() {
    Piece dome =
        TestPieces.of(
            "dome",
            TestPieces.spline(100, 100, (u, v) -> new Vec3(u, v, -(u * u + v * v) / 2000)),
            rectangle(0, 0, 100, 100));

    assertThat(blank(TEN_DEGREES, dome).bends()).isEmpty();
  }

  @Test
  void ripplesNeitherAddUpToBendsNorMakeLinesCross() {
    Form cylinder = TestPieces.cylinder(0.005, rectangle(0, 0, 1, 1)).form();
    Form rippled =
        TestPieces.spline(
            300,
            200,
            (u, v) -> {
              SurfacePoint point = cylinder.at(u, v);
              return point
                  .position()
                  .plus(point.normal().times(0.2 * Math.sin(u / 14) * Math.cos(v / 11)));
            });
    Pattern pattern =
        TestPieces.pattern(TEN_DEGREES, TestPieces.of("a", rippled, rectangle(0, 0, 300, 200)));
    Blank blank = pattern.blanks().get(0);
    List<FlatRuling> lines =
        blank.bends().stream().map(bend -> new FlatRuling(bend.start(), bend.end(), 0)).toList();

    assertThat(degrees(blank, 1) - degrees(blank, -1)).isCloseTo(Math.toDegrees(1.5), within(4.0));
    assertThat(lines)
        .allMatch(line -> lines.stream().noneMatch(other -> other != line && line.crosses(other)));
    assertThat(pattern.warnings()).isEmpty();
  }

  @Test
  void aShapeThatNoBrakeCanFormIsSaidToBeSo() {
    Form barrel = TestPieces.spline(200, 200, (u, v) -> new Vec3(u, v, -(u * u + v * v / 5) / 400));
    Pattern pattern =
        TestPieces.pattern(TEN_DEGREES, TestPieces.of("barrel", barrel, rectangle(0, 0, 200, 200)));

    assertThat(pattern.warnings())
        .singleElement()
        .asString()
        .contains("Bend lines are missing", "barrel");
  }

  @Test
  void aConeWhoseApexLiesInItsBlankIsSaidNotToRoll() {
    Piece plate = TestPieces.flat("a", rectangle(-100, -100, 100, 100));
    for (double slant : new double[] {60, 140}) {
      Form cone = TestPieces.cone(1e-3, slant, rectangle(0, 0, 1, 1)).form();
      Piece panel = Piece.of("G5", cone, plate.trim(), plate.mesh());

      assertThat(TestPieces.pattern(PatternOptions.DEFAULT, panel).warnings())
          .hasSize(slant < 100 ? 1 : 0)
          .allMatch(warning -> warning.contains("G5") && warning.contains("apex"));
    }
  }

  @Test
  void theRadiusIsThatOfTheHollowFace() {
    Piece outside = TestPieces.cylinder(-0.01, rectangle(0, 0, 100, 80));
    Piece thick =
        new Piece(
            "a",
            outside.form(),
            outside.trim(),
            outside.mesh(),
            List.of(),
            new NeutralLayer(3, 0.5));

    assertThat(blank(TEN_DEGREES, thick).bends().get(0).startRadius()).isCloseTo(97, within(1e-6));
  }

  @Test
  void aFoldIsDrawnAndListedWithItsSense() {
    Piece flat = TestPieces.flat("a", rectangle(0, 0, 100, 80));
    Fold mountain = new Fold(new double[] {30, 0, 40, 80}, -1);
    Piece piece =
        new Piece("a", flat.form(), flat.trim(), flat.mesh(), List.of(mountain), flat.layer());

    assertThat(blank(PatternOptions.DEFAULT, piece).lines(Operation.FOLD_DOWN)).hasSize(1);
    assertThat(blank(PatternOptions.DEFAULT.fromTheBack(), piece).lines(Operation.FOLD_UP))
        .hasSize(1);
    assertThat(blank(PatternOptions.DEFAULT, piece).labels())
        .extracting(Label::text)
        .contains("B1 down 57.3 deg");
  }
}
