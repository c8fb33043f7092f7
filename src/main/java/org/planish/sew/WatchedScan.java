package org.planish.sew;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;
import org.planish.seam.ScanSurface;

/**
 * Points of the scan beside the vertices that move every way. A sheet can draw back out of a pocket
 * or from a rim and still lie on the scan, which only the distance from the scan's side shows.
 */
final class WatchedScan {
  private static final int SAMPLES = 24_000;

  /** Steps that spread points evenly over a square: the powers of the plastic number's inverse. */
  private static final double[] STRIDES = {0.7548776662, 0.5698402910};

  private final Mesh start;
  private final List<Vec3> points;

  /**
   * The watched point that lies furthest from a triangle, of those to which it is the nearest.
   *
   * @param share of the scan's area that lies about as far from it
   */
  record Furthest(Vec3 point, MeshLocator.Hit hit, double share) {}

  WatchedScan(ScanSurface scan, Mesh start, IntPredicate triangle) {
    this.start = start;
    if (IntStream.range(0, start.triangleCount()).noneMatch(triangle)) {
      points = List.of();
      return;
    }
    MeshLocator locator = MeshLocator.of(start);
    // What lies a whole edge away was left out on purpose.
    points =
        IntStream.range(0, SAMPLES)
            .mapToObj(k -> sample(scan, k))
            .filter(
                point -> {
                  MeshLocator.Hit hit = locator.closest(point);
                  return triangle.test(hit.triangle())
                      && hit.distance() < start.edgeLength(start.longestEdge(hit.triangle()));
                })
            .toList();
  }

  private static Vec3 sample(ScanSurface scan, int k) {
    int triangle = scan.triangleAt((k + 0.5) / SAMPLES);
    Vec3 far =
        scan.mesh()
            .corner(triangle, 1)
            .towards(scan.mesh().corner(triangle, 2), k * STRIDES[0] % 1);
    return scan.mesh().corner(triangle, 0).towards(far, Math.sqrt(k * STRIDES[1] % 1));
  }

  /** By the triangles of the mesh, once it has been moved. */
  Map<Integer, Furthest> from(Supplier<double[]> formed) {
    Map<Integer, Furthest> furthest = new HashMap<>();
    if (points.isEmpty()) {
      return furthest;
    }
    MeshLocator locator = MeshLocator.of(new Mesh(formed.get(), start.triangles()));
    for (Vec3 point : points) {
      MeshLocator.Hit hit = locator.closest(point);
      furthest.merge(hit.triangle(), new Furthest(point, hit, 1.0 / SAMPLES), WatchedScan::further);
    }
    return furthest;
  }

  private static Furthest further(Furthest one, Furthest other) {
    Furthest far = one.hit.distance() >= other.hit.distance() ? one : other;
    Furthest near = far.equals(one) ? other : one;
    double alike = Math.pow(near.hit.distance() / (far.hit.distance() + Double.MIN_NORMAL), 4);
    return new Furthest(far.point, far.hit, far.share + alike * near.share);
  }
}
