package org.planish.piece.measure;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.planish.geometry.MeshLocator.Hit;
import org.planish.geometry.Vec3;
import org.planish.support.Cancellation;
import org.planish.support.Parallel;

/**
 * For every point of a scan, its foot on a result. The foot of a point that is unusually far away
 * is the nearest one. That of any other lies straight under it, and is the nearest unless the
 * result has two layers closer together than {@link #usual}.
 */
final class ScanProjection {
  private static final int PROBES = 2000;
  private static final int SWEEPS = 8;

  final JoinedPieces result;
  final double[] points;

  /** The distance that 19 points in 20 keep. */
  final double usual;

  private final int[] triangles;
  private final float[] weights;
  private final float[] distances;

  ScanProjection(JoinedPieces result, double[] points) {
    this.result = result;
    this.points = points;
    int count = points.length / 3;
    SplittableRandom random = new SplittableRandom(1);
    double[] probes = new double[PROBES];
    Arrays.setAll(probes, i -> result.locator.closest(point(random.nextInt(count))).distance());
    Arrays.sort(probes);
    usual = probes[PROBES * 19 / 20];
    triangles = new int[count];
    weights = new float[2 * count];
    distances = new float[count];
    Parallel.forRanges(count, count / SWEEPS + 1, this::project);
  }

  int count() {
    return triangles.length;
  }

  Vec3 point(int index) {
    return Vec3.at(points, index);
  }

  double distance(int index) {
    return distances[index];
  }

  /** The result's triangle that holds the foot. */
  int triangle(int index) {
    return triangles[index];
  }

  Spot foot(int index) {
    return result.spot(
        triangles[index], weights[2 * index], weights[2 * index + 1], distances[index]);
  }

  /** The foot's x (0) or y (1) in its piece's pattern. */
  double flat(int index, int axis) {
    int[] corners = result.mesh.triangles();
    int at = 3 * triangles[index];
    double first = result.flat[2 * corners[at] + axis];
    return first
        + weights[2 * index] * (result.flat[2 * corners[at + 1] + axis] - first)
        + weights[2 * index + 1] * (result.flat[2 * corners[at + 2] + axis] - first);
  }

  private void project(int from, int to) {
    NearnessBound bound = new NearnessBound(result.nearness);
    for (int i = from; i < to; i++) {
      double distance = bound.distance(points[3 * i], points[3 * i + 1], points[3 * i + 2]);
      if (distance <= 2 * usual && bound.isOverTriangle()) {
        store(i, bound.triangle(), bound.second(), bound.third(), distance);
      } else {
        Cancellation.check();
        Hit hit = result.locator.closest(point(i));
        bound.learn(hit.triangle());
        store(i, hit.triangle(), hit.weight1(), hit.weight2(), hit.distance());
      }
    }
  }

  private void store(int index, int triangle, double second, double third, double distance) {
    triangles[index] = triangle;
    weights[2 * index] = (float) second;
    weights[2 * index + 1] = (float) third;
    distances[index] = (float) distance;
  }
}
