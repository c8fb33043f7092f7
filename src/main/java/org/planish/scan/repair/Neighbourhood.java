package org.planish.scan.repair;

import java.util.HashSet;
import java.util.Set;
import org.planish.geometry.MeshTopology;
import org.planish.support.IntList;

/** The vertices near some triangles, found by stepping from face to face. */
final class Neighbourhood {
  private Neighbourhood() {}

  /** At least the wanted number of vertices where the part has them, nearest steps first. */
  static int[] around(MeshTopology topology, int[] triangles, int wanted) {
    Set<Integer> seenTriangles = new HashSet<>();
    Set<Integer> seenVertices = new HashSet<>();
    IntList queue = new IntList();
    IntList vertices = new IntList();
    for (int triangle : triangles) {
      if (seenTriangles.add(triangle)) {
        queue.add(triangle);
      }
    }
    for (int i = 0; i < queue.size() && vertices.size() < wanted; i++) {
      for (int edge = 3 * queue.get(i); edge < 3 * queue.get(i) + 3; edge++) {
        if (seenVertices.add(topology.from(edge))) {
          vertices.add(topology.from(edge));
        }
        if (!topology.isBorder(edge) && seenTriangles.add(topology.opposite(edge) / 3)) {
          queue.add(topology.opposite(edge) / 3);
        }
      }
    }
    return vertices.drain();
  }
}
