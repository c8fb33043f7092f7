package org.planish.pattern.nest;

import java.util.stream.IntStream;

/**
 * The {@link Penetration#overlap} of two poses, worked out beforehand for a grid of offsets between
 * them. Where the poses overlap throughout a cell, it blends the values at the corners. Where they
 * may just touch, it keeps the few sides that can decide, so that zero or not zero stays exact.
 */
final class OverlapTable {
  /** Marks for a cell in which the poses are apart throughout, or overlap throughout. */
  static final int APART = 0;

  static final int DEEP = -1;

  /**
   * Numbers for each side: its depth at no offset, the normal along which that falls, and, in the
   * last side of a pair of parts, the weight of that pair.
   */
  static final int SIDE = 4;

  private static final double[] SQUARES =
      IntStream.range(0, 256)
          .map(i -> (byte) i)
          .mapToDouble(root -> root * Math.abs(root))
          .toArray();

  private final int count;
  private final double left;
  private final double bottom;
  private final double cellsPerX;
  private final double cellsPerY;
  private final double slack;

  /** At the corners of the cells, as signed square roots: small tables stay in the cache. */
  private final byte[] roots;

  private final double unit;

  /**
   * For each cell, {@link #APART}, {@link #DEEP}, or the index in {@link #sides} of a number that
   * says where its sides end. They follow that number.
   */
  private final int[] cells;

  private final double[] sides;

  /**
   * Works the table out.
   *
   * @param count of cells along x, and along y
   */
  OverlapTable(NestPose moving, NestPose still, double gap, double slack, int count) {
    this.count = count;
    this.slack = slack;
    OverlapGrid grid = new OverlapGrid(moving, still, gap, slack, count);
    left = grid.left;
    bottom = grid.bottom;
    cellsPerX = grid.cellsPerX;
    cellsPerY = grid.cellsPerY;
    roots = new byte[(count + 1) * (count + 1)];
    unit = grid.storeRoots(roots);
    cells = new int[count * count];
    sides = grid.storeSides(cells);
  }

  /** Zero if the poses are apart when the moving one lies so far from the still one. */
  double overlap(double dx, double dy) {
    double x = (dx - left) * cellsPerX;
    double y = (dy - bottom) * cellsPerY;
    if (x <= 0 || y <= 0 || x >= count || y >= count) {
      return 0;
    }
    int row = (int) y;
    int start = cells[row * count + (int) x];
    if (start == APART || start == DEEP) {
      return start == APART ? 0 : Math.max(unit / 4, blend(x, y));
    }
    double sum = 0;
    double least = Double.MAX_VALUE;
    for (int k = start + 1, end = (int) sides[start]; k < end; k += SIDE) {
      least = Math.min(least, sides[k] - sides[k + 1] * dx - sides[k + 2] * dy);
      if (sides[k + 3] > 0) {
        sum += least > slack ? least * sides[k + 3] : 0;
        least = Double.MAX_VALUE;
      }
    }
    return sum;
  }

  /** About the {@link #overlap}, and much sooner; zero or less if the poses seem apart. */
  double estimate(double dx, double dy) {
    double last = count - 1e-9;
    return blend(within((dx - left) * cellsPerX, last), within((dy - bottom) * cellsPerY, last));
  }

  /**
   * Adds the {@link #estimate}, if it is above zero, and how it changes with the offset.
   *
   * @param sign by which the offset is multiplied: -1 if the two poses have changed their roles
   */
  void addTo(Slope slope, double dx, double dy, double sign) {
    double last = count - 1e-9;
    double x = within((sign * dx - left) * cellsPerX, last);
    double y = within((sign * dy - bottom) * cellsPerY, last);
    int column = (int) x;
    int row = (int) y;
    int low = row * (count + 1) + column;
    int high = low + count + 1;
    double first = value(low);
    double lowRise = value(low + 1) - first;
    double riseY = value(high) - first;
    double twist = value(high + 1) - first - lowRise - riseY;
    double riseX = lowRise + twist * (y - row);
    double overlap = first + riseY * (y - row) + riseX * (x - column);
    double weight = unit * (~Double.doubleToRawLongBits(overlap) >>> 63);
    slope.value += weight * overlap;
    slope.alongX += weight * sign * cellsPerX * riseX;
    slope.alongY += weight * sign * cellsPerY * (riseY + twist * (x - column));
  }

  /** The value kept between zero and the last, without a branch that could be mispredicted. */
  private static double within(double value, double last) {
    return 0.5 * (last + Math.abs(value) - Math.abs(value - last));
  }

  private double blend(double x, double y) {
    int column = (int) x;
    int row = (int) y;
    int low = row * (count + 1) + column;
    int high = low + count + 1;
    double share = x - column;
    double lower = value(low) + (value(low + 1) - value(low)) * share;
    double upper = value(high) + (value(high + 1) - value(high)) * share;
    return unit * (lower + (upper - lower) * (y - row));
  }

  private double value(int corner) {
    return SQUARES[roots[corner] & 0xFF];
  }
}
