package org.planish.pattern.nest;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** One sheet or roll as it fills: in each column, the spans where no further shape may lie. */
final class TakenRoom {
  /** Primes: stepping by one visits all columns, and meets an obstacle sooner than creeping. */
  private static final int STRIDE = 37;

  private static final int OTHER_STRIDE = 41;

  private final UsableStock bed;
  private final double columnWidth;
  private Spans[] taken = new Spans[0];
  private double[] gaps = new double[0];
  private double usedLength;
  private double usedArea;

  /** A place for a shape's lower left corner. */
  record Place(int column, double y) {}

  TakenRoom(UsableStock bed, double columnWidth) {
    this.bed = bed;
    this.columnWidth = columnWidth;
  }

  double usedLength() {
    return usedLength;
  }

  double freeArea() {
    return bed.length() * bed.width() - usedArea;
  }

  /** The leftmost free place, and the lowest of those, between two values of x. */
  @Nullable Place find(ColumnShape shape, double fromX, double toX) {
    double lastX = Math.min(toX, bed.length() + bed.slack() - shape.extent().width());
    double needed = shape.tallest() - 2 * bed.slack();
    for (int x = (int) Math.max(0, fromX / columnWidth); x * columnWidth <= lastX; x++) {
      int tallest = x + shape.tallestColumn();
      if (tallest >= gaps.length || gaps[tallest] >= needed) {
        double y = lowest(shape, x);
        if (y >= 0) {
          return new Place(x, y);
        }
      }
    }
    return null;
  }

  /** Raises the shape over each obstacle that it meets; negative when it runs off the top. */
  private double lowest(ColumnShape shape, int x) {
    int count = shape.columnCount();
    int stride = (count % STRIDE == 0 ? OTHER_STRIDE : STRIDE) % count;
    stride = count % (STRIDE * OTHER_STRIDE) == 0 ? 1 : stride;
    double highest = bed.width() - shape.extent().height() + bed.slack();
    double y = 0;
    int column = shape.tallestColumn();
    for (int clear = 0; clear < count; ) {
      double raised = x + column < taken.length ? over(shape.column(column), x + column, y) : y;
      if (raised > highest) {
        return -1;
      } else if (raised > y) {
        y = raised;
        clear = 0;
      } else {
        clear++;
        column += column + stride < count ? stride : stride - count;
      }
    }
    return y;
  }

  private double over(Spans own, int column, double y) {
    Spans obstacles = taken[column];
    double slack = bed.slack();
    for (int span = 0; span < own.count(); span++) {
      int next = obstacles.firstAbove(y + own.low(span) + slack);
      if (next < obstacles.count() && obstacles.low(next) < y + own.high(span) - slack) {
        return obstacles.high(next) - own.low(span);
      }
    }
    return y;
  }

  /** Takes the shape's room, and the spacing all round it. */
  void put(ColumnShape shape, Place place, double area) {
    int reach = (int) Math.ceil(bed.spacing() / columnWidth);
    int end = place.column() + shape.columnCount() + reach;
    grow(end);
    for (int offset = -reach; offset <= reach; offset++) {
      double across = Math.max(0, Math.abs(offset) - 1) * columnWidth;
      double rise = Math.sqrt(Math.max(0, bed.spacing() * bed.spacing() - across * across));
      int first = place.column() + offset;
      for (int column = Math.max(0, -first); column < shape.columnCount(); column++) {
        Spans own = shape.column(column);
        for (int span = 0; span < own.count(); span++) {
          taken[first + column].add(
              place.y() + own.low(span) - rise, place.y() + own.high(span) + rise);
        }
      }
    }
    for (int column = Math.max(0, place.column() - reach); column < end; column++) {
      gaps[column] = taken[column].longestGap(bed.width());
    }
    usedLength = Math.max(usedLength, place.column() * columnWidth + shape.extent().width());
    usedArea += area;
  }

  private void grow(int columns) {
    int known = taken.length;
    if (columns > known) {
      int size = Math.max(columns, known + known / 2);
      taken = Arrays.copyOf(taken, size);
      gaps = Arrays.copyOf(gaps, size);
      for (int column = known; column < size; column++) {
        taken[column] = new Spans();
        gaps[column] = bed.width();
      }
    }
  }
}
