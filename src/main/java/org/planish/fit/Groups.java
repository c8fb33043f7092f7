package org.planish.fit;

import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;

/** Numbers from zero up, joined into groups. */
final class Groups {
  private final int[] parent;

  Groups(int count) {
    parent = IntStream.range(0, count).toArray();
  }

  void join(int one, int other) {
    parent[root(one)] = root(other);
  }

  Collection<List<Integer>> members() {
    Map<Integer, List<Integer>> byRoot = new TreeMap<>();
    for (int member = 0; member < parent.length; member++) {
      byRoot.computeIfAbsent(root(member), root -> new ArrayList<>()).add(member);
    }
    return byRoot.values();
  }

  private int root(int member) {
    int at = member;
    while (parent[at] != at) {
      parent[at] = parent[parent[at]];
      at = parent[at];
    }
    return at;
  }
}
