package org.planish.solve;

import java.util.Arrays;
import java.util.List;

/** Finds where the normal equations of some groups have entries. */
final class NormalPattern {
  private NormalPattern() {}

  /** A matrix of zeros. Unknowns that are fixed, own or unused have only their diagonal entry. */
  static SymmetricMatrix of(List<BlockGroup> groups, int size) {
    int[][] users = usersOfRows(groups, size);
    int[] rowStarts = new int[size + 1];
    int[] columns = new int[Math.max(16, 4 * size)];
    int[] seenBy = new int[size];
    int count = 0;
    for (int row = 0; row < size; row++) {
      if (columns.length < count + row + 1) {
        columns = Arrays.copyOf(columns, 2 * columns.length);
      }
      if (row > 0 && users[row].length > 0 && Arrays.equals(users[row], users[row - 1])) {
        int length = count - rowStarts[row - 1];
        System.arraycopy(columns, rowStarts[row - 1], columns, count, length);
        count += length;
      } else {
        for (int user : users[row]) {
          count = addColumns(groups.get(user).rows, row, seenBy, columns, count);
        }
        Arrays.sort(columns, rowStarts[row], count);
      }
      columns[count++] = row;
      rowStarts[row + 1] = count;
    }
    return new SymmetricMatrix(rowStarts, Arrays.copyOf(columns, count), new double[count]);
  }

  private static int addColumns(int[] rising, int row, int[] seenBy, int[] columns, int count) {
    int end = count;
    for (int i = 0; rising[i] < row; i++) {
      if (seenBy[rising[i]] != row) {
        seenBy[rising[i]] = row;
        columns[end++] = rising[i];
      }
    }
    return end;
  }

  private static int[][] usersOfRows(List<BlockGroup> groups, int size) {
    int[] counts = new int[size];
    for (BlockGroup group : groups) {
      for (int row : group.rows) {
        counts[row]++;
      }
    }
    int[][] users = new int[size][];
    Arrays.setAll(users, row -> new int[counts[row]]);
    for (int g = groups.size() - 1; g >= 0; g--) {
      for (int row : groups.get(g).rows) {
        users[row][--counts[row]] = g;
      }
    }
    return users;
  }
}
