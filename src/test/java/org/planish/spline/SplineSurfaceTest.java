package org.planish.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import org.planish.geometry.Vec3;

class SplineSurfaceTest {
  @Property(tries = 40, seed = "1")
  void aRationalCylinderHasItsRadiusAndItsCurvature(
      @ForAll @DoubleRange(max = 1) double u, @ForAll @DoubleRange(max = 1) double v) {
    SurfacePoint point = TestSplines.quarterCylinder(80, 50).at(u, v);
    assertThat(Math.hypot(point.position().x(), point.position().y())).isCloseTo(80, within(1e-10));
    assertThat(point.curvature().main()).isCloseTo(-1 / 80.0, within(1e-12));
    assertThat(point.curvature().minor()).isCloseTo(0, within(1e-12));
    assertThat(Math.abs(point.curvature().minorDirection().z())).isCloseTo(1, within(1e-12));
  }

  @Property(tries = 40, seed = "2")
  void aSaddleHasTheTextbookCurvatures(
      @ForAll @DoubleRange(max = 200) double x, @ForAll @DoubleRange(max = 100) double y) {
    double a = 0.01;
    SplineSurface saddle =
        TestSplines.following(TestSplines.unevenBasis(), (u, v) -> new Vec3(u, v, a * u * v));
    Curvature curvature = saddle.at(x, y).curvature();
    double slope = 1 + a * a * (x * x + y * y);
    assertThat(curvature.gaussian()).isCloseTo(-a * a / (slope * slope), within(1e-14));
    assertThat(curvature.mean())
        .isCloseTo(-a * a * a * x * y / Math.pow(slope, 1.5), within(1e-12));
  }

  @Property(tries = 40, seed = "3")
  void moreKnotsLeaveTheShapeAsItIs(
      @ForAll @DoubleRange(max = 1) double a, @ForAll @DoubleRange(max = 1) double b) {
    SplineBasis open =
        SplineBasis.of(Knots.of(0, 1, 2, 3, 4.5, 5, 6, 7, 9), Knots.clamped(0, 4, 2, 2, 2));
    SplineSurface unclamped =
        TestSplines.following(open, (u, v) -> new Vec3(u * u, Math.sin(v * u), v));
    for (SplineSurface surface :
        List.of(TestSplines.wavy(), TestSplines.quarterCylinder(80, 50), unclamped)) {
      Knots us = surface.basis().u();
      Knots vs = surface.basis().v();
      SplineSurface finer =
          surface.refined(surface.basis().withSpansUpTo((us.end() - us.start()) / 9));
      double u = us.start() + a * (us.end() - us.start());
      double v = vs.start() + b * (vs.end() - vs.start());
      assertThat(finer.basis().count()).isGreaterThan(surface.basis().count());
      assertThat(finer.position(u, v).distance(surface.position(u, v))).isLessThan(1e-10);
    }
  }

  @Property(tries = 40, seed = "4")
  void aPointOffACylinderProjectsAlongItsRadius(
      @ForAll @DoubleRange(min = 0.1, max = 1.4) double angle) {
    double[] uv = {angle / (Math.PI / 2), 0.45};
    Vec3 target = new Vec3(83 * Math.cos(angle), 83 * Math.sin(angle), 25);
    assertThat(new Projector(TestSplines.quarterCylinder(80, 50)).descend(target, uv, 0, 10))
        .isCloseTo(3, within(1e-8));
  }
}
