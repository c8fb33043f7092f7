package org.planish.support;

import java.util.Collection;
import java.util.List;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Numbers joined into sets, each known by its least member. */
public final class DisjointSets {
  private final int[] parent;

  public DisjointSets(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  /** Says whether the two were apart. */
  public boolean join(int one, int other) {
    int a = least(one);
    int b = least(other);
    parent[Math.max(a, b)] = Math.min(a, b);
    return a != b;
  }

  /** The least member of each number's set. */
  public int[] leastOfEach() {
    for (int member = 0; member < parent.length; member++) {
      parent[member] = parent[parent[member]];
    }
    return parent;
  }

  /** The members of each set, in the order of their least. */
  public Collection<List<Integer>> sets() {
    return IntStream.range(0, parent.length)
        .boxed()
        .collect(Collectors.groupingBy(this::least, TreeMap::new, Collectors.toList()))
        .values();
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
