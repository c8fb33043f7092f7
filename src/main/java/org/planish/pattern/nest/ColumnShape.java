package org.planish.pattern.nest;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;

/**
 * A turned shape cut into upright columns, with its lower left corner at the origin. Each column's
 * spans cover all of the shape that is in that column, so shapes whose spans are apart are apart.
 */
final class ColumnShape {
  private final double turn;
  private final EnclosingRectangle extent;
  private final double columnWidth;
  private final Spans[] columns;
  private final int tallestColumn;
  private final double tallest;
  private final double balance;

  /** What a column may hold when the shape starts anywhere within the first. */
  private final Spans[] straddled;

  ColumnShape(List<double[]> loops, double turn, double columnWidth) {
    this.turn = turn;
    this.extent = EnclosingRectangle.turned(loops.get(0), turn);
    this.columnWidth = columnWidth;
    this.columns = new Spans[Math.max(1, (int) Math.ceil(extent.width() / columnWidth))];
    Arrays.setAll(columns, column -> new Spans());
    fill(loops);
    straddled = new Spans[columns.length + 1];
    Arrays.setAll(
        straddled,
        i -> columns[Math.max(0, i - 1)].union(columns[Math.min(i, columns.length - 1)]));
    int best = 0;
    double area = 0;
    double moment = 0;
    for (int column = 0; column < columns.length; column++) {
      double height = columns[column].longest();
      best = height > columns[best].longest() ? column : best;
      area += height;
      moment += height * (column + 0.5) * columnWidth;
    }
    this.tallestColumn = best;
    this.tallest = columns[best].longest();
    this.balance = area > 0 ? moment / area : 0;
  }

  double turn() {
    return turn;
  }

  EnclosingRectangle extent() {
    return extent;
  }

  /** The spans in each column, when the shape starts at a column's side or else within one. */
  Spans[] columns(boolean aligned) {
    return aligned ? columns : straddled;
  }

  int tallestColumn() {
    return tallestColumn;
  }

  /** The longest span of all. */
  double tallest() {
    return tallest;
  }

  /** About how far from the left the centre of mass lies. */
  double balance() {
    return balance;
  }

  /** The shape in a column is what its edges cover there, and what its middle line runs through. */
  private void fill(List<double[]> loops) {
    double[][] crossings = new double[columns.length][0];
    Vec2 corner = extent.min();
    for (double[] loop : loops) {
      Vec2 from = Vec2.at(loop, loop.length / 2 - 1).turned(turn).minus(corner);
      for (int i = 0; i < loop.length / 2; i++) {
        Vec2 to = Vec2.at(loop, i).turned(turn).minus(corner);
        addEdge(from.x() < to.x() ? from : to, from.x() < to.x() ? to : from, crossings);
        from = to;
      }
    }
    for (int column = 0; column < columns.length; column++) {
      double[] levels = crossings[column];
      Arrays.sort(levels);
      for (int i = 0; i + 1 < levels.length; i += 2) {
        columns[column].add(levels[i], levels[i + 1]);
      }
    }
  }

  private void addEdge(Vec2 left, Vec2 right, double[][] crossings) {
    double run = right.x() - left.x();
    double slope = run > 0 ? (right.y() - left.y()) / run : 0;
    int last = columnAt(right.x());
    double entry = left.y();
    for (int column = columnAt(left.x()); column <= last; column++) {
      double exit =
          column == last ? right.y() : left.y() + slope * ((column + 1) * columnWidth - left.x());
      exit = Math.max(Math.min(left.y(), right.y()), Math.min(Math.max(left.y(), right.y()), exit));
      columns[column].add(Math.min(entry, exit), Math.max(entry, exit));
      entry = exit;
      double middle = (column * columnWidth + Math.min((column + 1) * columnWidth, width())) / 2;
      if (left.x() <= middle && middle < right.x()) {
        int known = crossings[column].length;
        crossings[column] = Arrays.copyOf(crossings[column], known + 1);
        crossings[column][known] = left.y() + slope * (middle - left.x());
      }
    }
  }

  private double width() {
    return extent.width();
  }

  private int columnAt(double x) {
    return Math.max(0, Math.min(columns.length - 1, (int) (x / columnWidth)));
  }
}
