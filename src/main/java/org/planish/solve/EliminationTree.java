package org.planish.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The symbolic factorisation: the order of the unknowns, and the fronts that eliminate them. */
final class EliminationTree {
  /** What handing one entry on to a parent costs, and a front as such, in arithmetic operations. */
  private static final double HANDING_COST = 8;

  private static final double FRONT_COST = 2000;

  /** Dissection cannot repay its own cost where the band takes fewer operations an unknown. */
  private static final double NARROW_BAND = 100 * 100;

  /** Dissection must beat the band by this factor, because its rows are shorter and slower. */
  private static final double BAND_ADVANTAGE = 1.25;

  /** The unknown that each step eliminates. */
  final int[] unknownAt;

  /** Children come before their parents. */
  final List<Front> fronts = new ArrayList<>();

  private final CouplingGraph graph;
  private final int[] order;
  private final int[] place;
  private final int[] firstStep;

  /** The tree for the banded or the dissected order, whichever takes fewer operations. */
  static EliminationTree cheapest(SymmetricMatrix matrix) {
    CouplingGraph graph = CouplingGraph.of(matrix);
    double band = BandOrder.operations(graph);
    if (band > NARROW_BAND * matrix.size()) {
      var dissected = new EliminationTree(graph, NestedDissection.of(graph));
      if (BAND_ADVANTAGE * dissected.operations() < band) {
        return dissected;
      }
    }
    return new EliminationTree(graph, BandOrder.of(graph));
  }

  EliminationTree(CouplingGraph graph, int[] nodeOrder) {
    this.graph = graph;
    order = postordered(nodeOrder, parents(graph, nodeOrder));
    place = inverse(order);
    firstStep = new int[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      firstStep[i + 1] = firstStep[i] + graph.weight(order[i]);
    }
    unknownAt = new int[firstStep[order.length]];
    for (int i = 0; i < order.length; i++) {
      int[] members = graph.members()[order[i]];
      System.arraycopy(members, 0, unknownAt, firstStep[i], members.length);
    }
    formFronts();
    linkFronts();
  }

  double operations() {
    double sum = 0;
    for (Front front : fronts) {
      sum += front.operations();
    }
    return sum;
  }

  static int[] inverse(int[] permutation) {
    int[] inverse = new int[permutation.length];
    for (int i = 0; i < permutation.length; i++) {
      inverse[permutation[i]] = i;
    }
    return inverse;
  }

  /** Each place's parent in the elimination tree (Liu 1986); roots have the count of nodes. */
  private static int[] parents(CouplingGraph graph, int[] order) {
    int none = order.length;
    int[] place = inverse(order);
    int[] parents = new int[none];
    Arrays.fill(parents, none);
    int[] ancestors = parents.clone();
    for (int i = 0; i < none; i++) {
      for (int other : graph.neighbours()[order[i]]) {
        int at = place[other];
        while (at < i) {
          int next = ancestors[at];
          ancestors[at] = i;
          if (next == none) {
            parents[at] = i;
          }
          at = next;
        }
      }
    }
    return parents;
  }

  /** The same elimination, with every subtree in one stretch. */
  private static int[] postordered(int[] order, int[] parents) {
    int[] sizes = new int[order.length + 1];
    for (int i = 0; i < order.length; i++) {
      sizes[parents[i]] += ++sizes[i];
    }
    int[] freeEnd = new int[order.length + 1];
    freeEnd[order.length] = order.length;
    int[] result = new int[order.length];
    for (int i = order.length - 1; i >= 0; i--) {
      freeEnd[i] = freeEnd[parents[i]] - 1;
      freeEnd[parents[i]] -= sizes[i];
      result[freeEnd[i]] = order[i];
    }
    return result;
  }

  /** Finds each node's later neighbours in the factor, and joins chains of nodes into fronts. */
  private void formFronts() {
    int[] parents = parents(graph, order);
    List<int[]> waiting = new ArrayList<>();
    int[] childCounts = new int[order.length + 1];
    int[] seenBy = new int[order.length];
    int[] found = new int[order.length];
    int[] previous = new int[0];
    int previousWeight = 0;
    int first = 0;
    for (int i = 0; i < order.length; i++) {
      int count = 0;
      for (int other : graph.neighbours()[order[i]]) {
        count = note(place[other], i, seenBy, found, count);
      }
      for (int child = 0; child < childCounts[i]; child++) {
        for (int other : waiting.remove(waiting.size() - 1)) {
          count = note(other, i, seenBy, found, count);
        }
      }
      int[] later = Arrays.copyOf(found, count);
      int weight = weight(later);
      if (i > 0 && !(parents[i - 1] == i && worthJoining(first, i, previousWeight, weight))) {
        addFront(first, i, previous);
        first = i;
      }
      if (parents[i] < order.length) {
        waiting.add(later);
        childCounts[parents[i]]++;
      }
      previous = later;
      previousWeight = weight;
    }
    if (order.length > 0) {
      addFront(first, order.length, previous);
    }
  }

  private static int note(int other, int node, int[] seenBy, int[] found, int count) {
    if (other <= node || seenBy[other] == node + 1) {
      return count;
    }
    seenBy[other] = node + 1;
    found[count] = other;
    return count + 1;
  }

  private int weight(int[] places) {
    int sum = 0;
    for (int at : places) {
      sum += firstStep[at + 1] - firstStep[at];
    }
    return sum;
  }

  /** Whether the zeros that a node adds to the front before it cost less than a new front. */
  private boolean worthJoining(int first, int node, double keptBefore, double keptAfter) {
    double pivots = firstStep[node] - firstStep[first];
    double added = firstStep[node + 1] - firstStep[node];
    double widened = keptAfter + added;
    double waste =
        Front.operations(widened + pivots, widened)
            - Front.operations(keptBefore + pivots, keptBefore);
    double saving = HANDING_COST * keptBefore * keptBefore + FRONT_COST;
    return waste <= saving * Math.min(1, 2 * added / pivots);
  }

  private void addFront(int first, int end, int[] later) {
    Arrays.sort(later);
    int kept = weight(later);
    int[] steps = new int[kept + firstStep[end] - firstStep[first]];
    int at = steps.length;
    for (int step = firstStep[first]; step < firstStep[end]; step++) {
      steps[--at] = step;
    }
    for (int node : later) {
      for (int step = firstStep[node]; step < firstStep[node + 1]; step++) {
        steps[--at] = step;
      }
    }
    Front front = new Front(steps, kept);
    front.index = fronts.size();
    front.firstBelow = front.index;
    fronts.add(front);
  }

  private void linkFronts() {
    int[] frontOf = new int[unknownAt.length];
    for (Front front : fronts) {
      for (int i = front.kept; i < front.size(); i++) {
        frontOf[front.steps[i]] = front.index;
      }
    }
    for (Front front : fronts) {
      front.operationsWithChildren += front.operations() + FRONT_COST;
      if (front.kept > 0) {
        Front parent = fronts.get(frontOf[front.steps[front.kept - 1]]);
        front.parent = parent;
        parent.children.add(front);
        parent.firstBelow = Math.min(parent.firstBelow, front.firstBelow);
        parent.operationsWithChildren += front.operationsWithChildren;
        front.placesInParent = new int[front.kept];
        int at = 0;
        for (int i = 0; i < front.kept; i++) {
          while (parent.steps[at] != front.steps[i]) {
            at++;
          }
          front.placesInParent[i] = at;
        }
      }
    }
  }
}
