package org.planish.develop;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.piece.History;
import org.planish.piece.Result;
import org.planish.piece.SplineForm;
import org.planish.scan.simulate.Shapes;
import org.planish.spline.GridSize;
import org.planish.spline.SplineSurface;
import org.planish.spline.TestSplines;
import org.planish.spline.Trim;
import org.planish.support.Progress;

class GaussImageThinningTest {
  private static final Mesh LEATHER = Shapes.leather(6).mesh();

  private static DevelopOptions papers(int iterations, Holds holds) {
    Thinning thinning =
        new Thinning(GridSize.of(30, 60), 5, 2, OptionalDouble.empty(), 1, 1e-8, 0, 1, 0.3, false);
    return new DevelopOptions(
        Method.GAUSS_IMAGE,
        Material.withStrain(Double.POSITIVE_INFINITY),
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        OptionalInt.of(iterations),
        thinning,
        holds,
        DevelopOptions.Flattening.DEFAULT);
  }

  private static FittedSheet onPapersNet(Mesh mesh) {
    return SurfaceFitter.fit(mesh, FitOptions.DEFAULT.withNet(GridSize.of(7, 13)), Progress.NONE);
  }

  private static double furthestMove(SplineSurface from, SplineSurface to, double[] uv) {
    double furthest = 0;
    for (int i = 0; i < uv.length; i += 2) {
      furthest =
          Math.max(
              furthest, from.position(uv[i], uv[i + 1]).distance(to.position(uv[i], uv[i + 1])));
    }
    return furthest;
  }

  @Test
  void thePapersSetUpLowersTheEnergyAHundredfold() {
    History history =
        Developer.shape(onPapersNet(LEATHER), papers(60, Holds.NONE), Progress.NONE).history();
    List<History.Iteration> steps = history.iterations();
    assertThat(steps.get(steps.size() - 1).energies()[0])
        .isLessThan(steps.get(0).energies()[0] / 100);
    assertThat(history.snapshots()).extracting(History.Snapshot::iteration).contains(0, 5, 15);
  }

  @Test
  void onAFourSidedSheetItHasThePapersCounts() {
    History history =
        Developer.shape(onPapersNet(Shapes.saddle(10).mesh()), papers(1, Holds.NONE), Progress.NONE)
            .history();
    assertThat(history.facts())
        .contains(
            new History.Fact("control points", 91),
            new History.Fact("patches", 200),
            new History.Fact("variables", 1073));
  }

  @Test
  void exactBicubicDevelopablesStayPut() {
    SplineSurface cylinder =
        TestSplines.following(
            TestSplines.unevenBasis(), (u, v) -> new Vec3(u, v, 30 * Math.sin(u / 50)));
    SplineSurface round = TestSplines.quarterCylinder(80, 50);
    double[] towardsApex = round.points().clone();
    for (int point = 0; point < 16; point++) {
      Vec3 at = Vec3.at(towardsApex, point);
      new Vec3(at.x() * (1 - at.z() / 120), at.y() * (1 - at.z() / 120), at.z())
          .store(towardsApex, point);
    }
    for (SplineSurface surface :
        List.of(cylinder, round, new SplineSurface(round.basis(), towardsApex))) {
      FittedSheet sheet = SurfaceFitter.adopt(surface, Trim.whole(surface.basis()));
      Result made = Developer.develop(sheet, papers(10, Holds.NONE), Progress.NONE);
      SplineSurface after = ((SplineForm) made.pieces().get(0).form()).surface();
      assertThat(after.basis()).isEqualTo(sheet.surface().basis());
      assertThat(furthestMove(sheet.surface(), after, sheet.points().parameters()))
          .isLessThan(0.01);
    }
  }

  @Test
  void fixedPointsAndHeldEdgesStay() {
    FittedSheet sheet = onPapersNet(LEATHER);
    Holds point = new Holds(List.of(new Holds.ControlPoint(6, 3)), Set.of());
    SplineSurface pinned = Developer.shape(sheet, papers(10, point), Progress.NONE).surface();
    assertThat(pinned.controlPoint(6, 3)).isEqualTo(sheet.surface().controlPoint(6, 3));
    assertThat(furthestMove(sheet.surface(), pinned, sheet.trim().outline())).isGreaterThan(1);
    Holds edges = new Holds(List.of(), Set.of(Holds.Side.values()));
    SplineSurface held = Developer.shape(sheet, papers(10, edges), Progress.NONE).surface();
    assertThat(furthestMove(sheet.surface(), held, sheet.trim().outline())).isLessThan(0.05);
  }

  @Test
  void findsTheWeightThatJustMeetsALimit() {
    Made made = Made.of(LEATHER, DevelopOptions.of(Method.GAUSS_IMAGE, Material.withStrain(0.003)));
    assertThat(made.worstStrain()).isBetween(0.0022, 0.003);
  }
}
