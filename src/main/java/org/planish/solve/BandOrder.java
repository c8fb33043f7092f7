package org.planish.solve;

/**
 * The given order of a graph's nodes, taken from both ends towards the middle. That costs what a
 * banded factorisation costs, and keeps two cores busy.
 */
final class BandOrder {
  private BandOrder() {}

  /** About how many operations a factorisation within the band's envelope takes. */
  static double operations(CouplingGraph graph) {
    int[] entering = new int[graph.size()];
    for (int node = 0; node < graph.size(); node++) {
      entering[firstNeighbour(graph, node)] += graph.weight(node);
    }
    double operations = 0;
    double width = 0;
    for (int node = 0; node < graph.size(); node++) {
      width += entering[node];
      for (int member = 0; member < graph.weight(node); member++) {
        operations += width * width;
        width--;
      }
    }
    return operations;
  }

  static int[] of(CouplingGraph graph) {
    int size = graph.size();
    int half = 0;
    int reach = 0;
    while (half < size - reach) {
      for (int other : graph.neighbours()[half]) {
        reach = Math.max(reach, other + 1);
      }
      reach = Math.max(reach, ++half);
    }
    int[] order = new int[size];
    for (int i = 0; i < size; i++) {
      order[i] = i < half ? i : size - 1 - (i - half);
    }
    return order;
  }

  private static int firstNeighbour(CouplingGraph graph, int node) {
    int first = node;
    for (int other : graph.neighbours()[node]) {
      first = Math.min(first, other);
    }
    return first;
  }
}
