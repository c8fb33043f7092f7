package org.planish.seam.plan;

import java.util.Arrays;
import java.util.Comparator;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.MeshTopology;

/** Dijkstra's cheapest path along a mesh's edges. */
final class CheapestPath {
  private record Step(int vertex, int before, double cost) {}

  private CheapestPath() {}

  /**
   * The vertices of the cheapest path from any start to any goal; none if there is no way.
   *
   * @param cost of an inner half-edge; infinite where the path may not go
   */
  static int[] between(
      MeshTopology topology, int[] starts, IntPredicate goal, IntToDoubleFunction cost) {
    Step[] reached =
        search(
            topology,
            starts,
            goal,
            edge -> topology.isBorder(edge) ? Double.POSITIVE_INFINITY : cost.applyAsDouble(edge));
    int end =
        IntStream.range(0, reached.length)
            .filter(v -> reached[v] != null && goal.test(v))
            .findFirst()
            .orElse(-1);
    int[] back = IntStream.iterate(end, v -> v >= 0, v -> reached[v].before()).toArray();
    return IntStream.range(0, back.length).map(k -> back[back.length - 1 - k]).toArray();
  }

  /** The length of the way from one vertex to each; infinite where there is none. */
  static double[] distances(MeshTopology topology, int start) {
    return Stream.of(
            search(topology, new int[] {start}, vertex -> false, topology.mesh()::edgeLength))
        .mapToDouble(step -> step == null ? Double.POSITIVE_INFINITY : step.cost())
        .toArray();
  }

  private static Step[] search(
      MeshTopology topology, int[] starts, IntPredicate goal, IntToDoubleFunction cost) {
    int[] firstLeaving = new int[topology.mesh().vertexCount()];
    int[] nextLeaving = new int[topology.halfEdgeCount()];
    Arrays.fill(firstLeaving, -1);
    for (int halfEdge = 0; halfEdge < nextLeaving.length; halfEdge++) {
      nextLeaving[halfEdge] = firstLeaving[topology.from(halfEdge)];
      firstLeaving[topology.from(halfEdge)] = halfEdge;
    }
    Step[] reached = new Step[firstLeaving.length];
    PriorityQueue<Step> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Step::cost).thenComparingInt(Step::vertex));
    IntStream.of(starts).forEach(start -> queue.add(new Step(start, -1, 0)));
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (reached[step.vertex()] != null) {
        continue;
      }
      reached[step.vertex()] = step;
      if (goal.test(step.vertex())) {
        break;
      }
      for (int edge = firstLeaving[step.vertex()]; edge >= 0; edge = nextLeaving[edge]) {
        if (reached[topology.to(edge)] == null) {
          double total = step.cost() + cost.applyAsDouble(edge);
          if (Double.isFinite(total)) {
            queue.add(new Step(topology.to(edge), step.vertex(), total));
          }
        }
      }
    }
    return reached;
  }
}
