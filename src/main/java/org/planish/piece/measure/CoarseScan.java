package org.planish.piece.measure;

import java.util.Arrays;
import org.planish.geometry.Mesh;

/**
 * Stands in for a very large scan as the target of distances. The vertices within each cell of a
 * grid collapse onto the first of them, and border vertices stay. So every vertex is a measured
 * one, and the outline is the scan's own.
 */
public final class CoarseScan {
  private static final int MOST_TRIANGLES = 250_000;
  private static final int CELLS = 50_000;

  /** Far more than the cells that a surface passes through; any beyond it are left as they are. */
  private static final int SLOTS = 1 << 19;

  private CoarseScan() {}

  static Mesh of(Mesh scan, double area) {
    return scan.triangleCount() <= MOST_TRIANGLES ? scan : collapsed(scan, Math.sqrt(area / CELLS));
  }

  public static Mesh collapsed(Mesh scan, double cell) {
    int[] target = targets(scan, 1 / cell);
    int[] corners = scan.triangles();
    int[] kept = new int[3 * 1024];
    int count = 0;
    for (int i = 0; i < corners.length; i += 3) {
      int a = target[corners[i]];
      int b = target[corners[i + 1]];
      int c = target[corners[i + 2]];
      if (a != b && b != c && c != a) {
        kept = count < kept.length ? kept : Arrays.copyOf(kept, 2 * count);
        kept[count++] = a;
        kept[count++] = b;
        kept[count++] = c;
      }
    }
    return count == 0 ? scan : new Mesh(scan.points(), Arrays.copyOf(kept, count));
  }

  private static int[] targets(Mesh scan, double cellsPerLength) {
    int[] target = borderMarks(scan);
    double[] xyz = scan.points();
    long[] cells = new long[SLOTS];
    int[] firstInCell = new int[SLOTS];
    int used = 0;
    for (int vertex = 0; vertex < target.length; vertex++) {
      boolean onBorder = target[vertex] != 0;
      target[vertex] = vertex;
      if (!onBorder) {
        long cell = 0;
        for (int axis = 0; axis < 3; axis++) {
          double along = (xyz[3 * vertex + axis] - xyz[axis]) * cellsPerLength;
          cell = (cell << 21) + (long) Math.floor(along + 0.5);
        }
        int slot = (int) ((cell * 0x9E3779B97F4A7C15L) >>> 40) & (SLOTS - 1);
        while (firstInCell[slot] != 0 && cells[slot] != cell) {
          slot = (slot + 1) & (SLOTS - 1);
        }
        if (firstInCell[slot] != 0) {
          target[vertex] = firstInCell[slot] - 1;
        } else if (used++ < SLOTS / 2) {
          cells[slot] = cell;
          firstInCell[slot] = vertex + 1;
        }
      }
    }
    return target;
  }

  /** Round an inner vertex each neighbour is met twice and cancels; on the border two remain. */
  private static int[] borderMarks(Mesh scan) {
    int[] marks = new int[scan.vertexCount()];
    int[] corners = scan.triangles();
    for (int i = 0; i < corners.length; i += 3) {
      marks[corners[i]] ^= corners[i + 1] ^ corners[i + 2];
      marks[corners[i + 1]] ^= corners[i] ^ corners[i + 2];
      marks[corners[i + 2]] ^= corners[i] ^ corners[i + 1];
    }
    return marks;
  }
}
