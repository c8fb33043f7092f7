package org.planish.geometry;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MeshLocatorTest {
  @Test
  void theClosestPointOfARectangleIsTheQueryClampedToIt() {
    double far = 1e7;
    Mesh mesh = TestMeshes.sheet(23, 9, (u, v) -> new Vec3(far + 5 * u * u, 2 * v, 0));
    MeshLocator locator = MeshLocator.of(mesh);
    Random random = new Random(2);
    for (int i = 0; i < 2000; i++) {
      Vec3 query =
          new Vec3(far + random.nextDouble(-2, 7), random.nextDouble(-2, 4), random.nextGaussian());
      Vec3 clamped =
          new Vec3(
              Math.max(far, Math.min(far + 5, query.x())), Math.max(0, Math.min(2, query.y())), 0);
      MeshLocator.Hit hit = locator.closest(query);
      assertThat(hit.point().distance(clamped)).isLessThan(1e-7);
      assertThat(hit.distance()).isCloseTo(query.distance(clamped), within(1e-9));
      assertThat(Math.min(hit.weight(0), Math.min(hit.weight(1), hit.weight(2)))).isNotNegative();
    }
  }

  @Test
  void theTreeAgreesWithTryingEveryTriangle() {
    Random random = new Random(3);
    Mesh soup = new Mesh(random.doubles(90).toArray(), random.ints(180, 0, 30).toArray());
    MeshLocator locator = MeshLocator.of(soup);
    for (int i = 0; i < 200; i++) {
      Vec3 query = new Vec3(random.nextGaussian(), random.nextGaussian(), random.nextGaussian());
      double least = Double.POSITIVE_INFINITY;
      for (int t = 0; t < soup.triangleCount(); t++) {
        int[] one = Arrays.copyOfRange(soup.triangles(), 3 * t, 3 * t + 3);
        least =
            Math.min(least, MeshLocator.of(new Mesh(soup.points(), one)).closest(query).distance());
      }
      assertThat(locator.closest(query).distance()).isCloseTo(least, within(1e-12));
    }
  }

  @Test
  void aTriangleWithoutAreaIsALine() {
    Mesh line = new Mesh(new double[] {0, 0, 0, 1, 0, 0, 4, 0, 0}, new int[] {0, 1, 2});
    assertThat(MeshLocator.of(line).closest(3, 2, 0).point()).isEqualTo(new Vec3(3, 0, 0));
  }
}
