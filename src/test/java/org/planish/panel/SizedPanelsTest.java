package org.planish.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.planish.panel.Panelings.ANY;
import static org.planish.panel.Panelings.only;
import static org.planish.panel.Panelings.paneling;

import java.util.Set;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec3;
import org.planish.piece.ConeForm;
import org.planish.piece.Form;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PanelOrder;
import org.planish.piece.PanelResult;
import org.planish.piece.PanelSize;
import org.planish.piece.PanelType;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.scan.simulate.Shapes;
import org.planish.spline.SurfacePoint;
import org.planish.support.Progress;

class SizedPanelsTest {
  private static final Panelings.Subject CYLINDER = Panelings.Subject.of(Shapes.cylinder(8).mesh());

  private static PanelOptions sized(PanelOptions options, double side) {
    return options.withMaking(new Making(PanelSize.of(side, side), 0, Making.THIN.layer()));
  }

  private static Result panel(
      Panelings.Subject subject, JointPattern pattern, PanelOptions options) {
    return Paneler.panelToSize(
        subject.mesh(), subject.fitted(), Set.of(pattern), 1000, options, Progress.NONE);
  }

  private static void assertFitsAndCovers(Result result, Panelings.Subject subject, double side) {
    assertThat(paneling(result).panels()).allMatch(panel -> panel.blankLength() <= side);
    assertThat(Panelings.area(result) / subject.mesh().area()).isCloseTo(1, within(0.03));
    assertThat(result.pieces()).extracting(Piece::name).doesNotHaveDuplicates();
  }

  @Test
  void twistedFlatPanelsAreHalvedUntilTheyMeet() {
    double side = Math.sqrt(Panelings.SADDLE.mesh().area()) / 4;
    PanelOptions options =
        sized(only(PanelType.PLANE), side)
            .withLimits(new PanelOptions.Limits(ANY, side / 200, ANY, 0));
    Result result = panel(Panelings.SADDLE, JointPattern.GRID, options);
    assertFitsAndCovers(result, Panelings.SADDLE, side);
    assertThat(paneling(result).widestGap()).isLessThan(side / 200);
  }

  @Test
  void flatPanelsOnLinesOfCurvatureMeetOnATorus() {
    Result result =
        panel(Panelings.TORUS, JointPattern.CURVATURE, sized(only(PanelType.PLANE), 150));
    assertFitsAndCovers(result, Panelings.TORUS, 150);
    assertThat(paneling(result).widestGap()).isLessThan(2);
  }

  @Test
  void aTubeNeedsNoLayout() {
    Panelings.Subject tube = new Panelings.Subject(Shapes.tube(10).mesh(), null);
    double side = Math.sqrt(tube.mesh().area()) / 3;
    assertFitsAndCovers(
        panel(tube, JointPattern.CURVATURE, sized(PanelOptions.DEFAULT, side)), tube, side);
  }

  @Test
  void aLimitThatCannotBeKeptLeavesNothingWorse() {
    Paneling free = paneling(Panelings.ROOF.panel(3, 2, PanelOptions.DEFAULT));
    PanelOptions.Limits limits =
        new PanelOptions.Limits(free.widestGap() / 10, free.widestGap() / 10, ANY, 0);
    assertThat(
            paneling(Panelings.ROOF.panel(3, 2, PanelOptions.DEFAULT.withLimits(limits)))
                .widestGap())
        .isLessThanOrEqualTo(free.widestGap());
  }

  @Test
  void aJointTakesItsWidthFromBothPanelsAndNothingFromTheBorder() {
    PanelOptions cylinders = only(PanelType.CYLINDER);
    Result touching = CYLINDER.panel(2, 1, cylinders);
    Result open =
        CYLINDER.panel(
            2, 1, cylinders.withMaking(new Making(PanelSize.ANY, 10, Making.THIN.layer())));
    Paneling.Joint joint = paneling(open).joints().get(0);
    double length =
        Vec3.at(joint.points(), 0).distance(Vec3.at(joint.points(), joint.points().length / 3 - 1));
    assertThat(Panelings.area(touching) - Panelings.area(open))
        .isCloseTo(10 * length, within(0.1 * length));
    assertThat(joint.opening().narrowest()).isCloseTo(10, within(0.02));
    assertThat(joint.opening().widest()).isCloseTo(10, within(0.02));
    assertThat(joint.gap()).isLessThan(0.05);
  }

  @Test
  void aThickBlankIsThatOfTheMiddleLayer() {
    PanelOptions cylinders = only(PanelType.CYLINDER);
    Result thin = CYLINDER.panel(1, 1, cylinders);
    // The material lies outside the scanned face, whichever way that looks.
    Making plate =
        new Making(
            PanelSize.ANY,
            0,
            curvatures -> new NeutralLayer(Math.copySign(12, curvatures[0]), 0.5));
    assertThat(
            Panelings.area(CYLINDER.panel(1, 1, cylinders.withMaking(plate)))
                / Panelings.area(thin))
        .isCloseTo(1 + 6 / Shapes.CYLINDER_RADIUS, within(1e-4));
  }

  @Test
  void aConesLayerKeepsItsLengthsInThePattern() {
    Form cone =
        new ConeForm(Vec3.ZERO, new Vec3(1, 0, 0), new Vec3(0, 1, 0), 0.01, 300)
            .developedOn(new NeutralLayer(8, 0.5));
    SurfacePoint from = cone.at(60, 40);
    SurfacePoint to = cone.at(60.01, 40.02);
    double inLayer =
        from.position()
            .minus(from.normal().times(4))
            .distance(to.position().minus(to.normal().times(4)));
    assertThat(cone.flat(60, 40).distance(cone.flat(60.01, 40.02)) / inLayer)
        .isCloseTo(1, within(1e-6));
  }

  @Test
  void anOrderGivesTheDepthOfAnArc() {
    PanelOrder order =
        PanelOrder.of((PanelResult) CYLINDER.panel(3, 1, only(PanelType.CYLINDER))).get(1);
    double arc = Math.abs(order.rollAngle()) < 1 ? order.size().x() : order.size().y();
    double radius = Shapes.CYLINDER_RADIUS;
    assertThat(order.bendDepth()).isCloseTo(radius * (1 - Math.cos(arc / radius / 2)), within(0.2));
    assertThat(order.neighbours())
        .extracting(PanelOrder.Neighbour::name)
        .containsExactly("A1", "A3");
    assertThat(order.corners().size()).isEqualTo(4);
  }
}
