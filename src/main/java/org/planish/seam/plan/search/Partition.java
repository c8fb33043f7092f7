package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.MeshTopology;
import org.planish.seam.mesh.Rim;
import org.planish.support.DisjointSets;

/**
 * The pieces that a sketch leaves.
 *
 * @param of for each vertex, the least vertex of its piece
 * @param areas by that vertex, as shares of the whole
 * @param unopened by that vertex, the cuts that a piece lacks to be a sheet: it is closed, or a
 *     tube
 * @param scraps how many pieces are that the sketch cuts off are hardly worth sewing
 * @param specks how many of those are too small to sew
 */
record Partition(int[] of, double[] areas, int[] unopened, int count, int scraps, int specks) {
  /** A piece below this share of the area is a scrap, and one of an eighth of that is a speck. */
  private static final double SCRAP = 0.008;

  static Partition of(Sketch sketch) {
    PlanSurface surface = sketch.surface;
    MeshTopology topology = surface.topology();
    BitSet crossed = sketch.crossed;
    int vertices = surface.mesh().vertexCount();
    DisjointSets sets = new DisjointSets(vertices);
    for (int edge = crossed.nextClearBit(0);
        edge < topology.halfEdgeCount();
        edge = crossed.nextClearBit(edge + 1)) {
      sets.join(topology.from(edge), topology.to(edge));
    }
    int[] of = sets.leastOfEach();
    double[] areas = new double[vertices];
    int[] euler = new int[vertices];
    BitSet cut = new BitSet();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int piece = of[topology.from(edge)];
      euler[piece] -= !crossed.get(edge) && edge > topology.opposite(edge) ? 1 : 0;
      euler[piece] +=
          edge % 3 == 0 && !crossed.get(edge) && !crossed.get(edge + 1) && !crossed.get(edge + 2)
              ? 1
              : 0;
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
    int[] pieces = IntStream.range(0, vertices).filter(vertex -> of[vertex] == vertex).toArray();
    double[] made =
        IntStream.of(pieces)
            .filter(piece -> areas[piece] < 0.9 * surface.partArea(piece))
            .mapToDouble(piece -> areas[piece])
            .toArray();
    return new Partition(
        of,
        areas,
        euler,
        pieces.length,
        (int) DoubleStream.of(made).filter(area -> area < SCRAP).count(),
        (int) DoubleStream.of(made).filter(area -> area < SCRAP / 8).count());
  }

  int allUnopened() {
    return IntStream.of(unopened).sum();
  }
}
