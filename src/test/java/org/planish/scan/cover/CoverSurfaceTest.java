package org.planish.scan.cover;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.Shapes;
import org.planish.support.IntList;

class CoverSurfaceTest {
  private static final double RADIUS = Shapes.CAP_RADIUS;

  /** A closed sphere, from an octahedron with 24 edges along each of its own. */
  private static Mesh sphere() {
    int n = 24;
    Map<List<Integer>, Integer> numbers = new LinkedHashMap<>();
    IntList corners = new IntList();
    for (int octant = 0; octant < 8; octant++) {
      int x = 1 - 2 * (octant & 1);
      int y = 1 - (octant & 2);
      int z = 1 - (octant & 4) / 2;
      for (int cell = 0; cell < 2 * n * n; cell++) {
        int i = cell / 2 / n;
        int j = cell / 2 % n;
        int up = cell % 2;
        int[][] at = {{i + up, j + up}, {i + 1 - up, j + up}, {i + up, j + 1 - up}};
        for (int k = 0; k < 3 && i + j + up < n; k++) {
          int[] p = at[x * y * z > 0 ? k : 2 - k];
          List<Integer> key = List.of(x * p[0], y * p[1], z * (n - p[0] - p[1]));
          corners.add(numbers.computeIfAbsent(key, unseen -> numbers.size()));
        }
      }
    }
    double[] points = new double[3 * numbers.size()];
    numbers.forEach(
        (p, i) -> new Vec3(p.get(0), p.get(1), p.get(2)).unit().times(RADIUS).store(points, i));
    return new Mesh(points, corners.toArray());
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
    assertThat(parallel.pinch(0, place -> true)).isEmpty();
    Vec3 point = new Vec3(0.3, 0.1, 1).unit().times(RADIUS);
    assertThat(parallel.inverse().apply(parallel.carrier().apply(point)).distance(point))
        .isLessThan(0.01);
  }

  @ParameterizedTest
  @ValueSource(doubles = {5, -5})
  void bothSidesOfACreaseTakeAnOffset(double offset) {
    assertThat(
            new ParallelSurface(Shapes.folded(4).noisy(0.05, 1).mesh(), offset)
                .pinch(0.05, place -> true))
        .isEmpty();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1.1, 3})
  void anOffsetPastTheMiddleOfAHollowPinches(double radii) {
    assertThat(new ParallelSurface(Shapes.cap(12).mesh(), -radii * RADIUS).pinch(0, place -> true))
        .isPresent();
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
      assertThat(point.length()).isCloseTo(RADIUS, within(Math.abs(point.x()) < 50 ? 0.6 : 0.3));
    }
  }
}
