package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.BitSet;
import org.planish.support.DisjointSets;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.seam.mesh.Rim;
/**
 * The pieces that a drawing leaves.
 *
 * @param of for each vertex, the least vertex of its piece
 * @param areas by that vertex, as shares of the whole
 * @param unopened by that vertex, the cuts that a piece lacks to be a sheet: it is closed, or a tube
 * @param scraps how many pieces are too small to be worth sewing
 */
record Partition(int[] of, double[] areas, int[] unopened, int count, int scraps) {
  /** Below this share of the area, a piece is only a vertex or two caught in a junction. */
  private static final double SPECK = 0.0015;

  private static final double SCRAP = 0.008;

  static Partition of(Drawing drawing) {
    PlanSurface surface = drawing.surface;
    MeshTopology topology = surface.topology();
    BitSet crossed = drawing.crossed;
    int vertices = surface.mesh().vertexCount();
    DisjointSets sets = new DisjointSets(vertices);
    for (int edge = crossed.nextClearBit(0); edge < topology.halfEdgeCount(); edge = crossed.nextClearBit(edge + 1)) {
      sets.join(topology.from(edge), topology.to(edge));
    }
    int[] of = sets.leastOfEach();
    double[] areas = new double[vertices];
    int[] euler = new int[vertices];
    BitSet cut = new BitSet();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int piece = of[topology.from(edge)];
      euler[piece] -= !crossed.get(edge) && edge > topology.opposite(edge) ? 1 : 0;
      euler[piece] += edge % 3 == 0 && !crossed.get(edge) && !crossed.get(edge + 1) && !crossed.get(edge + 2) ? 1 : 0;
      if (crossed.get(edge) && topology.isBorder(edge)) {
        cut.set(topology.from(edge));
      }
    }
    for (Rim hole : surface.holes()) {
      euler[of[hole.vertices()[0]]] += IntStream.of(hole.vertices()).anyMatch(cut::get) ? 0 : 1;
    }
    for (int vertex = 0; vertex < vertices; vertex++) {
      euler[of[vertex]]++;
      areas[of[vertex]] += surface.area(vertex) / (surface.size() * surface.size());
    }
    Arrays.setAll(euler, piece -> areas[piece] > 0 ? Math.abs(euler[piece] - 1) : 0);
    return new Partition(
        of,
        areas,
        euler,
        (int) DoubleStream.of(areas).filter(area -> area > SPECK).count(),
        (int) DoubleStream.of(areas).filter(area -> area > SPECK && area < SCRAP).count());
  }

  boolean isPiece(int vertex) {
    return areas[vertex] > SPECK;
  }

  int allUnopened() {
    return IntStream.of(unopened).sum();
  }
}
