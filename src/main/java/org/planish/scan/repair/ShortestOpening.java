package org.planish.scan.repair;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.support.IntList;

/**
 * Finds the shortest line from border to border that opens a one-sided band. It is the shortest
 * that crosses a ring of faces round the band an odd number of times.
 */
final class ShortestOpening {
  /**
   * A vertex that the search has reached from the border, by an edge, with the parity of its
   * crossings.
   */
  private record Step(int vertex, double distance, boolean odd, int edge, @Nullable Step before) {}

  private ShortestOpening() {}

  /**
   * The half-edges of the line; none if no line is shorter than the limit.
   *
   * @param mate of each half-edge, whichever way the faces are wound
   * @param ring both half-edges between each face of the ring and the next
   */
  static int[] across(Mesh mesh, int[] mate, BitSet ring, double limit) {
    int[] corners = mesh.triangles();
    int[] firstCorner = new int[mesh.vertexCount()];
    int[] nextCorner = new int[corners.length];
    Arrays.fill(firstCorner, NONE);
    PriorityQueue<Step> front = new PriorityQueue<>(Comparator.comparingDouble(Step::distance));
    for (int edge = 0; edge < corners.length; edge++) {
      nextCorner[edge] = firstCorner[corners[edge]];
      firstCorner[corners[edge]] = edge;
      if (mate[edge] == NONE) {
        front.add(new Step(corners[edge], 0, false, NONE, null));
        front.add(new Step(corners[next(edge)], 0, false, NONE, null));
      }
    }
    Map<Integer, Step> reached = new HashMap<>();
    List<Step> halves = List.of();
    double shortest = limit;
    while (!front.isEmpty() && front.element().distance() < shortest) {
      Step step = front.remove();
      Step other = reached.putIfAbsent(step.vertex(), step);
      if (other != null
          && other.odd() != step.odd()
          && other.distance() + step.distance() < shortest) {
        shortest = other.distance() + step.distance();
        halves = List.of(step, other);
      }
      for (int corner = firstCorner[step.vertex()];
          other == null && corner != NONE;
          corner = nextCorner[corner]) {
        for (int edge : new int[] {corner, MeshTopology.previous(corner)}) {
          if (mate[edge] > edge) {
            int end = corners[edge] + corners[next(edge)] - step.vertex();
            front.add(
                new Step(
                    end,
                    step.distance() + mesh.edgeLength(edge),
                    step.odd() != ring.get(edge),
                    edge,
                    step));
          }
        }
      }
    }
    IntList edges = new IntList();
    for (Step half : halves) {
      for (Step step = half; step != null && step.edge() != NONE; step = step.before()) {
        edges.add(step.edge());
      }
    }
    return edges.drain();
  }
}
