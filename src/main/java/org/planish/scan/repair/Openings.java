package org.planish.scan.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.IntList;

/**
 * Finds where a one-sided surface was cut open: two stretches of border that run along the same
 * line the same way.
 */
public final class Openings {
  private Openings() {}

  /** The vertices along both sides of the first opening, then those of the next. */
  public static List<int[]> of(MeshTopology topology) {
    Mesh mesh = topology.mesh();
    Map<List<Vec3>, Integer> edgeAt = new HashMap<>();
    Map<Integer, Integer> twins = new HashMap<>();
    List<int[]> loops = topology.borderHalfEdges();
    for (int[] loop : loops) {
      for (int edge : loop) {
        Integer twin =
            edgeAt.put(
                List.of(mesh.vertex(topology.from(edge)), mesh.vertex(topology.to(edge))), edge);
        if (twin != null) {
          twins.put(edge, twin);
          twins.put(twin, edge);
        }
      }
    }
    List<int[]> sides = new ArrayList<>();
    for (int[] loop : loops) {
      for (int i = 0; i < loop.length; i++) {
        int twin = twins.getOrDefault(loop[i], MeshTopology.NONE);
        Integer before = twins.get(loop[(i + loop.length - 1) % loop.length]);
        if (twin > loop[i] && (before == null || topology.nextOnBorder(before) != twin)) {
          IntList one = new IntList();
          IntList other = new IntList();
          one.add(topology.from(loop[i]));
          other.add(topology.from(twin));
          for (int a = loop[i], b = twin;
              twins.getOrDefault(a, MeshTopology.NONE) == b;
              a = topology.nextOnBorder(a), b = topology.nextOnBorder(b)) {
            one.add(topology.to(a));
            other.add(topology.to(b));
          }
          sides.addAll(List.of(one.drain(), other.drain()));
        }
      }
    }
    return sides;
  }
}
