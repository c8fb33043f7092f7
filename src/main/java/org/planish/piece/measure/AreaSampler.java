package org.planish.piece.measure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.planish.geometry.Mesh;
import org.planish.support.Parallel;

/** Spreads points evenly over a mesh: one at random in each equal share of its area. */
final class AreaSampler {
  private static final int LEAST_POINTS = 24_000;
  private static final int POINTS_PER_PIECE = 64;
  private static final int GRAIN = 1 << 14;

  private final Mesh mesh;

  /** The area of the triangles up to and with each. */
  private final double[] areaSoFar;

  /** Points as x, y, z triples, and the triangle that each lies in. */
  record Points(double[] xyz, int[] triangles) {}

  AreaSampler(Mesh mesh) {
    this.mesh = mesh;
    areaSoFar = new double[mesh.triangleCount()];
    Parallel.forRanges(areaSoFar.length, GRAIN, this::findAreas);
    for (int triangle = 1; triangle < areaSoFar.length; triangle++) {
      areaSoFar[triangle] += areaSoFar[triangle - 1];
    }
  }

  /** Enough points for the whole's 99th percentile and for each piece's mean. */
  static int countFor(int pieces) {
    return Math.max(LEAST_POINTS, POINTS_PER_PIECE * pieces);
  }

  Mesh mesh() {
    return mesh;
  }

  double area() {
    return areaSoFar[areaSoFar.length - 1];
  }

  Points spread(int count) {
    SplittableRandom random = new SplittableRandom(1);
    Points points = new Points(new double[3 * count], new int[count]);
    for (int i = 0; i < count; i++) {
      int found = Arrays.binarySearch(areaSoFar, (i + random.nextDouble()) / count * area());
      int triangle = Math.min(areaSoFar.length - 1, found < 0 ? -found - 1 : found);
      points.triangles[i] = triangle;
      place(triangle, Math.sqrt(random.nextDouble()), random.nextDouble(), points.xyz, i);
    }
    return points;
  }

  private void place(int triangle, double out, double across, double[] xyz, int index) {
    double[] points = mesh.points();
    int a = 3 * mesh.triangles()[3 * triangle];
    int b = 3 * mesh.triangles()[3 * triangle + 1];
    int c = 3 * mesh.triangles()[3 * triangle + 2];
    for (int axis = 0; axis < 3; axis++) {
      double far = points[b + axis] + across * (points[c + axis] - points[b + axis]);
      xyz[3 * index + axis] = points[a + axis] + out * (far - points[a + axis]);
    }
  }

  private void findAreas(int from, int to) {
    for (int triangle = from; triangle < to; triangle++) {
      areaSoFar[triangle] = mesh.area(triangle);
    }
  }
}
