package org.planish.report.scene;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.piece.Paneling;
import org.planish.report.SampleRuns;
import org.planish.report.draw.ShadedMesh;
import org.planish.report.scene.CurvatureLines.Family;
import org.planish.scan.simulate.Shapes;

/** The geometry that report and viewer share, on a cylinder about y and on a sphere. */
class SceneTest {
  private static final Vec3 AXIS = new Vec3(0, 1, 0);

  private final Scene rolled = Scene.of(SampleRuns.ROLLED.findings());
  private final List<Seeds> seeds = Seeds.of(rolled.findings());
  private final Step result = rolled.steps().get(rolled.steps().size() - 1);

  private static Vec3 chord(Curve curve) {
    return Vec3.at(curve.points(), curve.count() - 1).minus(Vec3.at(curve.points(), 0));
  }

  @Test
  void aCylindersRulingsRunAlongItsAxisFromEdgeToEdge() {
    List<Curve> rulings = CurvatureLines.of(rolled, seeds, result, Family.LEAST);
    assertThat(rulings).hasSizeGreaterThan(10);
    for (Curve ruling : rulings) {
      assertThat(Math.abs(chord(ruling).dot(AXIS))).isCloseTo(200, within(2.0));
      assertThat(chord(ruling).cross(AXIS).length()).isLessThan(2);
    }
    assertThat(CurvatureLines.of(rolled, seeds, result, Family.MOST))
        .isNotEmpty()
        .allMatch(arc -> Math.abs(chord(arc).dot(AXIS)) < 2);
  }

  @Test
  void inducedAndComputedRulingsAgreeOnACylinder() {
    List<Paneling.Ruling> rulings = RulingPairs.of(rolled, seeds);
    assertThat(rulings).hasSizeGreaterThan(30);
    assertThat(rulings)
        .allMatch(ruling -> ruling.induced().cross(AXIS).length() < 0.02 && ruling.angle() < 0.02);
  }

  @Test
  void aSpotsPreimageOnACylinderIsAStripOfKnownArea() {
    ShadedMesh skin = result.on(rolled.pieces()).skin();
    double area = 0;
    for (List<Vec3> part : Preimage.of(skin, new Vec3(0.3, 0, 1).unit(), 0.05)) {
      for (int i = 2; i < part.size(); i++) {
        area +=
            part.get(i - 1).minus(part.get(0)).cross(part.get(i).minus(part.get(0))).length() / 2;
      }
    }
    assertThat(area).isCloseTo(2 * 0.05 * Shapes.CYLINDER_RADIUS * 200, withinPercentage(4));
  }

  @Test
  void theFitOfASphereHasItsCurvatureInRealUnits() {
    Scene cap = Scene.of(SampleRuns.SHEET.findings());
    assertThat(cap.steps()).map(Step::iteration).isSorted().contains(0, 5, 15, 20);
    double[] curvature = cap.steps().get(0).on(cap.pieces()).curvature();
    Arrays.sort(curvature);
    assertThat(curvature[curvature.length / 2]).isCloseTo(1 / (0.25 * 0.25), withinPercentage(5));
  }

  @Test
  void theSphereIsShownCloseUpOnlyWhileTheImageIsSmall() {
    GaussSphere cap = GaussSphere.showing(Shapes.cap(6).mesh().vertexNormals(), rolled.view());
    assertThat(cap.reach()).isCloseTo(Shapes.CAP_OPENING, within(0.03));
    assertThat(GaussSphere.showing(Shapes.tube(20).mesh().vertexNormals(), rolled.view()).isWhole())
        .isTrue();
  }

  @Test
  void aLonePieceLiesTheSameWayRoundFormedAndFlat() {
    Mesh flat = rolled.pieces().laidOut(rolled.layout()).mesh();
    double agreement = 0;
    for (int vertex = 1; vertex < flat.vertexCount(); vertex++) {
      Vec3 step = rolled.pieces().mesh().vertex(vertex).minus(rolled.pieces().mesh().vertex(0));
      agreement += step.dot(rolled.view().right()) * (flat.vertex(vertex).x() - flat.vertex(0).x());
    }
    assertThat(agreement).isPositive();
  }
}
