package org.planish.cut;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Deque;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.ToIntFunction;
import org.planish.geometry.Vec3;

/**
 * Cuts a patch along its own edges, which always parts it. This is the last resort, for a planned
 * seam that could not be traced because it runs over detail finer than the plan.
 */
final class EdgeCutter {
  private static final int STRAIGHTENINGS = 8;

  private EdgeCutter() {}

  /** Cuts between the triangles to whose centres the function gives different regions. */
  static void cut(EditableMesh mesh, int[] triangles, ToIntFunction<Vec3> regionAt) {
    int[] regions = connected(mesh, triangles, regionAt);
    BitSet fixed = new BitSet();
    Arrays.stream(mesh.cutHalfEdges()).forEach(edge -> fixed.set(mesh.from(edge)));
    BitSet seam = new BitSet();
    for (int triangle : triangles) {
      for (int edge = 3 * triangle; edge < 3 * triangle + 3; edge++) {
        if (!mesh.isOpen(edge) && regions[mesh.opposite(edge) / 3] != regions[triangle]) {
          mesh.setCut(edge, true);
          seam.set(mesh.from(edge));
          seam.set(mesh.to(edge));
        }
      }
    }
    seam.andNot(fixed);
    for (int round = 0; round < STRAIGHTENINGS; round++) {
      seam.stream().forEach(vertex -> straighten(mesh, vertex));
    }
  }

  /** Each region keeps its largest connected part, and those parts grow over the rest. */
  private static int[] connected(EditableMesh mesh, int[] triangles, ToIntFunction<Vec3> regionAt) {
    int[] rough = new int[mesh.triangleCount()];
    for (int t : triangles) {
      Vec3 centre = mesh.middle(3 * t).times(2).plus(mesh.point(mesh.apex(3 * t))).times(1.0 / 3);
      rough[t] = regionAt.applyAsInt(centre);
    }
    Map<Integer, int[]> largest = new TreeMap<>();
    for (int[] group :
        Patch.groups(
            mesh,
            triangles,
            edge -> mesh.isCut(edge) || rough[edge / 3] != rough[mesh.opposite(edge) / 3])) {
      largest.merge(rough[group[0]], group, (a, b) -> a.length >= b.length ? a : b);
    }
    int[] regions = new int[rough.length];
    Arrays.fill(regions, -1);
    Deque<Integer> queue = new ArrayDeque<>();
    for (int[] group : largest.values()) {
      for (int t : group) {
        regions[t] = rough[t];
        queue.add(t);
      }
    }
    while (!queue.isEmpty()) {
      int t = queue.remove();
      for (int edge = 3 * t; edge < 3 * t + 3; edge++) {
        if (!mesh.isOpen(edge) && regions[mesh.opposite(edge) / 3] < 0) {
          regions[mesh.opposite(edge) / 3] = regions[t];
          queue.add(mesh.opposite(edge) / 3);
        }
      }
    }
    return regions;
  }

  /**
   * Slides a seam's vertex towards the line between its neighbours, unless a triangle would fold.
   */
  private static void straighten(EditableMesh mesh, int vertex) {
    int[] cuts = mesh.cutsAt(vertex);
    if (cuts.length != 2 || mesh.onBorder(vertex)) {
      return;
    }
    Vec3 here = mesh.point(vertex);
    Vec3 normal = mesh.normal(vertex);
    Vec3 move = mesh.middle(cuts[0]).plus(mesh.middle(cuts[1])).times(0.5).minus(here);
    Vec3 target = here.plus(move.minus(normal.times(normal.dot(move))));
    for (int edge : mesh.fan(vertex)) {
      Vec3 before = mesh.areaVector(edge);
      Vec3 first = mesh.point(mesh.to(edge)).minus(target);
      Vec3 after = first.cross(mesh.point(mesh.apex(edge)).minus(target)).times(0.5);
      if (after.dot(before) < 0.3 * before.dot(before)) {
        return;
      }
    }
    mesh.move(vertex, target);
  }
}
