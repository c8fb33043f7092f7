package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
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

  /** Points strewn at random leave a gap that counts in about one cloud of this many. */
  private static final double ODDS = 40;

  /** The middle of a gap is sought in so many directions, and with so many ever shorter steps. */
  private static final int DIRECTIONS = 6;

  private static final int STEPS = 8;

  /**
   * Where points are sparser than elsewhere, a gap must also be this many of their spacings from
   * any.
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
    // With about one probe for every six points, one falls near the middle of any gap.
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
    // A circle that should hold x points is empty with a chance of exp(-x): 5% at x = 3. There are
    // two largest circles for each point, and at the x of about 20 that matters each has 20 such
    // chances.
    radius =
        sorted[(int) (0.95 * sorted.length)]
            * Math.sqrt(Math.log(ODDS * 40 * points.length / 3) / 3);
    DoubleList found = new DoubleList();
    for (int i = 0; i < distances.length; i++) {
      if (distances[i] > radius / 2) {
        Vec3 normal = mesh.areaVector(i / each).unit();
        Vec3 at = emptiestNear(probe(mesh, i / each, i % each, rows), normal);
        if (isAt(at, normal)) {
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
    return isAt(emptiestNear(hole.centre(), normal), normal)
        || IntStream.range(0, hole.size())
            .anyMatch(
                i -> isAt(hole.point(i).plus(hole.point(i + hole.size() / 3)).times(0.5), normal));
  }

  /** Walks away from the points, though no farther than is needed to tell a gap. */
  private Vec3 emptiestNear(Vec3 start, Vec3 normal) {
    Vec3 across = normal.perpendicular();
    Vec3 best = start;
    double most = distance(start, normal);
    double length = radius / 3;
    for (int step = 0; step < STEPS && most < 2 * radius; step++, length *= 0.7) {
      Vec3 from = best;
      for (int k = 0; k < DIRECTIONS; k++) {
        Vec2 way = new Vec2(length, 0).turned((2 * k + step) * Math.PI / DIRECTIONS);
        Vec3 tried = from.plus(across.times(way.x())).plus(normal.cross(across).times(way.y()));
        double distance = distance(tried, normal);
        best = distance > most ? tried : best;
        most = Math.max(most, distance);
      }
    }
    return best;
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
