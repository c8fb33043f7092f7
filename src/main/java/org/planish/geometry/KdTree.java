package org.planish.geometry;

/**
 * Finds the nearest of a fixed set of points, exactly. Every node keeps the box round its own
 * points, which keeps queries quick far from a scanned surface too. Queries allocate nothing and
 * may come from any thread. Which of several equally near points is found is repeatable, but not
 * otherwise promised.
 */
public final class KdTree {
  private static final int LEAF_SIZE = 20;

  private final BoxTree tree;
  private final double[] sorted;

  private KdTree(double[] xyz) {
    int count = xyz.length / 3;
    tree = new BoxTree(xyz, count, 1, (item, corner) -> item, LEAF_SIZE);
    sorted = new double[3 * count];
    for (int slot = 0; slot < count; slot++) {
      System.arraycopy(xyz, 3 * tree.item(slot), sorted, 3 * slot, 3);
    }
  }

  /** A tree over finite x, y, z triples. It keeps a copy of them. */
  public static KdTree of(double[] xyz) {
    return new KdTree(xyz);
  }

  public int size() {
    return sorted.length / 3;
  }

  /** The index of the nearest point; -1 when there is none. */
  public int nearest(Vec3 query) {
    return nearest(query.x(), query.y(), query.z());
  }

  /** The index of the nearest point; -1 when there is none. */
  public int nearest(double x, double y, double z) {
    return nearestWithin(x, y, z, Double.POSITIVE_INFINITY);
  }

  /** The index of the nearest point that is nearer than the reach; -1 when there is none. */
  public int nearestWithin(double x, double y, double z, double reach) {
    double best = reach * reach;
    int bestSlot = -1;
    for (long walk = tree.firstLeaf(x, y, z, best);
        walk != BoxTree.DONE;
        walk = tree.nextLeaf(walk, x, y, z, best)) {
      for (int slot = tree.firstSlot(walk), end = tree.endSlot(walk); slot < end; slot++) {
        double squared = squaredDistance(slot, x, y, z);
        if (squared < best) {
          best = squared;
          bestSlot = slot;
        }
      }
    }
    return bestSlot < 0 ? -1 : tree.item(bestSlot);
  }

  /**
   * Finds as many nearest points as {@code indices} has room for, nearest first.
   *
   * @param squaredDistances receives their squared distances; at least as long as the indices
   * @return how many were found: fewer only when the tree has fewer
   */
  public int nearest(double x, double y, double z, int[] indices, double[] squaredDistances) {
    int wanted = indices.length;
    int found = 0;
    double worst = wanted == 0 ? 0 : Double.POSITIVE_INFINITY;
    for (long walk = tree.firstLeaf(x, y, z, worst);
        walk != BoxTree.DONE;
        walk = tree.nextLeaf(walk, x, y, z, worst)) {
      for (int slot = tree.firstSlot(walk), end = tree.endSlot(walk); slot < end; slot++) {
        double squared = squaredDistance(slot, x, y, z);
        if (squared < worst) {
          int rank = found < wanted ? found++ : wanted - 1;
          for (; rank > 0 && squaredDistances[rank - 1] > squared; rank--) {
            squaredDistances[rank] = squaredDistances[rank - 1];
            indices[rank] = indices[rank - 1];
          }
          squaredDistances[rank] = squared;
          indices[rank] = slot;
          if (found == wanted) {
            worst = squaredDistances[wanted - 1];
          }
        }
      }
    }
    for (int rank = 0; rank < found; rank++) {
      indices[rank] = tree.item(indices[rank]);
    }
    return found;
  }

  private double squaredDistance(int slot, double x, double y, double z) {
    double dx = sorted[3 * slot] - x;
    double dy = sorted[3 * slot + 1] - y;
    double dz = sorted[3 * slot + 2] - z;
    return dx * dx + dy * dy + dz * dz;
  }
}
