package org.planish.solve;

import java.util.Arrays;
import java.util.List;
import org.planish.support.Parallel;

/**
 * Solves sparse symmetric positive definite systems by the multifrontal Cholesky method (Duff and
 * Reid 1983). The unknowns keep their order if that makes a narrow band, and are otherwise ordered
 * by nested dissection. The result does not depend on the number of cores.
 *
 * <p>Any number of threads may solve at once, but not while another factorises.
 */
public final class SparseCholesky {
  private final SymmetricMatrix pattern;
  private final int[] unknownAt;
  private final List<Front> fronts;
  private final FrontSchedule schedule;
  private final TrianglePool pool = new TrianglePool();
  private final double operations;
  private final int widestFront;

  /** By step: the matrix entries of that pivot's row, and their places in it. */
  private final int[] entryStarts;

  private final int[] entries;
  private final int[] entryPlaces;

  /** By front: its rows of the factor, its whole triangle, and what it hands to its parent. */
  private final double[][][] factorRows;

  private final double[][][] triangles;
  private final double[][][] complements;
  private boolean factored;

  SparseCholesky(SymmetricMatrix pattern, EliminationTree tree) {
    this.pattern = pattern;
    unknownAt = tree.unknownAt;
    fronts = tree.fronts;
    operations = tree.operations();
    schedule = new FrontSchedule(fronts);
    entryStarts = new int[pattern.size() + 1];
    entries = new int[pattern.columns.length];
    entryPlaces = new int[entries.length];
    factorRows = new double[fronts.size()][][];
    triangles = new double[fronts.size()][][];
    complements = new double[fronts.size()][][];
    int widest = 0;
    for (Front front : fronts) {
      double[][] rows = new double[front.size() - front.kept][];
      triangles[front.index] = new double[front.size()][];
      for (int p = 0; p < rows.length; p++) {
        rows[p] = new double[front.kept + p + 1];
        triangles[front.index][front.kept + p] = rows[p];
      }
      factorRows[front.index] = rows;
      widest = Math.max(widest, front.size());
    }
    widestFront = widest;
    sortEntriesByPivot();
    placeEntries();
  }

  /** Prepares to factorise matrices with this one's pattern. Its values are not read. */
  public static SparseCholesky analyse(SymmetricMatrix pattern) {
    return new SparseCholesky(pattern, EliminationTree.cheapest(pattern));
  }

  /**
   * Analyses and factorises in one call.
   *
   * @throws ArithmeticException if the matrix is not positive definite
   */
  public static SparseCholesky of(SymmetricMatrix matrix) {
    SparseCholesky cholesky = analyse(matrix);
    if (!cholesky.factor(matrix)) {
      throw new ArithmeticException("The matrix is not positive definite");
    }
    return cholesky;
  }

  /**
   * Factorises a matrix with the analysed pattern.
   *
   * @return false if it is not positive definite; nothing can then be solved
   */
  public boolean factor(SymmetricMatrix matrix) {
    if (!Arrays.equals(matrix.rowStarts, pattern.rowStarts)
        || !Arrays.equals(matrix.columns, pattern.columns)) {
      throw new IllegalArgumentException("The matrix's pattern is not the analysed one");
    }
    factored = schedule.run((front, onAllCores) -> eliminate(front, matrix.values, onAllCores));
    return factored;
  }

  /** The x for which the matrix times x is the right-hand side. */
  public double[] solve(double[] rightHandSide) {
    double[] x = rightHandSide.clone();
    solveInPlace(x);
    return x;
  }

  /** Solves for several right-hand sides, on all cores. */
  public double[][] solveAll(double[]... rightHandSides) {
    double[][] solutions = new double[rightHandSides.length][];
    Parallel.forEach(solutions.length, i -> solutions[i] = solve(rightHandSides[i]));
    return solutions;
  }

  /** About how many additions and multiplications one factorisation takes. */
  public double operations() {
    return operations;
  }

  void solveInPlace(double[] x) {
    if (!factored) {
      throw new IllegalStateException("No matrix has been factorised");
    }
    if (x.length != unknownAt.length) {
      throw new IllegalArgumentException("The right-hand side has the wrong length");
    }
    double[] local = new double[widestFront];
    for (Front front : fronts) {
      gather(front, x, local);
      DenseKernels.forward(factorRows[front.index], front.kept, local);
      scatter(front, 0, local, x);
    }
    for (int index = fronts.size() - 1; index >= 0; index--) {
      Front front = fronts.get(index);
      gather(front, x, local);
      DenseKernels.backward(factorRows[index], front.kept, local);
      scatter(front, front.kept, local, x);
    }
  }

  private void gather(Front front, double[] x, double[] local) {
    for (int i = 0; i < front.steps.length; i++) {
      local[i] = x[unknownAt[front.steps[i]]];
    }
  }

  private void scatter(Front front, int from, double[] local, double[] x) {
    for (int i = from; i < front.steps.length; i++) {
      x[unknownAt[front.steps[i]]] = local[i];
    }
  }

  private boolean eliminate(Front front, double[] values, boolean onAllCores) {
    double[][] triangle = triangles[front.index];
    complements[front.index] = pool.take(front.kept);
    System.arraycopy(complements[front.index], 0, triangle, 0, front.kept);
    for (int i = 0; i < triangle.length; i++) {
      Arrays.fill(triangle[i], 0, i + 1, 0);
    }
    for (Front child : front.children) {
      addComplement(complements[child.index], child.placesInParent, triangle);
      pool.giveBack(complements[child.index]);
    }
    for (int i = front.kept; i < triangle.length; i++) {
      addEntries(front.steps[i], values, triangle[i]);
    }
    boolean positive = DenseKernels.eliminate(triangle, front.kept, triangle.length, onAllCores);
    if (front.parent == null) {
      pool.giveBack(complements[front.index]);
    }
    return positive;
  }

  private static void addComplement(double[][] complement, int[] places, double[][] triangle) {
    for (int i = 0; i < places.length; i++) {
      double[] source = complement[i];
      double[] target = triangle[places[i]];
      for (int j = 0; j <= i; j++) {
        target[places[j]] += source[j];
      }
    }
  }

  private void addEntries(int step, double[] values, double[] row) {
    for (int at = entryStarts[step]; at < entryStarts[step + 1]; at++) {
      row[entryPlaces[at]] += values[entries[at]];
    }
  }

  /** Files each entry under the earlier of its two steps, and notes the later one as its place. */
  private void sortEntriesByPivot() {
    int[] stepOf = EliminationTree.inverse(unknownAt);
    for (int row = 0; row < stepOf.length; row++) {
      for (int entry = pattern.rowStarts[row]; entry < pattern.rowStarts[row + 1]; entry++) {
        entryStarts[Math.min(stepOf[row], stepOf[pattern.columns[entry]]) + 1]++;
      }
    }
    for (int step = 0; step < stepOf.length; step++) {
      entryStarts[step + 1] += entryStarts[step];
    }
    int[] next = entryStarts.clone();
    for (int row = 0; row < stepOf.length; row++) {
      for (int entry = pattern.rowStarts[row]; entry < pattern.rowStarts[row + 1]; entry++) {
        int other = stepOf[pattern.columns[entry]];
        int at = next[Math.min(stepOf[row], other)]++;
        entries[at] = entry;
        entryPlaces[at] = Math.max(stepOf[row], other);
      }
    }
  }

  /** Turns those later steps into places within the pivot's front. */
  private void placeEntries() {
    int[] placeOf = new int[unknownAt.length];
    for (Front front : fronts) {
      for (int i = 0; i < front.size(); i++) {
        placeOf[front.steps[i]] = i;
      }
      int end = entryStarts[front.steps[front.kept] + 1];
      for (int at = entryStarts[front.steps[front.size() - 1]]; at < end; at++) {
        entryPlaces[at] = placeOf[entryPlaces[at]];
      }
    }
  }
}
