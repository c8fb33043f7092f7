package org.planish.scan.read;

import org.planish.support.DoubleList;

/** Gives equal corners one vertex as they are read: STL repeats each about six times. */
public final class SharedCorners {
  private final DoubleList points;

  /** Open addressing; each slot holds a vertex number plus one. */
  private int[] slots = new int[1 << 10];

  /** Adds each new vertex to the list, which must start empty. */
  public SharedCorners(DoubleList points) {
    this.points = points;
  }

  public int vertexAt(double x, double y, double z) {
    int slot = firstSlot(x, y, z);
    for (; slots[slot] != 0; slot = (slot + 1) & (slots.length - 1)) {
      int at = 3 * (slots[slot] - 1);
      if (same(points.get(at), x) && same(points.get(at + 1), y) && same(points.get(at + 2), z)) {
        return slots[slot] - 1;
      }
    }
    points.add(x, y, z);
    int count = points.size() / 3;
    slots[slot] = count;
    if (2 * count > slots.length) {
      grow(count);
    }
    return count - 1;
  }

  private static boolean same(double a, double b) {
    return a == b || (Double.isNaN(a) && Double.isNaN(b));
  }

  private void grow(int count) {
    slots = new int[2 * slots.length];
    for (int vertex = 0; vertex < count; vertex++) {
      int at = 3 * vertex;
      int slot = firstSlot(points.get(at), points.get(at + 1), points.get(at + 2));
      while (slots[slot] != 0) {
        slot = (slot + 1) & (slots.length - 1);
      }
      slots[slot] = vertex + 1;
    }
  }

  private int firstSlot(double x, double y, double z) {
    return (int) (mix(mix(mix(0, x), y), z) >>> 32) & (slots.length - 1);
  }

  private static long mix(long hash, double value) {
    // Adding zero makes -0.0 and 0.0 the same.
    long bits = hash ^ Double.doubleToLongBits(value + 0.0);
    return (bits ^ (bits >>> 29)) * 0x9e3779b97f4a7c15L;
  }
}
