package org.planish.scan.cloud;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import org.planish.geometry.KdTree;
import org.planish.geometry.Vec3;
import org.planish.support.Cancellation;
import org.planish.support.DoubleList;
import org.planish.support.IntList;
import org.planish.support.Parallel;

/** Thins a cloud to sites that keep a distance, each the mean of the points nearest to it. */
final class Sites {
  private static final int BUCKETS = 1 << 19;

  private final double[] cloud;
  private final double widest;
  private final DoubleList seeds = new DoubleList();
  private final int[] firstInBucket = new int[BUCKETS];
  private final IntList nextInBucket = new IntList();

  private Sites(double[] cloud, double widest) {
    this.cloud = cloud;
    this.widest = widest;
    Arrays.fill(firstInBucket, -1);
  }

  /**
   * The sites' x, y and z.
   *
   * @param apartAt the distance to keep at a point, which is never more than the widest
   */
  static double[] of(double[] cloud, double widest, ToDoubleFunction<Vec3> apartAt) {
    Sites sites = new Sites(cloud, widest);
    for (int point = 0; point < cloud.length / 3; point++) {
      if (point % 65_536 == 0) {
        Cancellation.check();
      }
      sites.offer(Vec3.at(cloud, point), apartAt.applyAsDouble(Vec3.at(cloud, point)));
    }
    return sites.means();
  }

  /** The nearest site to each point. */
  static int[] owners(double[] sites, double[] cloud) {
    KdTree tree = KdTree.of(sites);
    int[] owners = new int[cloud.length / 3];
    Parallel.forRanges(
        owners.length,
        8192,
        (from, to) -> {
          for (int i = from; i < to; i++) {
            owners[i] = tree.nearest(cloud[3 * i], cloud[3 * i + 1], cloud[3 * i + 2]);
          }
        });
    return owners;
  }

  /** Cells are twice the distance wide, so eight of them hold all that is near. */
  private void offer(Vec3 point, double apart) {
    Vec3 cell = point.times(0.5 / widest);
    for (int i = 0; i < 8; i++) {
      int bucket =
          bucket(beside(cell.x(), i & 1), beside(cell.y(), i & 2), beside(cell.z(), i & 4));
      for (int seed = firstInBucket[bucket]; seed >= 0; seed = nextInBucket.get(seed)) {
        double x = seeds.get(3 * seed) - point.x();
        double y = seeds.get(3 * seed + 1) - point.y();
        double z = seeds.get(3 * seed + 2) - point.z();
        if (x * x + y * y + z * z < apart * apart) {
          return;
        }
      }
    }
    int bucket = bucket(beside(cell.x(), 0), beside(cell.y(), 0), beside(cell.z(), 0));
    nextInBucket.add(firstInBucket[bucket]);
    firstInBucket[bucket] = seeds.size() / 3;
    seeds.add(point.x(), point.y(), point.z());
  }

  /** The cell's number, or with any step that of its nearer neighbour. */
  private static long beside(double coordinate, int step) {
    double cell = Math.floor(coordinate);
    return (long) cell + (step == 0 ? 0 : coordinate - cell < 0.5 ? -1 : 1);
  }

  private static int bucket(long x, long y, long z) {
    long hash = x * 0x9e3779b97f4a7c15L + y * 0xc2b2ae3d27d4eb4fL + z * 0x165667b19e3779f9L;
    return (int) (hash >>> 40) & (BUCKETS - 1);
  }

  private double[] means() {
    double[] sites = seeds.drain();
    if (sites.length == cloud.length) {
      return sites;
    }
    int[] owners = owners(sites, cloud);
    double[] offsets = new double[sites.length];
    int[] counts = new int[sites.length / 3];
    for (int point = 0; point < owners.length; point++) {
      counts[owners[point]]++;
      for (int axis = 0; axis < 3; axis++) {
        int at = 3 * owners[point] + axis;
        offsets[at] += cloud[3 * point + axis] - sites[at];
      }
    }
    Arrays.setAll(sites, at -> sites[at] + offsets[at] / Math.max(1, counts[at / 3]));
    return sites;
  }
}
