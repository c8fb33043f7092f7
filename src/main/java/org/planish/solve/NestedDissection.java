package org.planish.solve;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;

/**
 * Orders a graph for little fill (George 1973): a small separator goes last, and the two sides are
 * ordered in the same way. Separators are sought along sweeps through a part: the given order,
 * which cuts nets straight, and breadth-first searches from its two far ends.
 */
final class NestedDissection {
  private static final int LEAF_NODES = 8;

  private final CouplingGraph graph;
  private final int[] order;
  private final Deque<int[]> parts = new ArrayDeque<>();

  /** Each node's place in the sweep at hand; -1 outside the part being cut. */
  private final int[] rank;

  private int[] bestSweep = new int[0];
  private int bestPrefix;
  private double bestCost;

  private NestedDissection(CouplingGraph graph) {
    this.graph = graph;
    order = new int[graph.size()];
    rank = new int[graph.size()];
    Arrays.fill(rank, -1);
  }

  /** The nodes in the order of elimination. */
  static int[] of(CouplingGraph graph) {
    return new NestedDissection(graph).run();
  }

  private int[] run() {
    // A node that touches nearly all others would hide every separator from the searches.
    double crowded = Math.max(200, 10 * Math.sqrt(order.length));
    int ordinary = 0;
    int last = order.length;
    for (int node = 0; node < order.length; node++) {
      order[graph.neighbours()[node].length > crowded ? --last : ordinary++] = node;
    }
    parts.push(new int[] {0, ordinary});
    while (!parts.isEmpty()) {
      int[] part = parts.pop();
      if (part[1] - part[0] <= LEAF_NODES || !dissect(part[0], part[1])) {
        sortByDegree(part[0], part[1]);
      }
    }
    return order;
  }

  private boolean dissect(int from, int to) {
    int[] nodes = Arrays.copyOfRange(order, from, to);
    bestCost = Double.POSITIVE_INFINITY;
    int[] sweep = nodes;
    for (int attempt = 0; attempt < 3; attempt++) {
      if (attempt > 0) {
        sweep = breadthFirst(nodes, sweep[sweep.length - 1]);
      }
      tryCuts(sweep);
    }
    boolean found = bestCost < Double.POSITIVE_INFINITY;
    if (found) {
      split(nodes, from);
    }
    for (int node : nodes) {
      rank[node] = -1;
    }
    return found;
  }

  private int[] breadthFirst(int[] nodes, int start) {
    for (int node : nodes) {
      rank[node] = 0;
    }
    int[] queue = new int[nodes.length];
    queue[0] = start;
    rank[start] = 1;
    int count = 1;
    int unreached = 0;
    for (int head = 0; count < nodes.length; head++) {
      if (head == count) {
        while (rank[nodes[unreached]] != 0) {
          unreached++;
        }
        rank[nodes[unreached]] = 1;
        queue[count++] = nodes[unreached];
      }
      for (int other : graph.neighbours()[queue[head]]) {
        if (rank[other] == 0) {
          rank[other] = 1;
          queue[count++] = other;
        }
      }
    }
    return queue;
  }

  /** Weighs, for every start and every end of the sweep, the separator of its neighbours. */
  private void tryCuts(int[] sweep) {
    int count = sweep.length;
    setRanks(sweep);
    int[] touchedForwards = new int[count];
    int[] touchedBackwards = new int[count];
    int[] reversed = new int[count];
    int total = 0;
    for (int i = 0; i < count; i++) {
      int first = i;
      int last = i;
      for (int other : graph.neighbours()[sweep[i]]) {
        int place = rank[other];
        first = Math.min(first, place < 0 ? i : place);
        last = Math.max(last, place);
      }
      int weight = graph.weight(sweep[i]);
      touchedForwards[first] += weight;
      touchedBackwards[count - 1 - last] += weight;
      reversed[count - 1 - i] = sweep[i];
      total += weight;
    }
    keepBestCut(sweep, touchedForwards, total);
    keepBestCut(reversed, touchedBackwards, total);
  }

  private void keepBestCut(int[] sweep, int[] newlyTouched, int total) {
    double inside = 0;
    double touched = 0;
    for (int i = 0; i < sweep.length; i++) {
      inside += graph.weight(sweep[i]);
      touched += newlyTouched[i];
      double beyond = total - touched;
      // The small constant makes the evenest of several free cuts win.
      double cost = (touched - inside + 1e-3) / (inside * beyond);
      if (beyond > 0 && cost < bestCost) {
        bestCost = cost;
        bestSweep = sweep;
        bestPrefix = i + 1;
      }
    }
  }

  /** Puts the near side, the far side and the separator in turn, each in the given order. */
  private void split(int[] nodes, int from) {
    setRanks(bestSweep);
    int[] sides = new int[nodes.length];
    int[] next = {from, from + bestPrefix, from + bestPrefix};
    for (int i = 0; i < nodes.length; i++) {
      if (rank[nodes[i]] >= bestPrefix) {
        sides[i] = touchesPrefix(nodes[i]) ? 2 : 1;
        next[2] += 2 - sides[i];
      }
    }
    parts.push(new int[] {next[0], next[1]});
    parts.push(new int[] {next[1], next[2]});
    for (int i = 0; i < nodes.length; i++) {
      order[next[sides[i]]++] = nodes[i];
    }
  }

  private boolean touchesPrefix(int node) {
    for (int other : graph.neighbours()[node]) {
      if (rank[other] >= 0 && rank[other] < bestPrefix) {
        return true;
      }
    }
    return false;
  }

  private void setRanks(int[] sweep) {
    for (int i = 0; i < sweep.length; i++) {
      rank[sweep[i]] = i;
    }
  }

  private void sortByDegree(int from, int to) {
    long[] keys = new long[to - from];
    for (int i = from; i < to; i++) {
      keys[i - from] = (long) graph.neighbours()[order[i]].length << 32 | order[i];
    }
    Arrays.sort(keys);
    for (int i = from; i < to; i++) {
      order[i] = (int) keys[i - from];
    }
  }
}
