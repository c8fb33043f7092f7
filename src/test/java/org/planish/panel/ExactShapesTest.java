package org.planish.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.panel.Panelings.TORUS;
import static org.planish.panel.Panelings.only;
import static org.planish.panel.Panelings.paneling;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.Panelings.Subject;
import org.planish.panel.layout.QuadLayout;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.scan.simulate.Shapes;

/** Panelings whose right answers are known. */
class ExactShapesTest {
  private static final Subject CONE = Subject.of(Shapes.cone(3).posed(3).mesh());

  @ParameterizedTest
  @CsvSource({"3, 40, 132", "5, 64, 212", "10, 124, 412", "30, 364, 1212"})
  void aRowOfCylindersFollowsTheTorus(int count, int controlPoints, int variables) {
    Subject torus = count > 10 ? Subject.of(Shapes.torus(8).mesh()) : TORUS;
    Result result = torus.panel(count, 1, only(PanelType.CYLINDER));

    double radius = Shapes.TORUS_RING_RADIUS + Shapes.TORUS_TUBE_RADIUS;
    double turn = 1500 / radius / count;
    assertThat(torus.deviation(result)).isLessThan(1.5 * radius * turn * turn / 16);
    assertThat(paneling(result).widestGap()).isLessThan(0.1);
    assertThat(paneling(result).sharpestKink()).isCloseTo(turn, withinPercentage(3));
    assertThat(paneling(result).joints()).hasSize(count - 1);
    assertThat(paneling(result).moulds()).hasSize(1);
    assertThat(paneling(result).moulds().get(0).radius())
        .isCloseTo(Shapes.TORUS_TUBE_RADIUS, withinPercentage(2));
    assertThat(Panelings.fact(result, "control points")).isEqualTo(controlPoints);
    assertThat(Panelings.fact(result, "variables")).isEqualTo(variables);
  }

  @Test
  void aCylinderKeepsItsRadiusAndItsBlank() {
    Result result =
        Subject.of(Shapes.cylinder(4).noisy(0.02, 1).posed(2).mesh())
            .panel(1, 1, PanelOptions.DEFAULT);
    Paneling.Panel panel = paneling(result).panels().get(0);
    assertThat(panel.type()).isEqualTo(PanelType.CYLINDER);
    assertThat(panel.radius()).isCloseTo(Shapes.CYLINDER_RADIUS, withinPercentage(0.1));
    assertThat(panel.blankLength()).isCloseTo(300, within(0.3));
    assertThat(panel.blankWidth()).isCloseTo(200, within(0.3));
  }

  @Test
  void aConeKeepsItsAngleAndItsHole() {
    Result result = CONE.panel(1, 1, PanelOptions.DEFAULT);
    Paneling.Panel panel = paneling(result).panels().get(0);
    assertThat(panel.type()).isEqualTo(PanelType.CONE);
    assertThat(panel.halfAngle()).isCloseTo(Shapes.CONE_HALF_ANGLE, withinPercentage(0.1));
    assertThat(panel.area()).isCloseTo(CONE.mesh().area(), withinPercentage(0.1));
    assertThat(result.pieces().get(0).trim().holes()).hasSize(1);
    assertThat(Panelings.worstStretch(result)).isLessThan(2e-4);
  }

  @Test
  void trimmedPanelsOfAConeCoverItOnce() {
    Result result = CONE.panel(5, 4, PanelOptions.DEFAULT);
    assertThat(Panelings.area(result)).isCloseTo(CONE.mesh().area(), withinPercentage(0.1));
    assertThat(CONE.deviation(result)).isLessThan(0.1);
    assertThat(paneling(result).widestGap()).isLessThan(0.02);
    assertThat(result.pieces()).allMatch(piece -> Polygons.of(piece.trim().loops()).isValid());
  }

  @Test
  void aFlatSheetGivesEqualPlanes() {
    Result result =
        Subject.of(Shapes.rectangle(300, 200, 10).posed(5).mesh())
            .panel(3, 2, PanelOptions.DEFAULT);
    assertThat(paneling(result).moulds()).isEmpty();
    assertThat(paneling(result).panels())
        .hasSize(6)
        .allSatisfy(
            panel -> {
              assertThat(panel.type()).isEqualTo(PanelType.PLANE);
              assertThat(panel.area()).isCloseTo(10_000, withinPercentage(0.1));
              assertThat(panel.gap()).isLessThan(1e-6);
            });
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void inducedRulingsAgreeWithComputedOnes(boolean saddle) {
    Subject subject = saddle ? Panelings.SADDLE : Subject.of(Shapes.cap(8).mesh());
    Result result = subject.panel(1, 1, only(PanelType.CONSTANT_SLOPE));
    assertThat(paneling(result).rulings()).hasSizeGreaterThan(40);
    double mean =
        paneling(result).rulings().stream()
            .mapToDouble(Paneling.Ruling::angle)
            .average()
            .orElseThrow();
    assertThat(Math.toDegrees(mean)).isLessThan(2);
    assertThat(Panelings.worstStretch(result)).isLessThan(1e-3);
  }

  @Test
  void aQuadLayoutPanelsATubeThatHasNoChart() {
    Mesh tube = Shapes.tube(5).mesh();
    Result result = new Subject(tube, null).panel(ring(tube, 6), PanelOptions.DEFAULT);
    assertThat(paneling(result).joints()).hasSize(6);
    assertThat(paneling(result).moulds()).hasSize(1);
    assertThat(paneling(result).moulds().get(0).radius())
        .isCloseTo(480 / (2 * Math.PI), withinPercentage(0.1));
    assertThat(Panelings.area(result)).isCloseTo(480 * 220, withinPercentage(0.5));
  }

  /** Quads round a tube that runs along y. */
  private static QuadLayout ring(Mesh tube, int count) {
    Vec3 middle = tube.bounds().min().plus(tube.bounds().max()).times(0.5);
    double[] points = new double[6 * count];
    int[] quads = new int[4 * count];
    for (int i = 0; i < count; i++) {
      Vec2 round = new Vec2(480 / (2 * Math.PI), 0).turned(2 * Math.PI * i / count);
      middle.plus(new Vec3(round.x(), -110, round.y())).store(points, 2 * i);
      middle.plus(new Vec3(round.x(), 110, round.y())).store(points, 2 * i + 1);
      int next = (i + 1) % count;
      System.arraycopy(new int[] {2 * i, 2 * next, 2 * next + 1, 2 * i + 1}, 0, quads, 4 * i, 4);
    }
    return new QuadLayout("ring", points, quads);
  }

  @Test
  void threeQuadsMeetAtACorner() {
    Subject cap = Subject.of(Shapes.cap(8).mesh());
    double[] points = new double[21];
    new Vec3(0, 0, Shapes.CAP_RADIUS).store(points, 6);
    for (int i = 0; i < 6; i++) {
      Vec2 round = new Vec2(155, 0).turned(Math.PI * i / 3);
      new Vec3(round.x(), round.y(), 200).store(points, i);
    }
    int[] quads = {6, 0, 1, 2, 6, 2, 3, 4, 6, 4, 5, 0};
    Result result = cap.panel(new QuadLayout("star", points, quads), only(PanelType.FREE));
    assertThat(result.pieces()).extracting(Piece::name).containsExactly("1", "2", "3");
    assertThat(paneling(result).joints()).hasSize(3);
    assertThat(paneling(result).widestGap()).isLessThan(0.05);
    assertThat(cap.deviation(result)).isLessThan(1);
  }
}
