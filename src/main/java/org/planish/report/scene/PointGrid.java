package org.planish.report.scene;

import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/** Places in space that are taken, in a hashed grid. */
final class PointGrid {
  private static final int BUCKETS = 1024;

  private final double perCell;
  private final DoubleList points = new DoubleList();

  // Each bucket's marks form a list that 0 ends, so marks count from 1.
  private final int[] latest = new int[BUCKETS];
  private final IntList earlier = new IntList();

  /** For questions about no more than this distance. */
  PointGrid(double mostReach) {
    perCell = 1 / (2 * mostReach);
  }

  void add(Vec3 place) {
    int bucket = bucket(cell(place.x(), 0), cell(place.y(), 0), cell(place.z(), 0));
    points.add(place.x());
    points.add(place.y());
    points.add(place.z());
    earlier.add(latest[bucket]);
    latest[bucket] = earlier.size();
  }

  boolean isNear(Vec3 place, double reach) {
    long x = cell(place.x(), 0.5);
    long y = cell(place.y(), 0.5);
    long z = cell(place.z(), 0.5);
    for (int corner = 0; corner < 8; corner++) {
      int bucket = bucket(x + (corner & 1), y + (corner >> 1 & 1), z + (corner >> 2));
      for (int mark = latest[bucket]; mark != 0; mark = earlier.get(mark - 1)) {
        double dx = points.get(3 * mark - 3) - place.x();
        double dy = points.get(3 * mark - 2) - place.y();
        double dz = points.get(3 * mark - 1) - place.z();
        if (dx * dx + dy * dy + dz * dz < reach * reach) {
          return true;
        }
      }
    }
    return false;
  }

  private long cell(double coordinate, double back) {
    double cells = coordinate * perCell - back;
    return (long) cells - (cells < 0 ? 1 : 0);
  }

  private static int bucket(long x, long y, long z) {
    return (int) ((x * 619 + y * 41 + z) & (BUCKETS - 1));
  }
}
