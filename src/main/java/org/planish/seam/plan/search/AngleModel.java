package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;

/**
 * A mesh lies flat when the angles at every inner vertex sum to a full turn, and those round every
 * hole close it. Straining an edge and shifting a vertex along its normal both change those sums,
 * to first order linearly. This is that linear map, with a row for each sum.
 *
 * @param rowOf for each vertex; {@link #FREE} on the outline. The vertices of a hole share one
 * @param defects what each sum lacks
 * @param span a number above that of every column
 */
record AngleModel(int[] rowOf, double[] defects, List<Column> columns, int span) {
  static final int FREE = -1;

  private static final double STEEPEST_COTANGENT = 8;
  private static final int BLURS = 4;

  /** Facets look like double curvature unless vertices may shift by this share of an edge. */
  private static final double LEAST_SHIFT = 0.01;

  /** A shift acts linearly only up to this share of the radius of curvature. */
  private static final double MOST_SHIFT = 0.4;

  /** How spending the whole budget on one edge, or one vertex, changes the sums. */
  record Column(int number, int vertex, double area, int[] rows, double[] values) {
    /** The work that the budget does against a stress in each row, for each unit of area. */
    double force(double[] stress) {
      double sum = 0;
      for (int k = 0; k < rows.length; k++) {
        sum += values[k] * stress[rows[k]];
      }
      return Math.abs(sum) / area;
    }
  }

  /**
   * The model of a surface.
   *
   * @param strain either way from the middle of the material's range
   * @param shift of the surface along its normal, in mm
   * @param demand at each vertex, by how much both are divided
   */
  static AngleModel of(PlanSurface surface, double strain, double shift, double[] demand) {
    MeshTopology topology = surface.topology();
    Mesh mesh = surface.mesh();
    int count = surface.vertexCount();
    int[] rowOf = new int[count];
    double[] defects = flatSums(surface, rowOf);
    List<Map<Integer, Double>> shifts =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(count).toList();
    List<Column> columns = new ArrayList<>();
    double[] bends = new double[count];
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int apex = rowOf[topology.from(MeshTopology.previous(edge))];
      if (apex != FREE) {
        defects[apex] -= angleFacing(topology, edge);
      }
      int opposite = topology.opposite(edge);
      if (edge > opposite) {
        Map<Integer, Double> stretch = stretching(topology, edge, rowOf);
        int[] ends = {topology.from(edge), topology.to(edge)};
        double area = (mesh.area(edge / 3) + (opposite < 0 ? 0 : mesh.area(opposite / 3))) / 3;
        add(columns, surface, ends[0], area, stretch, strain / demand[ends[0]]);
        for (int k = 0; k < 2; k++) {
          Vec3 along = mesh.vertex(ends[k]).minus(mesh.vertex(ends[1 - k]));
          double lengthening =
              surface.normal(ends[k]).dot(along) / (along.dot(along) + Double.MIN_NORMAL);
          bends[ends[k]] = Math.max(bends[ends[k]], 2 * Math.abs(lengthening));
          Map<Integer, Double> sums = shifts.get(ends[k]);
          stretch.forEach((row, value) -> sums.merge(row, value * lengthening, Double::sum));
        }
      }
    }
    for (int v = 0; v < count; v++) {
      double most = Math.max(Math.min(shift, MOST_SHIFT / bends[v]), LEAST_SHIFT * surface.step(v));
      add(columns, surface, v, surface.area(v), shifts.get(v), most / demand[v]);
    }
    blur(surface, defects, vertex -> shift / demand[vertex]);
    return new AngleModel(rowOf, defects, columns, columns.size()).within(vertex -> true);
  }

  /** Spreads the defects about as far as the surface may shift: finer detail is simply left out. */
  private static void blur(PlanSurface surface, double[] defects, IntToDoubleFunction shift) {
    MeshTopology topology = surface.topology();
    for (int round = 0; round < BLURS; round++) {
      double[] old = defects.clone();
      for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
        int from = topology.from(edge);
        int to = topology.to(edge);
        if (surface.rim(from) == PlanSurface.INSIDE && surface.rim(to) == PlanSurface.INSIDE) {
          double reach = Math.min(1, shift.applyAsDouble(from) / surface.mesh().edgeLength(edge));
          double area = Math.min(surface.area(from), surface.area(to));
          double flow =
              reach
                  * reach
                  / 16
                  * area
                  * (old[from] / surface.area(from) - old[to] / surface.area(to));
          defects[from] -= flow;
          defects[to] += flow;
        }
      }
    }
  }

  /** Gives each vertex its row, and returns the sum that each row has when it lies flat. */
  private static double[] flatSums(PlanSurface surface, int[] rowOf) {
    double[] sums = new double[rowOf.length];
    Map<Integer, Integer> rowOfHole = new HashMap<>();
    BitSet straddling = new BitSet();
    for (int vertex = 0; vertex < rowOf.length; vertex++) {
      int rim = surface.rim(vertex);
      double turn = surface.onMirror(vertex) ? Math.PI : 2 * Math.PI;
      rowOf[vertex] = rim == PlanSurface.INSIDE ? vertex : FREE;
      sums[vertex] = turn;
      if (rim > PlanSurface.OUTLINE) {
        int row = rowOfHole.merge(rim, vertex, Math::min);
        rowOf[vertex] = row;
        sums[row] = (row == vertex ? 2 * Math.PI : sums[row]) + turn / 2;
        straddling.set(row, straddling.get(row) || surface.onMirror(vertex));
      }
    }
    straddling.stream().forEach(row -> sums[row] -= Math.PI);
    return sums;
  }

  /** The same for some vertices alone, which is quicker to solve. The others are cut away. */
  AngleModel within(IntPredicate vertex) {
    int[] renamed = new int[defects.length];
    Arrays.fill(renamed, FREE);
    DoubleList kept = new DoubleList();
    for (int v = 0; v < rowOf.length; v++) {
      if (rowOf[v] != FREE && renamed[rowOf[v]] == FREE && vertex.test(v)) {
        renamed[rowOf[v]] = kept.size();
        kept.add(defects[rowOf[v]]);
      }
    }
    List<Column> own = new ArrayList<>();
    for (Column column : columns) {
      int size = 0;
      for (int row : column.rows) {
        size += renamed[row] == FREE ? 0 : 1;
      }
      if (size > 0) {
        int[] rows = new int[size];
        double[] values = new double[size];
        for (int k = 0, at = 0; at < size; k++) {
          rows[at] = renamed[column.rows[k]];
          values[at] = column.values[k];
          at += rows[at] == FREE ? 0 : 1;
        }
        own.add(new Column(column.number, column.vertex, column.area, rows, values));
      }
    }
    int[] rows = IntStream.of(rowOf).map(row -> row == FREE ? FREE : renamed[row]).toArray();
    return new AngleModel(rows, kept.toArray(), own, span);
  }

  private static void add(
      List<Column> columns,
      PlanSurface surface,
      int vertex,
      double area,
      Map<Integer, Double> sums,
      double budget) {
    columns.add(
        new Column(
            columns.size(),
            vertex,
            Math.max(area, 0.05 * surface.step(vertex) * surface.step(vertex)),
            sums.keySet().stream().mapToInt(row -> row).toArray(),
            sums.values().stream().mapToDouble(value -> budget * value).toArray()));
  }

  /** The change of the angle sums for a unit strain of one edge. */
  private static Map<Integer, Double> stretching(MeshTopology topology, int edge, int[] rowOf) {
    Map<Integer, Double> sums = new TreeMap<>();
    for (int side :
        topology.isBorder(edge) ? new int[] {edge} : new int[] {edge, topology.opposite(edge)}) {
      double atFrom = cotangent(angleFacing(topology, MeshTopology.next(side)));
      double atTo = cotangent(angleFacing(topology, MeshTopology.previous(side)));
      sums.merge(rowOf[topology.from(MeshTopology.previous(side))], atFrom + atTo, Double::sum);
      sums.merge(rowOf[topology.from(side)], -atTo, Double::sum);
      sums.merge(rowOf[topology.to(side)], -atFrom, Double::sum);
    }
    sums.remove(FREE);
    return sums;
  }

  private static double angleFacing(MeshTopology topology, int edge) {
    Mesh mesh = topology.mesh();
    Vec3 apex = mesh.vertex(topology.from(MeshTopology.previous(edge)));
    return mesh.vertex(topology.from(edge))
        .minus(apex)
        .angleTo(mesh.vertex(topology.to(edge)).minus(apex));
  }

  private static double cotangent(double angle) {
    return Math.max(-STEEPEST_COTANGENT, Math.min(STEEPEST_COTANGENT, 1 / Math.tan(angle)));
  }
}
