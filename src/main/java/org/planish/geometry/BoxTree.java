package org.planish.geometry;

import org.planish.support.Parallel;

/**
 * A perfectly balanced tree of boxes over points or triangles, split at medians. Node 1 is the root
 * and node n has the children 2n and 2n + 1, so a walk needs no stack: its whole state is one long.
 * Boxes are floats, taken from the middle of the data and rounded outwards.
 */
final class BoxTree {
  /** The state of a walk that has no leaf left. */
  static final long DONE = 0;

  private static final int PARALLEL_SIZE = 50_000;
  private static final int AXIS_SAMPLES = 24;

  private final int depth;
  private final int[] order;
  private final float[] boxes;
  private final double originX;
  private final double originY;
  private final double originZ;

  /** The vertex at a corner of an item. */
  @FunctionalInterface
  interface Corners {
    int vertex(int item, int corner);
  }

  BoxTree(double[] xyz, int count, int cornersEach, Corners corners, int leafSize) {
    Vec3 centre = Box.around(xyz).centre();
    originX = centre.x();
    originY = centre.y();
    originZ = centre.z();
    int levels = 0;
    while (((long) leafSize << levels) < count) {
      levels++;
    }
    depth = levels;
    order = new int[count];
    boxes = new float[12 << depth];
    double[] origin = {originX, originY, originZ};
    float[][] keys = new float[3][count];
    for (int item = 0; item < count; item++) {
      order[item] = item;
      for (int corner = 0; corner < cornersEach; corner++) {
        int at = 3 * corners.vertex(item, corner);
        for (int axis = 0; axis < 3; axis++) {
          keys[axis][item] += (float) (xyz[at + axis] - origin[axis]);
        }
      }
    }
    split(1, keys);
    Parallel.forRanges(
        1 << depth,
        8192,
        (from, to) -> {
          for (int leaf = from; leaf < to; leaf++) {
            encloseLeaf(leaf, xyz, origin, cornersEach, corners);
          }
        });
    for (int node = (1 << depth) - 1; node >= 1; node--) {
      for (int k = 0; k < 3; k++) {
        boxes[6 * node + k] = Math.min(boxes[12 * node + k], boxes[12 * node + 6 + k]);
        boxes[6 * node + 3 + k] = Math.max(boxes[12 * node + 3 + k], boxes[12 * node + 9 + k]);
      }
    }
  }

  /** The item in a slot. Each leaf holds a run of slots. */
  int item(int slot) {
    return order[slot];
  }

  int firstSlot(long walk) {
    return slotOfLeaf((int) walk - (1 << depth));
  }

  int endSlot(long walk) {
    return slotOfLeaf((int) walk - (1 << depth) + 1);
  }

  /** Starts a walk over the leaves whose boxes are nearer than a squared distance. */
  long firstLeaf(double x, double y, double z, double squaredReach) {
    return walk(1, 0, true, x - originX, y - originY, z - originZ, squaredReach);
  }

  /** Goes on to the next such leaf. The reach may have shrunk since. */
  long nextLeaf(long walk, double x, double y, double z, double squaredReach) {
    return walk(
        (int) walk,
        (int) (walk >>> 32),
        false,
        x - originX,
        y - originY,
        z - originZ,
        squaredReach);
  }

  /** Bit k of the trail says that the sibling of the node's k-th ancestor is still to be seen. */
  private long walk(
      int start, int startTrail, boolean enter, double x, double y, double z, double reach) {
    int node = start;
    int trail = startTrail;
    boolean inside = enter;
    int firstLeaf = 1 << depth;
    while (true) {
      if (!inside) {
        if (trail == 0) {
          return DONE;
        }
        int up = Integer.numberOfTrailingZeros(trail);
        node = (node >>> up) ^ 1;
        trail = (trail >>> up) ^ 1;
        inside = squaredDistance(node, x, y, z) < reach;
      } else if (node >= firstLeaf) {
        return (long) trail << 32 | node;
      } else {
        double left = squaredDistance(2 * node, x, y, z);
        double right = squaredDistance(2 * node + 1, x, y, z);
        node = 2 * node + (right < left ? 1 : 0);
        trail = trail << 1 | (left < reach && right < reach ? 1 : 0);
        inside = left < reach || right < reach;
      }
    }
  }

  private double squaredDistance(int node, double x, double y, double z) {
    int at = 6 * node;
    double dx = outside(boxes[at] - x, x - boxes[at + 3]);
    double dy = outside(boxes[at + 1] - y, y - boxes[at + 4]);
    double dz = outside(boxes[at + 2] - z, z - boxes[at + 5]);
    return 0.25 * (dx * dx + dy * dy + dz * dz);
  }

  /** Twice whichever is positive, without a branch. */
  private static double outside(double below, double above) {
    return (below + Math.abs(below)) + (above + Math.abs(above));
  }

  private int slotOfLeaf(int leaf) {
    return (int) (((long) order.length * leaf) >>> depth);
  }

  private void split(int node, float[][] keys) {
    int below = depth - (31 - Integer.numberOfLeadingZeros(node));
    if (below == 0) {
      return;
    }
    int leaf = (node << below) - (1 << depth);
    int from = slotOfLeaf(leaf);
    int to = slotOfLeaf(leaf + (1 << below));
    select(keys, widestAxis(keys, from, to), from, to - 1, slotOfLeaf(leaf + (1 << (below - 1))));
    if (to - from > PARALLEL_SIZE) {
      Parallel.forEach(2, child -> split(2 * node + child, keys));
    } else {
      split(2 * node, keys);
      split(2 * node + 1, keys);
    }
  }

  private static int widestAxis(float[][] keys, int from, int to) {
    int samples = Math.min(to - from, AXIS_SAMPLES);
    int widest = 0;
    float widestSpread = -1;
    for (int axis = 0; axis < 3; axis++) {
      float low = Float.MAX_VALUE;
      float high = -Float.MAX_VALUE;
      for (int k = 0; k < samples; k++) {
        // Scattered, because an even stride can fall on one column of a grid.
        float key = keys[axis][from + (samples == to - from ? k : scatter(k, to - from))];
        low = Math.min(low, key);
        high = Math.max(high, key);
      }
      if (high - low > widestSpread) {
        widestSpread = high - low;
        widest = axis;
      }
    }
    return widest;
  }

  private static int scatter(int seed, int range) {
    return (int) ((((seed * 0x9E3779B9L) & 0xFFFFFFFFL) * range) >>> 32);
  }

  /** Hoare's selection: nothing before the rank is larger than anything from it on. */
  private void select(float[][] keys, int axis, int first, int last, int rank) {
    float[] key = keys[axis];
    float[] second = keys[(axis + 1) % 3];
    float[] third = keys[(axis + 2) % 3];
    int low = first;
    int high = last;
    for (int round = 1; low < high; round += 3) {
      int size = high - low + 1;
      float a = key[low + scatter(round, size)];
      float b = key[low + scatter(round + 1, size)];
      float c = key[low + scatter(round + 2, size)];
      float pivot = Math.max(Math.min(a, b), Math.min(Math.max(a, b), c));
      int i = low;
      int j = high;
      while (i <= j) {
        while (key[i] < pivot) {
          i++;
        }
        while (key[j] > pivot) {
          j--;
        }
        if (i <= j) {
          swap(key, i, j);
          swap(second, i, j);
          swap(third, i, j);
          int item = order[i];
          order[i++] = order[j];
          order[j--] = item;
        }
      }
      if (j < rank) {
        low = i;
      }
      if (rank < i) {
        high = j;
      }
    }
  }

  private static void swap(float[] values, int i, int j) {
    float value = values[i];
    values[i] = values[j];
    values[j] = value;
  }

  private void encloseLeaf(
      int leaf, double[] xyz, double[] origin, int cornersEach, Corners corners) {
    int at = 6 * (leaf + (1 << depth));
    int from = slotOfLeaf(leaf);
    int to = slotOfLeaf(leaf + 1);
    for (int axis = 0; axis < 3; axis++) {
      double low = Double.POSITIVE_INFINITY;
      double high = Double.NEGATIVE_INFINITY;
      for (int slot = from; slot < to; slot++) {
        for (int corner = 0; corner < cornersEach; corner++) {
          double value = xyz[3 * corners.vertex(order[slot], corner) + axis];
          low = Math.min(low, value);
          high = Math.max(high, value);
        }
      }
      boxes[at + axis] = Math.nextDown((float) (low - origin[axis]));
      boxes[at + 3 + axis] = Math.nextUp((float) (high - origin[axis]));
    }
  }
}
