package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;

/**
 * A run of cut edges from a junction, a border or a tip to the next, or a closed ring of them.
 *
 * @param halfEdges in order; good only until the mesh is next changed
 * @param vertices one more than the half-edges
 */
record Chain(int[] halfEdges, int[] vertices) {
  static List<Chain> allOf(EditableMesh mesh) {
    return allOf(mesh, vertex -> false);
  }

  /** All cuts, also broken at the given vertices. */
  static List<Chain> allOf(EditableMesh mesh, IntPredicate stops) {
    IntPredicate isEnd =
        vertex -> mesh.cutsAt(vertex).length != 2 || mesh.onBorder(vertex) || stops.test(vertex);
    List<Chain> chains = new ArrayList<>();
    BitSet seen = new BitSet();
    for (boolean rings : new boolean[] {false, true}) {
      for (int first : mesh.cutHalfEdges()) {
        if (!seen.get(first) && (rings || isEnd.test(mesh.from(first)))) {
          chains.add(follow(mesh, first, isEnd, seen));
        }
      }
    }
    return chains;
  }

  private static Chain follow(EditableMesh mesh, int first, IntPredicate isEnd, BitSet seen) {
    IntStream.Builder run = IntStream.builder();
    for (int at = first; !seen.get(at); ) {
      run.add(at);
      seen.set(at);
      seen.set(mesh.opposite(at));
      if (!isEnd.test(mesh.to(at))) {
        int[] onward = mesh.cutsAt(mesh.to(at));
        at = onward[0] == mesh.opposite(at) ? onward[1] : onward[0];
      }
    }
    int[] halfEdges = run.build().toArray();
    IntStream later = Arrays.stream(halfEdges).map(mesh::to);
    return new Chain(halfEdges, IntStream.concat(IntStream.of(mesh.from(first)), later).toArray());
  }

  int first() {
    return vertices[0];
  }

  int last() {
    return vertices[vertices.length - 1];
  }

  List<Vec3> points(EditableMesh mesh) {
    return Arrays.stream(vertices).mapToObj(mesh::point).toList();
  }

  /** The same edges walked the other way, so that the other side is on the left. */
  Chain reversed(EditableMesh mesh) {
    int count = halfEdges.length;
    return new Chain(
        IntStream.range(0, count).map(k -> mesh.opposite(halfEdges[count - 1 - k])).toArray(),
        IntStream.rangeClosed(0, count).map(k -> vertices[count - k]).toArray());
  }
}
