package org.planish.fit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.spline.GridSize;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;
import org.planish.support.InputException;
import org.planish.support.Progress;

class SurfaceFitterTest {
  private static FittedSheet fit(Mesh mesh) {
    return TestFits.fit(mesh, FitOptions.DEFAULT);
  }

  private static int kinks(FittedSheet sheet) {
    return sheet.surface().basis().u().kinks().length + sheet.surface().basis().v().kinks().length;
  }

  @Test
  void averagesNoiseAwayInsteadOfFollowingIt() {
    Shape clean = Shapes.cone(4);
    FittedSheet sheet = fit(clean.noisy(0.3, 1).mesh());
    assertThat(sheet.surface().basis().count()).isLessThan(150);
    assertThat(sheet.trim().holes()).hasSize(1);
    assertThat(kinks(sheet)).isZero();
    assertThat(fit(clean.mesh()).points().feetOn(sheet.surface(), 20).rms()).isLessThan(0.1);
  }

  @Test
  void takesAStripThatIsNarrowerThanItsStandInsTriangles() {
    Shape strip = Shapes.rectangle(5000, 2, 2).posed(1);
    assertThat(fit(strip.mesh()).trim().area()).isCloseTo(10_000, withinPercentage(0.5));
  }

  @Test
  void followsASheetThatIsRolledOverItself() {
    Shape scroll = Shapes.scroll(4).posed(2);
    FittedSheet sheet = fit(scroll.mesh());
    assertThat(sheet.rms()).isLessThan(0.05);
    assertThat(sheet.trim().area()).isCloseTo(scroll.area(), withinPercentage(2));
  }

  @Test
  void spikesDoNotBendIt() {
    double[] points = Shapes.rectangle(200, 100, 2).mesh().points().clone();
    for (int vertex = 17; vertex < points.length / 3; vertex += 211) {
      points[3 * vertex + 2] = 3;
    }
    FittedSheet sheet = fit(new Mesh(points, Shapes.rectangle(200, 100, 2).mesh().triangles()));
    double[] uv =
        Region.of(sheet.trim(), sheet.size())
            .inside(sheet.surface().basis(), Quadrature.middles(3))
            .parameters();
    for (int i = 0; i < uv.length; i += 2) {
      assertThat(Math.abs(sheet.surface().position(uv[i], uv[i + 1]).z())).isLessThan(0.05);
    }
  }

  @Test
  void keepsTheCornersOfTwoTriangles() {
    Mesh mesh =
        new Mesh(
            new double[] {0, 0, 5, 300, 0, 5, 300, 100, 5, 0, 100, 5},
            new int[] {0, 1, 2, 0, 2, 3});
    FittedSheet sheet = fit(mesh);
    assertThat(sheet.trim().outline()).hasSize(8);
    double[] corners = sheet.trim().outline();
    for (int corner = 0; corner < 4; corner++) {
      Vec3 found = sheet.surface().position(corners[2 * corner], corners[2 * corner + 1]);
      assertThat(
              IntStream.range(0, 4)
                  .mapToDouble(i -> found.distance(mesh.vertex(i)))
                  .min()
                  .orElseThrow())
          .isLessThan(1e-3);
    }
  }

  @Test
  void putsAGivenNetsLargerCountAlongTheLongerSide() {
    FitOptions options = FitOptions.DEFAULT.withNet(GridSize.of(7, 13));
    SplineBasis basis =
        SurfaceFitter.fit(Shapes.leather(8).posed(3).mesh(), options, Progress.NONE)
            .surface()
            .basis();
    assertThat(basis.u().count()).isEqualTo(13);
    assertThat(basis.v().count()).isEqualTo(7);
    assertThat(basis.u().end() - basis.u().start())
        .isGreaterThan(basis.v().end() - basis.v().start());
  }

  @Test
  void keepsACreaseAsAFoldUnlessToldNotTo() {
    Mesh mesh = Shapes.folded(3).noisy(0.05, 4).posed(4).mesh();
    assertThat(kinks(fit(mesh))).isEqualTo(1);
    assertThat(kinks(TestFits.fit(mesh, FitOptions.DEFAULT.withoutFolds()))).isZero();
  }

  @Test
  void refusesAStripThatWouldOverlapItselfWhenFlat() {
    Shape spiral =
        Shapes.rectangle(800, 30, 5)
            .moved(
                p ->
                    new Vec3(
                        (100 - p.y()) * Math.cos(p.x() / 100),
                        (100 - p.y()) * Math.sin(p.x() / 100),
                        p.x() / 50));
    assertThatThrownBy(() -> fit(spiral.mesh()))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("overlap");
  }
}
