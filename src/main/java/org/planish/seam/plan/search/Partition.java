package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.DisjointSets;

/**
 * The pieces that a sketch leaves.
 *
 * @param of the piece of each vertex
 * @param areas of each piece, in mm²
 * @param cells the same in squares of the local step
 * @param unopened the cuts that each lacks to be a sheet: it is closed, or a tube
 * @param count the pieces of the whole surface, with their images
 * @param ownImages the pieces that reach across the mirror
 * @param reached the holes that a cut ends in
 */
record Partition(
    int[] of,
    double[] areas,
    double[] cells,
    int[] unopened,
    int count,
    BitSet ownImages,
    BitSet reached) {

  static Partition of(Sketch sketch) {
    PlanSurface surface = sketch.surface;
    MeshTopology topology = surface.topology();
    DisjointSets sets = new DisjointSets(surface.vertexCount());
    BitSet reached = new BitSet();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      if (!sketch.crosses(edge) && edge > topology.opposite(edge)) {
        sets.join(topology.from(edge), topology.to(edge));
      } else if (sketch.crosses(edge) && topology.isBorder(edge) && !surface.isMirrorEdge(edge)) {
        reached.set(surface.rim(topology.from(edge)));
      }
    }
    SeamedMesh.Grouping pieces = SeamedMesh.Grouping.of(sets);
    double[] areas = new double[pieces.count()];
    double[] cells = new double[areas.length];
    BitSet ownImage = new BitSet();
    for (int vertex = 0; vertex < surface.vertexCount(); vertex++) {
      int piece = pieces.of()[vertex];
      areas[piece] += surface.area(vertex);
      cells[piece] += surface.area(vertex) / (surface.step(vertex) * surface.step(vertex));
      if (sketch.isCentral(vertex)) {
        reached.set(Math.max(PlanSurface.OUTLINE, surface.rim(vertex)));
      } else if (surface.onMirror(vertex)) {
        ownImage.set(piece);
      }
    }
    int[] euler = doubledEuler(sketch, pieces, reached);
    Arrays.setAll(euler, k -> Math.abs((ownImage.get(k) ? euler[k] : euler[k] / 2) - 1));
    ownImage.stream().forEach(piece -> cells[piece] *= 2);
    int count = surface.copies() * areas.length - ownImage.cardinality();
    return new Partition(pieces.of(), areas, cells, euler, count, ownImage, reached);
  }

  /** The Euler characteristic of each piece together with a copy, with its whole holes filled. */
  private static int[] doubledEuler(Sketch sketch, SeamedMesh.Grouping pieces, BitSet reached) {
    PlanSurface surface = sketch.surface;
    MeshTopology topology = surface.topology();
    int[] euler = new int[pieces.count()];
    IntPredicate shared = vertex -> surface.onMirror(vertex) && !sketch.isCentral(vertex);
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int piece = pieces.of()[topology.from(edge)];
      if (!sketch.crosses(edge) && edge > topology.opposite(edge)) {
        boolean once =
            surface.isMirrorEdge(edge)
                && shared.test(topology.from(edge))
                && shared.test(topology.to(edge));
        euler[piece] -= once ? 1 : 2;
      }
      euler[piece] += edge % 3 == 0 && sketch.crossings(edge / 3) == 0 ? 2 : 0;
    }
    BitSet filled = (BitSet) reached.clone();
    BitSet straddling = new BitSet();
    for (int vertex = 0; vertex < surface.vertexCount(); vertex++) {
      int piece = pieces.of()[vertex];
      int hole = surface.rim(vertex);
      euler[piece] += shared.test(vertex) ? 1 : 2;
      if (hole > PlanSurface.OUTLINE && !reached.get(hole)) {
        euler[piece] += filled.get(hole) ? 0 : 2;
        euler[piece] -= surface.onMirror(vertex) && !straddling.get(hole) ? 1 : 0;
        filled.set(hole);
        straddling.set(hole, straddling.get(hole) || surface.onMirror(vertex));
      }
    }
    return euler;
  }

  int size() {
    return areas.length;
  }

  /** The vertices of the pieces that some vertices are in. */
  BitSet around(BitSet vertices) {
    BitSet pieces = new BitSet();
    vertices.stream().forEach(vertex -> pieces.set(of[vertex]));
    BitSet all = new BitSet();
    IntStream.range(0, of.length).filter(vertex -> pieces.get(of[vertex])).forEach(all::set);
    return all;
  }

  boolean isOwnImage(int vertex) {
    return ownImages.get(of[vertex]);
  }

  BitSet vertices(int piece) {
    BitSet own = new BitSet();
    IntStream.range(0, of.length).filter(vertex -> of[vertex] == piece).forEach(own::set);
    return own;
  }

  /** Whether a chain has the same piece on both sides. */
  boolean sewsToItself(Stroke chain) {
    CutPoint point = chain.points().get(0);
    return chain.isCentral() ? isOwnImage(point.left()) : of[point.left()] == of[point.right()];
  }
}
