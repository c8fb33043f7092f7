package org.planish.cut;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;

/** Dijkstra's cheapest paths along a mesh's edges. */
final class EdgePaths {
  private record Step(int vertex, int before, double cost) {}

  private EdgePaths() {}

  /**
   * The vertices of the cheapest path from any start to any goal; none if there is no way.
   *
   * @param cost of a half-edge, either way; infinite where the path may not go
   */
  static List<Integer> cheapest(
      EditableMesh mesh, int[] starts, IntPredicate goal, IntToDoubleFunction cost) {
    Map<Integer, Integer> reachedFrom = new HashMap<>();
    PriorityQueue<Step> queue =
        new PriorityQueue<>(Comparator.comparingDouble(Step::cost).thenComparingInt(Step::vertex));
    for (int start : starts) {
      queue.add(new Step(start, -1, 0));
    }
    while (!queue.isEmpty()) {
      Step step = queue.remove();
      if (reachedFrom.putIfAbsent(step.vertex(), step.before()) != null) {
        continue;
      }
      if (goal.test(step.vertex())) {
        List<Integer> path = new ArrayList<>();
        for (int at = step.vertex(); at >= 0; at = reachedFrom.getOrDefault(at, -1)) {
          path.add(at);
        }
        Collections.reverse(path);
        return path;
      }
      for (int halfEdge : mesh.edgesAt(step.vertex())) {
        int other = mesh.otherEnd(halfEdge, step.vertex());
        if (!reachedFrom.containsKey(other)) {
          double total = step.cost() + cost.applyAsDouble(halfEdge);
          if (Double.isFinite(total)) {
            queue.add(new Step(other, step.vertex(), total));
          }
        }
      }
    }
    return List.of();
  }

  static void cut(EditableMesh mesh, List<Integer> path) {
    for (int k = 1; k < path.size(); k++) {
      mesh.setCut(mesh.edgeBetween(path.get(k - 1), path.get(k)), true);
    }
  }
}
