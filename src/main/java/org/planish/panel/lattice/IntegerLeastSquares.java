package org.planish.panel.lattice;

import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;
import org.planish.solve.SparseCholesky;
import org.planish.solve.SymmetricMatrix;
import org.planish.support.Parallel;

/**
 * Linear least squares in many real unknowns and a few whole ones. The whole ones are rounded one
 * by one, the best determined first, and the rest follow each (Babai, 1986). That is good, but not
 * always the best.
 */
final class IntegerLeastSquares {
  /** Draws to zero what the rows leave open. */
  private static final double RIDGE = 1e-9;

  private final List<Row> rows;
  private final int reals;
  private final SparseCholesky cholesky;

  /** For each whole unknown, its entries beside the real ones in the normal equations. */
  private final List<Row> couplings;

  private final DMatrixRMaj covariance;

  /** The order of rounding, and how far all follow when each is moved by one. */
  private final int[] order;

  private final double[][] following;

  /** A weighted sum of unknowns. */
  record Row(int[] columns, double[] factors, double weight) {
    static Row of(SortedMap<Integer, Double> factors, double weight) {
      return new Row(
          factors.keySet().stream().mapToInt(column -> column).toArray(),
          factors.values().stream().mapToDouble(factor -> factor).toArray(),
          weight);
    }

    Row times(double heavier) {
      return new Row(columns, factors, weight * heavier);
    }

    double at(double[] x) {
      double sum = 0;
      for (int i = 0; i < columns.length; i++) {
        sum += factors[i] * x[columns[i]];
      }
      return sum;
    }

    void addTo(double[] x, double times) {
      for (int i = 0; i < columns.length; i++) {
        x[columns[i]] += times * factors[i];
      }
    }
  }

  /** Prepares for any number of targets. The whole unknowns come after the real ones. */
  IntegerLeastSquares(List<Row> rows, int reals, int wholes) {
    this.rows = rows;
    this.reals = reals;
    SymmetricMatrix.Builder matrix = SymmetricMatrix.builder(reals);
    IntStream.range(0, reals).forEach(i -> matrix.add(i, i, RIDGE));
    List<SortedMap<Integer, Double>> beside =
        Stream.<SortedMap<Integer, Double>>generate(TreeMap::new).limit(wholes).toList();
    covariance = new DMatrixRMaj(wholes, wholes);
    for (Row row : rows) {
      for (int i = 0; i < row.columns.length; i++) {
        for (int j = 0; j < row.columns.length; j++) {
          int a = row.columns[i];
          int b = row.columns[j];
          double entry = row.weight * row.factors[i] * row.factors[j];
          if (a < reals && b <= a) {
            matrix.add(a, b, entry);
          } else if (a >= reals && b < reals) {
            beside.get(a - reals).merge(b, entry, Double::sum);
          } else if (a >= reals) {
            covariance.add(a - reals, b - reals, entry);
          }
        }
      }
    }
    cholesky = SparseCholesky.of(matrix.build());
    couplings = beside.stream().map(entries -> Row.of(entries, 1)).toList();
    Parallel.forEach(wholes, this::eliminateReals);
    if (wholes > 0) {
      CommonOps_DDRM.invert(covariance);
    }
    order = new int[wholes];
    following = new double[wholes][];
    planRounding();
  }

  private void eliminateReals(int whole) {
    double[] column = new double[reals];
    couplings.get(whole).addTo(column, 1);
    double[] solved = cholesky.solve(column);
    for (int other = 0; other < couplings.size(); other++) {
      covariance.add(whole, other, (other == whole ? RIDGE : 0) - couplings.get(other).at(solved));
    }
  }

  private void planRounding() {
    DMatrixRMaj open = covariance.copy();
    Set<Integer> left = new TreeSet<>(IntStream.range(0, order.length).boxed().toList());
    for (int step = 0; step < order.length; step++) {
      int next = Collections.min(left, Comparator.comparingDouble(i -> open.get(i, i)));
      left.remove(next);
      double[] follows = new double[order.length];
      left.forEach(i -> follows[i] = open.get(i, next) / open.get(next, next));
      for (int i : left) {
        for (int j : left) {
          open.add(i, j, -follows[i] * open.get(next, j));
        }
      }
      order[step] = next;
      following[step] = follows;
    }
  }

  /** The unknowns that bring each row nearest its target. Rows past the last target aim at zero. */
  double[] solve(double[] targets) {
    double[] right = new double[reals + order.length];
    for (int i = 0; i < targets.length; i++) {
      rows.get(i).addTo(right, rows.get(i).weight * targets[i]);
    }
    double[] ofReals = Arrays.copyOf(right, reals);
    double[] alone = cholesky.solve(ofReals);
    double[] wholes = new double[order.length];
    for (int j = 0; j < wholes.length; j++) {
      double rest = right[reals + j] - couplings.get(j).at(alone);
      for (int i = 0; i < wholes.length; i++) {
        wholes[i] += covariance.get(i, j) * rest;
      }
    }
    for (int step = 0; step < order.length; step++) {
      double rounded = Math.rint(wholes[order[step]]);
      double move = rounded - wholes[order[step]];
      double[] follows = following[step];
      Arrays.setAll(wholes, i -> wholes[i] + move * follows[i]);
      wholes[order[step]] = rounded;
      couplings.get(order[step]).addTo(ofReals, -rounded);
    }
    double[] x = Arrays.copyOf(cholesky.solve(ofReals), right.length);
    System.arraycopy(wholes, 0, x, reals, wholes.length);
    return x;
  }
}
