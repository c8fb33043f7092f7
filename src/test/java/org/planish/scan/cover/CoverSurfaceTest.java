package org.planish.scan.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.Shapes;

class CoverSurfaceTest {
  private static final double RADIUS = Shapes.CAP_RADIUS;

  /** The cap, closed down to its far pole. Its border is a ring too small to matter. */
  private static Mesh sphere() {
    double opening = Math.PI - 0.01;
    return Shapes.cap(3)
        .moved(
            p -> {
              double polar = p.angleTo(new Vec3(0, 0, 1)) / Shapes.CAP_OPENING * opening;
              Vec3 out = new Vec3(p.x(), p.y(), 0).unit().times(Math.sin(polar));
              return out.plus(new Vec3(0, 0, Math.cos(polar))).times(RADIUS);
            })
        .mesh();
  }

  @ParameterizedTest
  @ValueSource(doubles = {10, -10})
  void anOffsetSphereHasTheRadiusAndAreaOfTheOtherSphere(double offset) {
    ParallelSurface parallel = new ParallelSurface(sphere(), offset);
    Mesh moved = parallel.mesh();
    assertThat(moved.area())
        .isCloseTo(4 * Math.PI * Math.pow(RADIUS + offset, 2), withinPercentage(0.15));
    assertThat(IntStream.range(0, moved.vertexCount()).mapToDouble(v -> moved.vertex(v).length()))
        .allSatisfy(radius -> assertThat(radius).isCloseTo(RADIUS + offset, within(0.02)));
    assertThat(parallel.pinch(0)).isEmpty();
    Vec3 point = new Vec3(0.3, 0.1, 1).unit().times(RADIUS);
    assertThat(parallel.inverse().apply(parallel.carrier().apply(point)).distance(point))
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, -5})
  void bothSidesOfACreaseTakeAnOffset(double offset) {
    assertThat(new ParallelSurface(Shapes.folded(4).noisy(0.05, 1).mesh(), offset).pinch(0.05))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 3})
  void anOffsetPastTheMiddleOfAHollowPinches(double radii) {
    assertThat(new ParallelSurface(Shapes.cap(12).mesh(), -radii * RADIUS).pinch(0)).isPresent();
  }

  @Test
  void aLaceIsSmoothedAwayAndTheSphereUnderItStays() {
    Mesh laced =
        Shapes.cap(2.5)
            .moved(p -> p.times(1 + (Math.abs(p.x()) < 3 && Math.abs(p.y()) < 60 ? 3 / RADIUS : 0)))
            .mesh();
    Mesh smooth = DetailSmoothing.of(laced, 15);
    for (int vertex = 0; vertex < smooth.vertexCount(); vertex++) {
      Vec3 point = smooth.vertex(vertex);
      assertThat(point.length()).isCloseTo(RADIUS, within(Math.abs(point.x()) < 50 ? 0.6 : 0.2));
    }
  }
}
