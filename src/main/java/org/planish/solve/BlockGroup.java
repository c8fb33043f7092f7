package org.planish.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** The blocks, of any terms, that depend on one list of unknowns, and their place in the matrix. */
final class BlockGroup {
  /** One block of the term with the given index in the problem. */
  record Block(int term, int index) {}

  final int[] unknowns;
  final List<Block> blocks = new ArrayList<>(2);

  /** How many unknowns come before the group's own. */
  int shared;

  /** The free shared unknowns, rising, and the place of each in {@link #unknowns}. */
  int[] rows = new int[0];

  private int[] places = new int[0];
  private boolean inOrder;

  /** Where runs of consecutive unknowns start in {@link #rows}, and the end of the last. */
  private int[] runStarts = new int[0];

  /** For each row and each run up to it, the matrix entry of the run's first column. */
  private int[] runEntries = new int[0];

  private BlockGroup(int[] unknowns) {
    this.unknowns = unknowns;
    shared = unknowns.length;
  }

  /**
   * The problem's groups, by their first free unknown.
   *
   * @throws IllegalArgumentException if a term breaks the rules on its lists of unknowns
   */
  static List<BlockGroup> of(Problem problem) {
    Map<Key, BlockGroup> byUnknowns = new LinkedHashMap<>();
    List<Term> terms = problem.terms();
    for (int t = 0; t < terms.size(); t++) {
      Term term = terms.get(t);
      for (int block = 0; block < term.blockCount(); block++) {
        int[] unknowns = term.unknowns(block).clone();
        BlockGroup group =
            byUnknowns.computeIfAbsent(new Key(unknowns), key -> new BlockGroup(key.unknowns));
        group.blocks.add(new Block(t, block));
        group.shared = Math.min(group.shared, unknowns.length - term.ownUnknowns(block));
      }
    }
    List<BlockGroup> groups = new ArrayList<>(byUnknowns.values());
    check(groups, terms, problem.unknowns());
    for (BlockGroup group : groups) {
      group.sortRows(problem);
    }
    groups.sort((a, b) -> Integer.compare(a.firstRow(), b.firstRow()));
    return groups;
  }

  int own() {
    return unknowns.length - shared;
  }

  private int firstRow() {
    return rows.length == 0 ? 0 : rows[0];
  }

  private static void check(List<BlockGroup> groups, List<Term> terms, int count) {
    int[] lastUser = new int[count];
    boolean[] owned = new boolean[count];
    for (int g = 1; g <= groups.size(); g++) {
      BlockGroup group = groups.get(g - 1);
      for (int i = 0; i < group.unknowns.length; i++) {
        int unknown = group.unknowns[i];
        String fault = "";
        if (unknown < 0 || unknown >= count) {
          fault = "is out of range";
        } else if (lastUser[unknown] == g) {
          fault = "stands twice in a block";
        } else if (owned[unknown] || (i >= group.shared && lastUser[unknown] != 0)) {
          fault = "is one block's own but stands in a different list too";
        }
        if (!fault.isEmpty()) {
          String name = terms.get(group.blocks.get(0).term()).name();
          throw new IllegalArgumentException("Unknown " + unknown + " of " + name + " " + fault);
        }
        lastUser[unknown] = g;
        owned[unknown] = i >= group.shared;
      }
    }
  }

  private void sortRows(Problem problem) {
    long[] keys = new long[shared];
    int count = 0;
    for (int i = 0; i < shared; i++) {
      if (!problem.isFixed(unknowns[i])) {
        keys[count++] = (long) unknowns[i] << 32 | i;
      }
    }
    Arrays.sort(keys, 0, count);
    rows = new int[count];
    places = new int[count];
    inOrder = true;
    int[] starts = new int[count + 1];
    int runs = 0;
    for (int i = 0; i < count; i++) {
      rows[i] = (int) (keys[i] >> 32);
      places[i] = (int) keys[i];
      inOrder &= places[i] == i;
      if (i == 0 || rows[i] != rows[i - 1] + 1) {
        starts[runs++] = i;
      }
    }
    starts[runs] = count;
    runStarts = Arrays.copyOf(starts, runs + 1);
  }

  /** Finds the group's entries in a matrix that has them all. */
  void locate(SymmetricMatrix matrix) {
    int count = 0;
    for (int run = 0; run + 1 < runStarts.length; run++) {
      count += rows.length - runStarts[run];
    }
    runEntries = new int[count];
    int at = 0;
    for (int i = 0; i < rows.length; i++) {
      int entry = matrix.rowStarts[rows[i]];
      int end = matrix.rowStarts[rows[i] + 1];
      for (int run = 0; runStarts[run] <= i; run++) {
        entry = Arrays.binarySearch(matrix.columns, entry, end, rows[runStarts[run]]);
        runEntries[at++] = entry;
      }
    }
  }

  /** Adds a triangle over the group's unknowns to the matrix values from {@code firstEntry} on. */
  void addTo(double[] values, int firstEntry, double[][] triangle) {
    int at = 0;
    for (int i = 0; i < rows.length; i++) {
      for (int run = 0; runStarts[run] <= i; run++) {
        int from = runStarts[run];
        int to = Math.min(runStarts[run + 1], i + 1);
        int shift = runEntries[at++] - firstEntry - from;
        if (inOrder) {
          double[] row = triangle[i];
          for (int j = from; j < to; j++) {
            values[shift + j] += row[j];
          }
        } else {
          int place = places[i];
          for (int j = from; j < to; j++) {
            values[shift + j] += triangle[Math.max(place, places[j])][Math.min(place, places[j])];
          }
        }
      }
    }
  }

  /** Adds a vector over the group's unknowns to one over the rows from {@code firstRow} on. */
  void addTo(double[] vector, int firstRow, double[] local) {
    for (int i = 0; i < rows.length; i++) {
      vector[rows[i] - firstRow] += local[places[i]];
    }
  }

  private static final class Key {
    final int[] unknowns;

    Key(int[] unknowns) {
      this.unknowns = unknowns;
    }

    @Override
    public boolean equals(Object other) {
      return other instanceof Key key && Arrays.equals(unknowns, key.unknowns);
    }

    @Override
    public int hashCode() {
      return Arrays.hashCode(unknowns);
    }
  }
}
