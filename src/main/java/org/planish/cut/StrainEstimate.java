package org.planish.cut;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;

/**
 * Estimates how much of its budget a coarse patch needs in order to lie flat, without flattening
 * it.
 *
 * <p>A mesh lies flat when the angles at every inner vertex sum to a full turn. Straining an edge
 * and shifting a vertex along its normal both change those sums, to first order linearly. The least
 * strains and shifts that close all the angles come from one sparse solve for a multiplier at each
 * vertex, a discrete Airy stress function. A cut only drops the conditions along it, so every trial
 * cut has the same matrix pattern, and its two sides keep the same length.
 */
final class StrainEstimate {
  private static final int REWEIGHTINGS = 5;
  private static final double STEEPEST_COTANGENT = 8;

  /** Facets look like double curvature unless vertices may shift by this share of an edge. */
  private static final double LEAST_SHIFT = 0.03;

  private static final int FREE = -1;

  /** How spending the whole budget on one edge, or one vertex, changes the angle sums. */
  private static final class Column {
    private int[] rows = new int[4];
    private double[] values = new double[4];
    private int size;
    private double area;

    void add(int row, double value) {
      if (row == FREE) {
        return;
      }
      int at = 0;
      while (at < size && rows[at] != row) {
        at++;
      }
      if (at == rows.length) {
        rows = Arrays.copyOf(rows, 2 * at);
        values = Arrays.copyOf(values, 2 * at);
      }
      size = Math.max(size, at + 1);
      rows[at] = row;
      values[at] += value;
    }

    double dot(double[] vector) {
      double sum = 0;
      for (int k = 0; k < size; k++) {
        sum += values[k] * vector[rows[k]];
      }
      return sum;
    }
  }

  /**
   * The least share of the budget that is enough everywhere.
   *
   * @param worstVertex where the stress function peaks: the best place for a cut to reach
   * @param isDome whether a slit to there would gape, and not overlap
   */
  record Load(double share, int worstVertex, boolean isDome) {}

  private final EditableMesh mesh;
  private final int[] rowOf;
  private final double[] defects;

  /** The vertices' columns, in their order, and then the edges'. */
  private final List<Column> columns = new ArrayList<>();

  private double area;
  private @Nullable SparseCholesky cholesky;

  /**
   * Prepares the estimate.
   *
   * @param holes the rims that must close up in the pattern; all others are free
   * @param held the vertices that may not shift
   */
  StrainEstimate(EditableMesh mesh, List<Rim> holes, IntPredicate held, Budget budget) {
    this.mesh = mesh;
    int count = mesh.vertexCount();
    rowOf = new int[count];
    defects = new double[count];
    for (int vertex = 0; vertex < count; vertex++) {
      rowOf[vertex] = mesh.onBorder(vertex) ? FREE : vertex;
      defects[vertex] = rowOf[vertex] == FREE ? 0 : 2 * Math.PI;
      columns.add(new Column());
    }
    for (Rim hole : holes) {
      Arrays.stream(hole.vertices()).forEach(vertex -> rowOf[vertex] = hole.vertices()[0]);
      defects[hole.vertices()[0]] = Math.PI * (hole.vertices().length + 2);
    }
    Vec3[] normals = new Vec3[count];
    Arrays.setAll(normals, vertex -> held.test(vertex) ? Vec3.ZERO : mesh.normal(vertex));
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      double third = mesh.areaVector(halfEdge).length() / 3;
      area += third;
      columns.get(mesh.from(halfEdge)).area += third;
      if (rowOf[mesh.apex(halfEdge)] != FREE) {
        defects[rowOf[mesh.apex(halfEdge)]] -= angleFacing(halfEdge);
      }
    }
    double shift = Math.max(budget.shift(), LEAST_SHIFT * Remesher.spacing(area, count));
    for (int halfEdge = 0; halfEdge < mesh.halfEdgeCount(); halfEdge++) {
      if (mesh.standsForEdge(halfEdge)) {
        addEdge(halfEdge, normals, budget.strain(), shift);
      }
    }
  }

  /** The mean square of the budget's use, with seams through the given vertices. */
  double energy(BitSet seam) {
    double[] weights = new double[columns.size()];
    Arrays.fill(weights, 1);
    return dot(defects, stress(seam, seam, weights)) / area;
  }

  /**
   * The load with darts through the given vertices. Lawson's reweighting turns least squares into
   * least maximum; the figure is its dual bound, which settles sooner and overlooks single specks.
   */
  Load load(BitSet darts) {
    double[] weights = new double[columns.size()];
    Arrays.fill(weights, 1);
    double share = 0;
    int worst = 0;
    double peak = 0;
    for (int round = 0; round < REWEIGHTINGS; round++) {
      double[] stress = stress(darts, new BitSet(), weights);
      for (int vertex = 0; round == 0 && vertex < stress.length; vertex++) {
        if (Math.abs(stress[vertex]) > Math.abs(peak)) {
          worst = vertex;
          peak = stress[vertex];
        }
      }
      double[] forces = columns.stream().mapToDouble(c -> Math.abs(c.dot(stress))).toArray();
      double total = Arrays.stream(forces).sum();
      if (!(total > 0)) {
        break;
      }
      share = Math.max(share, dot(defects, stress) / total);
      Arrays.setAll(weights, k -> 0.01 + forces[k] / areaOf(k) * area / total);
    }
    return new Load(share, worst, peak > 0);
  }

  private double areaOf(int column) {
    return Math.max(columns.get(column).area, 0.05 * area / columns.size());
  }

  private double[] stress(BitSet cut, BitSet held, double[] weights) {
    BitSet dropped = new BitSet();
    cut.stream().filter(vertex -> rowOf[vertex] != FREE).forEach(v -> dropped.set(rowOf[v]));
    SymmetricMatrix.Builder builder = SymmetricMatrix.builder(defects.length);
    double[] diagonal = new double[defects.length];
    for (int k = 0; k < columns.size(); k++) {
      Column column = columns.get(k);
      double yield = held.get(k) ? 0 : 1 / (weights[k] * areaOf(k));
      for (int i = 0; i < column.size; i++) {
        double scaled = dropped.get(column.rows[i]) ? 0 : yield * column.values[i];
        diagonal[column.rows[i]] += scaled * column.values[i];
        for (int j = 0; j < i; j++) {
          double entry = dropped.get(column.rows[j]) ? 0 : scaled * column.values[j];
          builder.add(column.rows[i], column.rows[j], entry);
        }
      }
    }
    double[] load = defects.clone();
    for (int row = 0; row < load.length; row++) {
      builder.add(row, row, diagonal[row] > 0 ? diagonal[row] * (1 + 1e-10) : 1);
      load[row] = diagonal[row] > 0 ? load[row] : 0;
    }
    SymmetricMatrix matrix = builder.build();
    if (cholesky == null) {
      cholesky = SparseCholesky.analyse(matrix);
    }
    if (!cholesky.factor(matrix)) {
      throw new ArithmeticException("The strain estimate has no solution");
    }
    return cholesky.solve(load);
  }

  private void addEdge(int edge, Vec3[] normals, double strain, double shift) {
    Column column = new Column();
    for (int halfEdge : new int[] {edge, mesh.opposite(edge)}) {
      if (halfEdge != MeshTopology.NONE) {
        double atFrom = cotangentFacing(MeshTopology.next(halfEdge));
        double atTo = cotangentFacing(MeshTopology.previous(halfEdge));
        column.add(rowOf[mesh.apex(halfEdge)], strain * (atFrom + atTo));
        column.add(rowOf[mesh.from(halfEdge)], -strain * atTo);
        column.add(rowOf[mesh.to(halfEdge)], -strain * atFrom);
        column.area += mesh.areaVector(halfEdge).length() / 3;
      }
    }
    columns.add(column);
    for (int end : new int[] {mesh.from(edge), mesh.to(edge)}) {
      Vec3 along = mesh.point(end).minus(mesh.point(mesh.otherEnd(edge, end)));
      double squared = along.dot(along);
      double lengthening = squared > 0 ? shift * normals[end].dot(along) / squared : 0;
      for (int k = 0; k < column.size; k++) {
        columns.get(end).add(column.rows[k], column.values[k] * lengthening / strain);
      }
    }
  }

  private double angleFacing(int halfEdge) {
    Vec3 apex = mesh.point(mesh.apex(halfEdge));
    return mesh.point(mesh.from(halfEdge))
        .minus(apex)
        .angleTo(mesh.point(mesh.to(halfEdge)).minus(apex));
  }

  private double cotangentFacing(int halfEdge) {
    double cotangent = 1 / Math.tan(angleFacing(halfEdge));
    return Math.max(-STEEPEST_COTANGENT, Math.min(STEEPEST_COTANGENT, cotangent));
  }

  private static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int k = 0; k < first.length; k++) {
      sum += first[k] * second[k];
    }
    return sum;
  }
}
