package org.planish.solve;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/**
 * Which unknowns of a matrix are coupled. Unknowns with the same neighbours, such as a point's
 * coordinates, form one node, which makes ordering many times cheaper.
 *
 * @param members each node's unknowns; nodes are in the order of their first members
 * @param neighbours each node's neighbours, without itself
 */
record CouplingGraph(int[][] members, int[][] neighbours) {
  static CouplingGraph of(SymmetricMatrix matrix) {
    // Unknowns that merge by a clash of hashes only cost some zeros: neighbours are united below.
    long[] hashes = neighbourHashes(matrix);
    Map<Long, Integer> nodeOfHash = new HashMap<>();
    int[] nodeOf = new int[matrix.size()];
    int[] sizes = new int[matrix.size()];
    int nodes = 0;
    for (int unknown = 0; unknown < nodeOf.length; unknown++) {
      Integer known = nodeOfHash.putIfAbsent(hashes[unknown], nodes);
      nodeOf[unknown] = known == null ? nodes++ : known;
      sizes[nodeOf[unknown]]++;
    }
    int[][] members = new int[nodes][];
    Arrays.setAll(members, node -> new int[sizes[node]]);
    for (int unknown = nodeOf.length - 1; unknown >= 0; unknown--) {
      members[nodeOf[unknown]][--sizes[nodeOf[unknown]]] = unknown;
    }
    return new CouplingGraph(members, mirrored(lowerNeighbours(matrix, members, nodeOf)));
  }

  int size() {
    return members.length;
  }

  int weight(int node) {
    return members[node].length;
  }

  private static long[] neighbourHashes(SymmetricMatrix matrix) {
    long[] own = new long[matrix.size()];
    for (int i = 0; i < own.length; i++) {
      long mixed = (i + 1) * 0x9E3779B97F4A7C15L;
      mixed = (mixed ^ (mixed >>> 31)) * 0xBF58476D1CE4E5B9L;
      own[i] = mixed ^ (mixed >>> 29);
    }
    long[] hashes = own.clone();
    for (int row = 0; row < own.length; row++) {
      for (int entry = matrix.rowStarts[row]; entry < matrix.diagonalAt(row); entry++) {
        hashes[row] += own[matrix.columns[entry]];
        hashes[matrix.columns[entry]] += own[row];
      }
    }
    return hashes;
  }

  private static int[][] lowerNeighbours(SymmetricMatrix matrix, int[][] members, int[] nodeOf) {
    int[][] lists = new int[members.length][];
    int[] seenBy = new int[members.length];
    Arrays.fill(seenBy, -1);
    int[] found = new int[members.length];
    for (int node = 0; node < members.length; node++) {
      seenBy[node] = node;
      int count = 0;
      for (int row : members[node]) {
        for (int entry = matrix.rowStarts[row]; entry < matrix.rowStarts[row + 1]; entry++) {
          int other = nodeOf[matrix.columns[entry]];
          if (seenBy[other] != node) {
            seenBy[other] = node;
            found[count++] = other;
          }
        }
      }
      lists[node] = Arrays.copyOf(found, count);
    }
    return lists;
  }

  /** The lists with every link in both directions; a link may then stand twice. */
  private static int[][] mirrored(int[][] lists) {
    int[] added = new int[lists.length];
    for (int[] list : lists) {
      for (int other : list) {
        added[other]++;
      }
    }
    int[][] both = new int[lists.length][];
    Arrays.setAll(both, node -> Arrays.copyOf(lists[node], lists[node].length + added[node]));
    for (int node = 0; node < lists.length; node++) {
      for (int other : lists[node]) {
        both[other][both[other].length - added[other]--] = node;
      }
    }
    return both;
  }
}
