package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.seam.mesh.Rim;
import org.planish.seam.plan.search.Walk.Crossing;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.support.Cancellation;
import org.planish.support.IntList;

/**
 * Estimates how much of its strain and tolerance a cut surface needs to lie flat, without
 * flattening.
 *
 * <p>A mesh lies flat when the angles at every inner vertex sum to a full turn. Straining an edge
 * and shifting a vertex along its normal both change those sums, to first order linearly. The least
 * strains and shifts that close all the angles come from one sparse solve for a multiplier at each
 * vertex, a discrete Airy stress function. It behaves as a plate that is loaded with the Gaussian
 * curvature and rests on the cuts, so every trial cut has the same matrix pattern.
 */
final class StrainEstimate {
  private static final double STEEPEST_COTANGENT = 8;

  /** Facets look like double curvature unless vertices may shift by this share of an edge. */
  private static final double LEAST_SHIFT = 0.01;

  /** A shift acts linearly only up to this share of the radius of curvature. */
  private static final double MOST_SHIFT = 0.4;

  /** Weights of this power of the forces make the least squares a least sixth power. */
  private static final double POWER = 0.8;

  /** A cut's support is so many times stiffer than the plate. */
  private static final double SUPPORT = 30;

  private static final int FREE = -1;

  /** How spending the whole budget on one edge, or one vertex, changes the angle sums. */
  private record Column(int index, int vertex, double area, int[] rows, double[] values) {
    double force(double[] stress) {
      double sum = 0;
      for (int k = 0; k < rows.length; k++) {
        sum += values[k] * stress[rows[k]];
      }
      return Math.abs(sum) / area;
    }
  }

  /**
   * A solution.
   *
   * @param stress at each vertex
   * @param reactions at each support: the angle by which the cut opens there
   * @param energies at each vertex, the weighted squares of the shares that are used
   * @param forces at each vertex, the weighted shares themselves
   * @param weights for the next solve
   */
  record Field(
      double energy,
      double[] stress,
      double[] reactions,
      double[] energies,
      double[] forces,
      double[] weights) {}

  private final MeshTopology topology;
  private final int[] rowOf;
  private final double[] defects;
  private final List<Column> columns;
  private final int allColumns;

  /** The matrix's entries, and the entry of each pair of each column's rows. */
  private final Map<Long, Integer> entries = new LinkedHashMap<>();

  private final IntList slots = new IntList();
  private final long[] places;
  private final SparseCholesky cholesky;

  private StrainEstimate(
      MeshTopology topology, int[] rowOf, double[] defects, List<Column> columns, int allColumns) {
    this.topology = topology;
    this.rowOf = rowOf;
    this.defects = defects;
    this.columns = columns;
    this.allColumns = allColumns;
    IntStream.range(0, defects.length).forEach(row -> entry(row, row));
    for (Column column : columns) {
      for (int i = 0; i < column.rows.length; i++) {
        for (int j = 0; j <= i; j++) {
          slots.add(entry(column.rows[i], column.rows[j]));
        }
      }
    }
    places = entries.keySet().stream().mapToLong(place -> place).toArray();
    cholesky = SparseCholesky.analyse(matrix(new double[places.length]));
  }

  /**
   * Prepares the estimate. A hole must close up in the pattern, until a cut reaches it.
   *
   * @param strain either way from the middle of the material's range
   * @param shift of the surface along its normal, in mm
   * @param demand at each vertex, by how much both are divided
   */
  static StrainEstimate of(PlanSurface surface, double strain, double shift, double[] demand) {
    MeshTopology topology = surface.topology();
    Mesh mesh = surface.mesh();
    int count = mesh.vertexCount();
    int[] rowOf = IntStream.range(0, count).map(v -> surface.onBorder(v) ? FREE : v).toArray();
    double[] defects = new double[count];
    Arrays.fill(defects, 2 * Math.PI);
    for (Rim hole : surface.holes()) {
      IntStream.of(hole.vertices()).forEach(vertex -> rowOf[vertex] = hole.vertices()[0]);
      defects[hole.vertices()[0]] = Math.PI * (hole.vertices().length + 2);
    }
    List<Map<Integer, Double>> shifts =
        Stream.<Map<Integer, Double>>generate(TreeMap::new).limit(count).toList();
    List<Column> columns = new ArrayList<>();
    double[] bends = new double[count];
    double least = 0.03 * surface.step() * surface.step();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      int apex = rowOf[topology.from(MeshTopology.previous(edge))];
      if (apex != FREE) {
        defects[apex] -= angleFacing(topology, edge);
      }
      if (edge > topology.opposite(edge)) {
        Map<Integer, Double> stretch = stretching(topology, edge, rowOf);
        int[] ends = {topology.from(edge), topology.to(edge)};
        double area =
            (mesh.area(edge / 3)
                    + (topology.isBorder(edge) ? 0 : mesh.area(topology.opposite(edge) / 3)))
                / 3;
        columns.add(
            column(
                columns.size(), ends[0], Math.max(area, least), stretch, strain / demand[ends[0]]));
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
      columns.add(
          column(
              columns.size(),
              v,
              Math.max(surface.area(v), least),
              shifts.get(v),
              Math.max(Math.min(shift, MOST_SHIFT / bends[v]), LEAST_SHIFT * surface.step())
                  / demand[v]));
    }
    return part(topology, rowOf, defects, columns, columns.size(), vertex -> true);
  }

  /** The same for some vertices alone, which is quicker. The others are taken to be cut away. */
  StrainEstimate within(IntPredicate vertex) {
    return part(topology, rowOf, defects, columns, allColumns, vertex);
  }

  private static StrainEstimate part(
      MeshTopology topology,
      int[] rowOf,
      double[] defects,
      List<Column> columns,
      int all,
      IntPredicate vertex) {
    int[] kept =
        IntStream.range(0, rowOf.length)
            .filter(vertex)
            .map(v -> rowOf[v])
            .filter(row -> row != FREE)
            .distinct()
            .toArray();
    int[] renamed = new int[defects.length];
    Arrays.fill(renamed, FREE);
    IntStream.range(0, kept.length).forEach(k -> renamed[kept[k]] = k);
    List<Column> own = new ArrayList<>();
    for (Column column : columns) {
      int[] rows = new int[column.rows.length];
      double[] values = new double[rows.length];
      int size = 0;
      for (int k = 0; k < rows.length; k++) {
        rows[size] = renamed[column.rows[k]];
        values[size] = column.values[k];
        size += rows[size] == FREE ? 0 : 1;
      }
      if (size > 0) {
        own.add(
            new Column(
                column.index,
                column.vertex,
                column.area,
                Arrays.copyOf(rows, size),
                Arrays.copyOf(values, size)));
      }
    }
    int[] rows = IntStream.of(rowOf).map(row -> row == FREE ? FREE : renamed[row]).toArray();
    return new StrainEstimate(
        topology, rows, IntStream.of(kept).mapToDouble(row -> defects[row]).toArray(), own, all);
  }

  /** The weights of plain least squares. */
  double[] evenWeights() {
    return DoubleStream.generate(() -> 1).limit(allColumns).toArray();
  }

  /** How many unknowns a solve has. */
  int size() {
    return defects.length;
  }

  /** One step of Lawson's reweighting, with the surface cut at some points. */
  Field solve(List<Crossing> supports, double[] weights) {
    Cancellation.check();
    double[] values = new double[places.length];
    int slot = 0;
    for (Column column : columns) {
      double yield = 1 / (weights[column.index] * column.area);
      for (int i = 0; i < column.rows.length; i++) {
        for (int j = 0; j <= i; j++) {
          values[slots.get(slot++)] += yield * column.values[i] * column.values[j];
        }
      }
    }
    double[] reactions = support(supports, values);
    for (int row = 0; row < size(); row++) {
      values[row] = values[row] > 0 ? values[row] * (1 + 1e-10) : 1;
    }
    if (!cholesky.factor(matrix(values))) {
      throw new ArithmeticException("The strain estimate has no solution");
    }
    double[] solved = cholesky.solve(defects);
    double[] stress =
        IntStream.of(rowOf).mapToDouble(row -> row == FREE ? 0 : solved[row]).toArray();
    for (int k = 0; k < reactions.length; k++) {
      Crossing at = supports.get(k);
      reactions[k] *=
          (1 - at.share()) * stress[topology.from(at.halfEdge())]
              + at.share() * stress[topology.to(at.halfEdge())];
    }
    double[] energies = new double[rowOf.length];
    double[] forces = new double[rowOf.length];
    double[] next = evenWeights();
    double mean = Double.MIN_NORMAL;
    for (Column column : columns) {
      double force = column.force(solved);
      forces[column.vertex] += column.area * force;
      energies[column.vertex] += column.area * force * force / weights[column.index];
      next[column.index] = Math.pow(force, POWER);
      mean += next[column.index] / columns.size();
    }
    for (Column column : columns) {
      next[column.index] = 0.01 + next[column.index] / mean;
    }
    double energy = IntStream.range(0, size()).mapToDouble(row -> defects[row] * solved[row]).sum();
    return new Field(energy, stress, reactions, energies, forces, next);
  }

  /** Adds a spring at each support, and returns their stiffnesses. */
  private double[] support(List<Crossing> supports, double[] values) {
    double[] plate = Arrays.copyOf(values, size());
    double[] springs = new double[supports.size()];
    for (int k = 0; k < springs.length; k++) {
      int edge = supports.get(k).halfEdge();
      int from = rowOf[topology.from(edge)];
      int to = rowOf[topology.to(edge)];
      double share = supports.get(k).share();
      springs[k] = SUPPORT * Math.max(from == FREE ? 0 : plate[from], to == FREE ? 0 : plate[to]);
      if (from != FREE) {
        values[from] += springs[k] * (1 - share) * (1 - share);
      }
      if (to != FREE) {
        values[to] += springs[k] * share * share;
      }
      if (from != FREE && to != FREE) {
        values[entry(from, to)] += (from == to ? 2 : 1) * springs[k] * share * (1 - share);
      }
    }
    return springs;
  }

  private int entry(int row, int other) {
    return entries.computeIfAbsent(
        (long) Math.max(row, other) * size() + Math.min(row, other), unseen -> entries.size());
  }

  private SymmetricMatrix matrix(double[] values) {
    SymmetricMatrix.Builder builder = SymmetricMatrix.builder(size());
    for (int k = 0; k < places.length; k++) {
      builder.add((int) (places[k] / size()), (int) (places[k] % size()), values[k]);
    }
    return builder.build();
  }

  private static Column column(
      int index, int vertex, double area, Map<Integer, Double> sums, double budget) {
    return new Column(
        index,
        vertex,
        area,
        sums.keySet().stream().mapToInt(row -> row).toArray(),
        sums.values().stream().mapToDouble(value -> budget * value).toArray());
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
