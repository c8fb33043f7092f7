package org.planish.scan.read;

import org.planish.support.IntList;

/** Joins the neighbouring samples of a range image. Jumps in depth are still to be cut. */
final class RangeGrid {
  static final int EMPTY = -1;

  private RangeGrid() {}

  /** The triangles for a vertex or none in each cell, row by row; none without a row length. */
  static int[] triangles(IntList cells, long rowLength) {
    IntList triangles = new IntList();
    if (rowLength < 2 || cells.size() % rowLength != 0 || cells.isEmpty()) {
      return triangles.drain();
    }
    int columns = (int) rowLength;
    IntList round = new IntList();
    for (int cell = 0; cell + columns + 1 < cells.size(); cell++) {
      if (cell % columns == columns - 1) {
        continue;
      }
      round.clear();
      for (int corner : new int[] {cell, cell + 1, cell + columns + 1, cell + columns}) {
        if (cells.get(corner) != EMPTY) {
          round.add(cells.get(corner));
        }
      }
      for (int i = 2; i < round.size(); i++) {
        triangles.add(round.get(0), round.get(i - 1), round.get(i));
      }
    }
    return triangles.drain();
  }
}
