package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.HeightPatch;
import org.planish.scan.repair.Noise;
import org.planish.scan.repair.Plane;

/**
 * The widest plane in a scan, found by random sample consensus. It may bow a little, because depth
 * cameras see flat tables so.
 */
public final class TableTop {
  private static final int SAMPLES = 3000;
  private static final int TRIALS = 150;
  private static final double LEAST_SHARE = 0.1;

  /** Points count for a plane within this share of the scan's median radius. */
  private static final double NEAR = 0.015;

  private final HeightPatch surface;
  private final double side;
  private final double noise;
  private final double share;

  private TableTop(double[] points, int[] first, double near) {
    int[] on = first;
    HeightPatch patch = new HeightPatch(points, on, on.length, HeightPatch.FLAT);
    double scatter = near;
    for (int round = 0; round < 6; round++) {
      HeightPatch last = patch;
      double[] misses =
          Arrays.stream(on).mapToDouble(i -> Math.abs(last.above(Vec3.at(points, i)))).toArray();
      scatter = Math.min(near, Math.max(1e-3 * near, 1.5 * Noise.median(misses)));
      double limit = 2.5 * scatter;
      on = where(points, point -> Math.abs(last.above(point)) <= limit);
      if (on.length < 2 * HeightPatch.CUBIC) {
        break;
      }
      patch = new HeightPatch(points, on, on.length, HeightPatch.QUADRATIC);
    }
    surface = patch;
    noise = scatter;
    share = 3.0 * on.length / points.length;
    int above = where(points, point -> surface.above(point) > 4 * noise).length;
    int below = where(points, point -> surface.above(point) < -4 * noise).length;
    side = above >= below ? 1 : -1;
  }

  /** The table under the points, or null when no plane holds a fair share of them. */
  public static @Nullable TableTop under(double[] cloud) {
    double[] points = Sampling.some(cloud, SAMPLES);
    int[] all = IntStream.range(0, points.length / 3).toArray();
    if (all.length < CloudMesher.LEAST_POINTS) {
      return null;
    }
    double near = NEAR * radius(points, all);
    int[] first = fullestPlane(points, all, near);
    int[] rest = Arrays.stream(all).filter(i -> Arrays.binarySearch(first, i) < 0).toArray();
    int[] second = fullestPlane(points, rest, near);
    // A flat object may have more points than the table round it, but never spreads as far.
    boolean wider =
        second.length > LEAST_SHARE * all.length
            && radius(points, second) > 1.2 * radius(points, first);
    int[] on = wider ? second : first;
    if (on.length < Math.max(LEAST_SHARE * all.length, HeightPatch.CUBIC)) {
      return null;
    }
    TableTop table = new TableTop(points, on, near);
    Plane plane = table.surface.plane();
    int[] bowed =
        where(
            points,
            p ->
                Math.abs(table.height(p)) < 3 * table.noise
                    && Math.abs(plane.height(p)) > 3 * near);
    return bowed.length > 0.02 * all.length || table.share < LEAST_SHARE ? null : table;
  }

  /** The table's mean plane, facing the object. */
  public Plane plane() {
    return side > 0 ? surface.plane() : surface.plane().reversed();
  }

  /** The share of all points that lie on it. */
  public double share() {
    return share;
  }

  double noise() {
    return noise;
  }

  double height(Vec3 point) {
    return side * surface.above(point);
  }

  private static int[] fullestPlane(double[] points, int[] among, double near) {
    SplittableRandom random = new SplittableRandom(1);
    int[] best = new int[0];
    int[] on = new int[among.length];
    for (int trial = 0; trial < TRIALS && among.length > 2; trial++) {
      Vec3 a = Vec3.at(points, among[random.nextInt(among.length)]);
      Vec3 b = Vec3.at(points, among[random.nextInt(among.length)]);
      Vec3 c = Vec3.at(points, among[random.nextInt(among.length)]);
      Vec3 normal = b.minus(a).cross(c.minus(a)).unit();
      int count = 0;
      for (int i : among) {
        double height =
            (points[3 * i] - a.x()) * normal.x()
                + (points[3 * i + 1] - a.y()) * normal.y()
                + (points[3 * i + 2] - a.z()) * normal.z();
        on[count] = i;
        count += Math.abs(height) <= near ? 1 : 0;
      }
      best = count > best.length && normal.length() > 0 ? Arrays.copyOf(on, count) : best;
    }
    return best;
  }

  /** The median distance from the centre. */
  private static double radius(double[] points, int[] indices) {
    Vec3 centre = Plane.through(points, indices, indices.length).point();
    return Noise.median(
        Arrays.stream(indices).mapToDouble(i -> Vec3.at(points, i).distance(centre)).toArray());
  }

  private static int[] where(double[] points, Predicate<Vec3> test) {
    return IntStream.range(0, points.length / 3)
        .filter(i -> test.test(Vec3.at(points, i)))
        .toArray();
  }
}
