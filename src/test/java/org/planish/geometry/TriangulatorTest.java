package org.planish.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.planish.spline.Trim;

class TriangulatorTest {
  private static final double[] SQUARE = {0, 0, 10, 0, 10, 10, 0, 10};

  private static double area(Triangulation mesh) {
    double sum = 0;
    double least = Double.POSITIVE_INFINITY;
    for (int t = 0; t < mesh.triangleCount(); t++) {
      Vec2 first = mesh.corner(t, 0);
      double area = mesh.corner(t, 1).minus(first).cross(mesh.corner(t, 2).minus(first)) / 2;
      least = Math.min(least, area);
      sum += area;
    }
    assertThat(least).isPositive();
    return sum;
  }

  private static double widestCircle(Triangulation mesh) {
    double widest = 0;
    int[] t = mesh.triangles();
    for (int i = 0; i < t.length; i += 3) {
      widest =
          Math.max(widest, Triangulator.squaredDiameter(mesh.points(), t[i], t[i + 1], t[i + 2]));
    }
    return Math.sqrt(widest);
  }

  /** A star with spikes, and edges from long to almost none. */
  private static double[] ragged(Random random, int count, double radius, double roughness) {
    double[] angles = random.doubles(count, 0, 2 * Math.PI).sorted().toArray();
    double[] loop = new double[2 * count];
    for (int i = 0; i < count; i++) {
      new Vec2(radius * (1 + roughness * random.nextDouble()), 0).turned(angles[i]).store(loop, i);
    }
    return loop;
  }

  @Test
  void addsNoPointsToAPolygonWithAHole() {
    Triangulation mesh =
        Triangulator.triangulate(List.of(SQUARE, new double[] {2, 2, 2, 5, 5, 5, 5, 2}), List.of());
    assertThat(mesh.vertexCount()).isEqualTo(8);
    assertThat(mesh.triangleCount()).isEqualTo(8);
    assertThat(area(mesh)).isEqualTo(91);
  }

  @Test
  void coversRaggedPolygonsWithSmallTriangles() {
    for (int seed = 0; seed < 40; seed++) {
      Random random = new Random(seed);
      double roughness = Math.pow(0.1, seed % 5);
      double[] outline = ragged(random, 40 + 10 * seed, 100, roughness);
      double[] hole = ragged(random, 30, 20, roughness);
      List<double[]> lines = List.of(ragged(random, 5, 90, 1), ragged(random, 4, 50, 3));
      Triangulation mesh = Triangulator.refine(List.of(outline, hole), lines, (x, y) -> 9, 100_000);
      assertThat(area(mesh))
          .isCloseTo(Trim.signedArea(outline) - Trim.signedArea(hole), withinPercentage(0.01));
      assertThat(widestCircle(mesh)).as("seed %d", seed).isLessThan(9.001);
      assertThat(mesh.triangleCount()).isLessThan(30_000);
    }
  }

  @Test
  void keepsTrianglesOnOneSideOfLinesThatCrossAndOvershoot() {
    List<double[]> lines = List.of(new double[] {3.3, -1, 3.3, 11}, new double[] {0, 0, 10, 10});
    Triangulation mesh = Triangulator.refine(List.of(SQUARE), lines, (x, y) -> 1, 100_000);
    assertThat(area(mesh)).isCloseTo(100, withinPercentage(1e-9));
    for (int t = 0; t < mesh.triangleCount(); t++) {
      for (int i = 0; i < 3; i++) {
        Vec2 a = mesh.corner(t, i);
        Vec2 b = mesh.corner(t, (i + 1) % 3);
        assertThat((a.x() - 3.3) * (b.x() - 3.3)).isGreaterThan(-1e-9);
        assertThat((a.x() - a.y()) * (b.x() - b.y())).isGreaterThan(-1e-9);
      }
    }
  }

  @Test
  void takesRepeatedAndCollinearPointsAndAHoleThatTouches() {
    double[] outline = {0, 0, 0, 0, 2, 0, 4, 0, 4 + 1e-9, 0, 10, 0, 10, 10, 0, 10};
    double[] hole = {5, 0, 4, 2, 6, 2};
    Triangulation mesh = Triangulator.refine(List.of(outline, hole), List.of(), (x, y) -> 2, 9999);
    assertThat(area(mesh)).isCloseTo(98, withinPercentage(1e-6));
  }

  @Test
  void spreadsACappedCountEvenly() {
    Triangulation mesh = Triangulator.refine(List.of(SQUARE), List.of(), (x, y) -> 1e-3, 2000);
    assertThat(mesh.triangleCount()).isBetween(2000, 2001);
    assertThat(widestCircle(mesh)).isLessThan(0.65);
  }

  @Test
  void refusesALoopWithoutExtent() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> Triangulator.triangulate(List.of(new double[6]), List.of()));
  }
}
