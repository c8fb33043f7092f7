package org.planish.pattern.nest;

import static org.planish.pattern.nest.OverlapTable.APART;
import static org.planish.pattern.nest.OverlapTable.DEEP;
import static org.planish.pattern.nest.OverlapTable.SIDE;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.planish.support.DoubleList;

/**
 * Works out what an {@link OverlapTable} holds. Two convex parts overlap at the offsets within a
 * convex polygon, whose sides are those of both parts. Each such polygon is drawn into the grid.
 */
final class OverlapGrid {
  final double left;
  final double bottom;
  final double cellsPerX;
  final double cellsPerY;
  private final int count;
  private final double slack;
  private final double halfX;
  private final double halfY;
  private final double[] corners;
  private final boolean[] deep;
  private final @Nullable DoubleList[] deciding;

  OverlapGrid(NestPose moving, NestPose still, double gap, double slack, int count) {
    this.count = count;
    this.slack = slack;
    left = -moving.width - gap;
    bottom = -moving.height - gap;
    cellsPerX = count / (moving.width + still.width + 2 * gap);
    cellsPerY = count / (moving.height + still.height + 2 * gap);
    halfX = 0.5 / cellsPerX;
    halfY = 0.5 / cellsPerY;
    corners = new double[(count + 1) * (count + 1)];
    Arrays.fill(corners, Double.NEGATIVE_INFINITY);
    deep = new boolean[count * count];
    deciding = new DoubleList[count * count];
    for (int i = 0; i < moving.sides.length; i++) {
      for (int j = 0; j < still.sides.length; j++) {
        addPair(sidesOf(moving, i, still, j, gap), Math.min(moving.radii[i], still.radii[j]));
      }
    }
  }

  private void addPair(double[] pair, double weight) {
    int firstColumn = Math.max(0, (int) ((-pair[SIDE] - left) * cellsPerX));
    int lastColumn = Math.min(count, (int) ((pair[0] - left) * cellsPerX) + 1);
    int firstRow = Math.max(0, (int) ((-pair[3 * SIDE] - bottom) * cellsPerY));
    int lastRow = Math.min(count, (int) ((pair[2 * SIDE] - bottom) * cellsPerY) + 1);
    for (int row = firstRow; row <= lastRow; row++) {
      for (int column = firstColumn; column <= lastColumn; column++) {
        double x = left + column / cellsPerX;
        double y = bottom + row / cellsPerY;
        double value = weight * depth(pair, shallowest(pair, x, y), x, y);
        int corner = row * (count + 1) + column;
        // Outside, the nearest pair counts, so that a blend passes zero about where they touch.
        corners[corner] =
            value > 0 && corners[corner] > 0
                ? corners[corner] + value
                : Math.max(corners[corner], value);
        if (row < count && column < count && !deep[row * count + column]) {
          addToCell(pair, weight, row * count + column, x + halfX, y + halfY);
        }
      }
    }
  }

  private void addToCell(double[] pair, double weight, int cell, double x, double y) {
    boolean throughout = true;
    for (int k = 0; k < pair.length; k += SIDE) {
      double depth = depth(pair, k, x, y);
      double reach = Math.abs(pair[k + 1]) * halfX + Math.abs(pair[k + 2]) * halfY;
      if (depth + reach <= slack) {
        return;
      }
      throughout &= depth - reach > slack;
    }
    deep[cell] = throughout;
    if (throughout) {
      return;
    }
    DoubleList kept = deciding[cell] == null ? new DoubleList() : deciding[cell];
    deciding[cell] = kept;
    int best = shallowest(pair, x, y);
    for (int k = 0; k < pair.length; k += SIDE) {
      double reach =
          Math.abs(pair[k + 1] - pair[best + 1]) * halfX
              + Math.abs(pair[k + 2] - pair[best + 2]) * halfY;
      if (depth(pair, k, x, y) - depth(pair, best, x, y) < reach - 1e-3 * slack) {
        add(kept, pair[k], pair[k + 1], pair[k + 2], 0);
      }
    }
    add(kept, pair[best], pair[best + 1], pair[best + 2], weight);
  }

  /** Returns what the root 1 stands for. */
  double storeRoots(byte[] into) {
    double step =
        Math.max(
            Double.MIN_NORMAL,
            Arrays.stream(corners).max().orElseThrow() / Byte.MAX_VALUE / Byte.MAX_VALUE);
    for (int i = 0; i < into.length; i++) {
      double root = Math.min(Byte.MAX_VALUE, Math.rint(Math.sqrt(Math.abs(corners[i]) / step)));
      into[i] = (byte) Math.copySign(root, corners[i]);
    }
    return step;
  }

  /** Returns the sides that the cells refer to. */
  double[] storeSides(int[] into) {
    DoubleList all = new DoubleList();
    all.add(APART);
    for (int cell = 0; cell < deep.length; cell++) {
      DoubleList kept = deciding[cell];
      into[cell] = deep[cell] ? DEEP : kept == null ? APART : all.size();
      if (!deep[cell] && kept != null) {
        all.add(all.size() + 1 + kept.size());
        Arrays.stream(kept.toArray()).forEach(all::add);
      }
    }
    return all.toArray();
  }

  /** The sides of the offsets at which two parts overlap; first those of the octagon round them. */
  private static double[] sidesOf(NestPose moving, int i, NestPose still, int j, double gap) {
    DoubleList found = new DoubleList();
    double diagonal = NestPose.DIAGONAL;
    double[] axes = {1, 0, 0, 1, diagonal, diagonal, diagonal, -diagonal};
    for (int axis = 0; axis < NestPose.BOX; axis += 2) {
      int own = NestPose.BOX * i + axis;
      int theirs = NestPose.BOX * j + axis;
      add(found, still.boxes[theirs + 1] - moving.boxes[own] + gap, axes[axis], axes[axis + 1], 0);
      add(
          found,
          moving.boxes[own + 1] - still.boxes[theirs] + gap,
          -axes[axis],
          -axes[axis + 1],
          0);
    }
    addAgainst(found, still.sides[j], moving.sides[i], gap, 1);
    addAgainst(found, moving.sides[i], still.sides[j], gap, -1);
    return found.toArray();
  }

  private static void addAgainst(
      DoubleList found, double[] part, double[] other, double gap, double sign) {
    for (int k = 0; k < part.length; k += NestPose.SIDE) {
      double lowest = Double.POSITIVE_INFINITY;
      for (int corner = 0; corner < other.length; corner += NestPose.SIDE) {
        lowest = Math.min(lowest, part[k + 2] * other[corner] + part[k + 3] * other[corner + 1]);
      }
      add(found, part[k + 4] + gap - lowest, sign * part[k + 2], sign * part[k + 3], 0);
    }
  }

  private static void add(DoubleList list, double depth, double nx, double ny, double weight) {
    list.add(depth);
    list.add(nx);
    list.add(ny);
    list.add(weight);
  }

  private static int shallowest(double[] pair, double x, double y) {
    int best = 0;
    double least = Double.MAX_VALUE;
    for (int k = 0; k < pair.length; k += SIDE) {
      double depth = depth(pair, k, x, y);
      if (depth < least) {
        least = depth;
        best = k;
      }
    }
    return best;
  }

  private static double depth(double[] pair, int side, double x, double y) {
    return pair[side] - pair[side + 1] * x - pair[side + 2] * y;
  }
}
