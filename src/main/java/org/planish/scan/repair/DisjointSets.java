package org.planish.scan.repair;

import java.util.stream.IntStream;

/** Numbers joined into sets, each known by its least member. */
final class DisjointSets {
  private final int[] parent;

  DisjointSets(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  /** Says whether the two were apart. */
  boolean join(int one, int other) {
    int a = least(one);
    int b = least(other);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }

  /** The least member of each number's set. */
  int[] leastOfEach() {
    for (int member = 0; member < parent.length; member++) {
      parent[member] = parent[parent[member]];
    }
    return parent;
  }

  private int least(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
