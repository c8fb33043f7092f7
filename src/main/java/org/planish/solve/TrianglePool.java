package org.planish.solve;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.Map;

/** Lends dense triangles, so that repeated factorisations allocate nothing and stay in cache. */
final class TrianglePool {
  private final Map<Integer, Deque<double[][]>> free = new HashMap<>();

  /** A triangle of at least the size, with any content. */
  synchronized double[][] take(int size) {
    int grain = Math.max(8, Integer.highestOneBit(size) / 4);
    int rounded = (size + grain - 1) / grain * grain;
    Deque<double[][]> shelf = free.get(rounded);
    return shelf == null || shelf.isEmpty() ? DenseKernels.triangle(rounded) : shelf.pop();
  }

  synchronized void giveBack(double[][] triangle) {
    free.computeIfAbsent(triangle.length, size -> new ArrayDeque<>()).push(triangle);
  }
}
