package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * One sheet or roll as it fills: in each column, the spans where no further shape may lie. Where a
 * shape's room ends within a column, that is kept exactly, and the next shape may start just there.
 */
final class TakenRoom {
  /** Primes: stepping by one visits all columns, and meets an obstacle sooner than creeping. */
  private static final int STRIDE = 37;

  private static final int OTHER_STRIDE = 41;

  private final UsableStock bed;
  private final double columnWidth;
  private Spans[] taken = new Spans[0];
  private double[] gaps = new double[0];
  private final List<List<End>> ends = new ArrayList<>();
  private double usedLength;
  private double usedArea;

  /** A place for a shape's lower left corner. */
  record Place(int column, double x, double y, boolean aligned) {}

  /** The part of a column that is taken only up to an x. */
  private record End(double x, Spans spans) {}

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
    for (int column = (int) Math.max(0, fromX / columnWidth);
        column * columnWidth <= lastX;
        column++) {
      int tallest = column + shape.tallestColumn();
      if (tallest >= gaps.length || gaps[tallest] >= needed) {
        Place place = lowest(shape, column, column * columnWidth, true);
        List<End> here = column < ends.size() ? ends.get(column) : List.of();
        for (int i = 0; place == null && i < here.size() && here.get(i).x() <= lastX; i++) {
          place = lowest(shape, column, here.get(i).x(), false);
        }
        if (place != null) {
          return place;
        }
      }
    }
    return null;
  }

  /** Raises the shape over each obstacle that it meets; null when it runs off the top. */
  private @Nullable Place lowest(ColumnShape shape, int first, double x, boolean aligned) {
    Spans[] own = shape.columns(aligned);
    int count = own.length;
    int stride = (count % STRIDE == 0 ? OTHER_STRIDE : STRIDE) % count;
    stride = count % (STRIDE * OTHER_STRIDE) == 0 ? 1 : stride;
    double highest = bed.width() - shape.extent().height() + bed.slack();
    double y = 0;
    int column = shape.tallestColumn();
    for (int clear = 0; clear < count; ) {
      double raised =
          first + column < taken.length ? overColumn(own[column], first + column, x, y) : y;
      if (raised > highest) {
        return null;
      } else if (raised > y) {
        y = raised;
        clear = 0;
      } else {
        clear++;
        column += column + stride < count ? stride : stride - count;
      }
    }
    return new Place(first, x, y, aligned);
  }

  private double overColumn(Spans own, int column, double x, double y) {
    double raised = over(own, taken[column], y);
    List<End> here = ends.get(column);
    for (int i = here.size() - 1; i >= 0 && here.get(i).x() > x + bed.slack(); i--) {
      raised = over(own, here.get(i).spans(), raised);
    }
    return raised;
  }

  private double over(Spans own, Spans obstacles, double y) {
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
    Spans[] own = shape.columns(place.aligned());
    int reach = (int) Math.ceil(bed.spacing() / columnWidth);
    End end = new End(place.x() + shape.extent().width() + bed.spacing(), new Spans());
    int last = Math.max(place.column(), (int) ((end.x() - bed.slack()) / columnWidth));
    grow(last + 1);
    for (int offset = -reach; offset <= reach; offset++) {
      double across = Math.max(0, Math.abs(offset) - 1) * columnWidth;
      double rise = Math.sqrt(Math.max(0, bed.spacing() * bed.spacing() - across * across));
      int first = place.column() + offset;
      for (int column = Math.max(0, -first);
          column < own.length && first + column <= last;
          column++) {
        Spans into = first + column == last ? end.spans() : taken[first + column];
        for (int span = 0; span < own[column].count(); span++) {
          into.add(
              place.y() + own[column].low(span) - rise, place.y() + own[column].high(span) + rise);
        }
      }
    }
    ends.get(last).add(end);
    ends.get(last).sort(Comparator.comparingDouble(End::x));
    for (int column = Math.max(0, place.column() - reach); column < last; column++) {
      gaps[column] = taken[column].longestGap(bed.width());
    }
    usedLength = Math.max(usedLength, place.x() + shape.extent().width());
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
        ends.add(new ArrayList<>());
      }
    }
  }
}
