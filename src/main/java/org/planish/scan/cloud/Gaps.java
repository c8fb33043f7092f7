package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Loop;
import org.planish.support.DoubleList;
import org.planish.support.Parallel;

/**
 * Finds where a mesh spans a place that has no points, at the cloud's own fineness. The mesh is
 * made from far fewer points than a dense cloud has, and by itself would miss its small holes.
 */
final class Gaps {
  private static final int MOST_POINTS = 4_000_000;

  /**
   * A gap's middle is this many times farther from any point than 95% of the surface is. Among a
   * million points strewn at random, chance leaves such a gap about once in thirty clouds.
   */
  private static final double BEYOND_CHANCE = 2.4;

  /**
   * Where points are sparser than elsewhere, it must also be this many of their spacings from any.
   */
  private static final double LOCAL_SPACINGS = 1.9;

  private static final int NEIGHBOURS = 64;

  private final double[] points;
  private final KdTree tree;
  private final double radius;
  private final double[] middles;

  Gaps(double[] cloud, Mesh mesh) {
    points = Sampling.some(cloud, MOST_POINTS);
    tree = KdTree.of(points);
    // About one probe for every six points leaves no room for a gap between probes.
    int rows =
        (int) Math.max(1, Math.round(Math.sqrt(points.length / 18.0 / mesh.triangleCount())));
    int each = rows * rows;
    double[] distances = new double[each * mesh.triangleCount()];
    Parallel.forRanges(
        distances.length,
        8192,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            distances[i] =
                distance(probe(mesh, i / each, i % each, rows), mesh.areaVector(i / each).unit());
          }
        });
    double[] sorted = distances.clone();
    Arrays.sort(sorted);
    radius = BEYOND_CHANCE * sorted[(int) (0.95 * sorted.length)];
    DoubleList found = new DoubleList();
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] > radius) {
        Vec3 at = probe(mesh, i / each, i % each, rows);
        if (isAt(at, mesh.areaVector(i / each).unit())) {
          found.add(at.x(), at.y(), at.z());
        }
      }
    }
    middles = found.drain();
  }

  /** The x, y and z of places in the gaps that the mesh spans. */
  double[] spanned() {
    return middles;
  }

  /** How far such a place is from any point, at least. */
  double radius() {
    return radius;
  }

  /** Whether points are lacking anywhere in a hole of the mesh. */
  boolean isIn(Loop hole) {
    Vec3 normal = hole.areaVector().unit();
    return isAt(hole.centre(), normal)
        || IntStream.range(0, hole.size())
            .anyMatch(
                i -> isAt(hole.point(i).plus(hole.point(i + hole.size() / 3)).times(0.5), normal));
  }

  private boolean isAt(Vec3 place, Vec3 normal) {
    double distance = distance(place, normal);
    if (!(distance > radius)) {
      return false;
    }
    double[] squared = new double[NEIGHBOURS];
    int[] near = new int[NEIGHBOURS];
    int found = tree.nearest(place.x(), place.y(), place.z(), near, squared);
    // A tip or a rib that stands over the place covers it too.
    for (int i = 1; i < found && squared[i] < 9 * squared[0]; i++) {
      distance = Math.min(distance, Vec3.at(points, near[i]).minus(place).cross(normal).length());
    }
    return distance > radius
        && distance
            > LOCAL_SPACINGS * Math.sqrt(Math.PI * (squared[found - 1] - squared[0]) / found);
  }

  /** Along the surface only, because a triangle that cuts a corner is off the points too. */
  private double distance(Vec3 place, Vec3 normal) {
    return Vec3.at(points, tree.nearest(place)).minus(place).cross(normal).length();
  }

  /** The middle of one of the equal parts of a triangle that is split into so many rows. */
  private static Vec3 probe(Mesh mesh, int triangle, int part, int rows) {
    int row = part / rows;
    double s = (row + 1.0 / 3) / rows;
    double t = (part % rows + 1.0 / 3) / rows;
    boolean beyond = s + t > 1;
    Vec3 first = mesh.corner(triangle, 0);
    return first
        .plus(mesh.corner(triangle, 1).minus(first).times(beyond ? 1 - s : s))
        .plus(mesh.corner(triangle, 2).minus(first).times(beyond ? 1 - t : t));
  }
}
