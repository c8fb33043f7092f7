package org.planish.solve;

import java.util.Arrays;
import java.util.Objects;

/** A sparse symmetric matrix. It keeps the lower triangle, row by row, the diagonal always last. */
public final class SymmetricMatrix {
  final int[] rowStarts;
  final int[] columns;
  final double[] values;

  SymmetricMatrix(int[] rowStarts, int[] columns, double[] values) {
    this.rowStarts = rowStarts;
    this.columns = columns;
    this.values = values;
  }

  public static Builder builder(int size) {
    return new Builder(size);
  }

  public int size() {
    return rowStarts.length - 1;
  }

  /** How many entries the pattern has. */
  public int entryCount() {
    return columns.length;
  }

  /** The place of an entry of the pattern among them all; negative if the pattern lacks it. */
  public int placeOf(int i, int j) {
    int row = Math.max(i, j);
    return Arrays.binarySearch(columns, rowStarts[row], rowStarts[row + 1], Math.min(i, j));
  }

  /** The same pattern with other values, each at its {@link #placeOf place}. */
  public SymmetricMatrix withValues(double[] others) {
    return new SymmetricMatrix(rowStarts, columns, others);
  }

  /** This matrix times the vector. */
  public double[] times(double[] x) {
    double[] product = new double[size()];
    for (int row = 0; row < size(); row++) {
      int diagonal = diagonalAt(row);
      double sum = values[diagonal] * x[row];
      for (int entry = rowStarts[row]; entry < diagonal; entry++) {
        sum += values[entry] * x[columns[entry]];
        product[columns[entry]] += values[entry] * x[row];
      }
      product[row] += sum;
    }
    return product;
  }

  int diagonalAt(int row) {
    return rowStarts[row + 1] - 1;
  }

  /** Collects entries in any order. Those at the same place add up. */
  public static final class Builder {
    private final int size;
    private int[] rows = new int[64];
    private int[] columns = new int[64];
    private double[] values = new double[64];
    private int count;

    private Builder(int size) {
      this.size = size;
      for (int i = 0; i < size; i++) {
        add(i, i, 0);
      }
    }

    /** Adds the value at (i, j) and at its mirror image (j, i): name each pair only once. */
    public void add(int i, int j, double value) {
      if (count == rows.length) {
        rows = Arrays.copyOf(rows, 2 * count);
        columns = Arrays.copyOf(columns, 2 * count);
        values = Arrays.copyOf(values, 2 * count);
      }
      rows[count] = Objects.checkIndex(Math.max(i, j), size);
      columns[count] = Objects.checkIndex(Math.min(i, j), size);
      values[count++] = value;
    }

    /** The matrix. Its pattern is where entries were added, even if they are zero. */
    public SymmetricMatrix build() {
      int[] entries = new int[count];
      Arrays.setAll(entries, entry -> entry);
      int[] rowStarts = new int[size + 1];
      int[] keptColumns = new int[count];
      double[] sums = new double[count];
      int kept = 0;
      int previous = -1;
      for (int entry : sortedBy(rows, sortedBy(columns, entries))) {
        if (previous < 0 || rows[entry] != rows[previous] || columns[entry] != columns[previous]) {
          keptColumns[kept++] = columns[entry];
          rowStarts[rows[entry] + 1] = kept;
        }
        sums[kept - 1] += values[entry];
        previous = entry;
      }
      return new SymmetricMatrix(
          rowStarts, Arrays.copyOf(keptColumns, kept), Arrays.copyOf(sums, kept));
    }

    private int[] sortedBy(int[] keys, int[] entries) {
      int[] next = new int[size + 1];
      for (int entry : entries) {
        next[keys[entry] + 1]++;
      }
      for (int key = 0; key < size; key++) {
        next[key + 1] += next[key];
      }
      int[] sorted = new int[count];
      for (int entry : entries) {
        sorted[next[keys[entry]]++] = entry;
      }
      return sorted;
    }
  }
}
