package org.planish.energy;

import java.util.stream.IntStream;
import org.planish.spline.SplineBasis;

/** A rectangle of a net's control points, numbered row by row. */
public final class NetWindow implements ControlWindow {
  private final Net net;
  private final int columns;
  private final int[] points;
  private final int[] places;
  private final int[] shapeUnknowns;
  private final int[] unknowns;
  private final double[] directions;
  private final double[] formed;
  private final double[] flat;

  NetWindow(Net net, int firstPoint, int rows, int columns) {
    this.net = net;
    this.columns = columns;
    int count = rows * columns;
    points = new int[count];
    places = new int[count];
    shapeUnknowns = new int[count];
    directions = new double[3 * count];
    formed = new double[3 * count];
    flat = new double[2 * count];
    int total = 0;
    for (int k = 0; k < count; k++) {
      points[k] = firstPoint + (k / columns) * net.basis().v().count() + k % columns;
      places[k] = total;
      shapeUnknowns[k] = net.shapeUnknowns(points[k]);
      net.direction(points[k]).store(directions, k);
      total += shapeUnknowns[k] + net.flatUnknowns();
    }
    unknowns = new int[total];
    for (int k = 0; k < count; k++) {
      for (int own = 0; own < shapeUnknowns[k] + net.flatUnknowns(); own++) {
        unknowns[places[k] + own] = net.first(points[k]) + own;
      }
    }
  }

  @Override
  public int[] unknowns() {
    return unknowns;
  }

  /** The window's unknowns, then the given number of others from the given one on. */
  public int[] unknownsAnd(int firstOther, int others) {
    return IntStream.concat(
            IntStream.of(unknowns), IntStream.range(firstOther, firstOther + others))
        .toArray();
  }

  /** The window's own number for a control point of the net. */
  public int local(int point) {
    int row = net.basis().v().count();
    return (point / row - points[0] / row) * columns + point % row - points[0] % row;
  }

  @Override
  public double[] load(double[] x) {
    for (int k = 0; k < points.length; k++) {
      net.position(points[k], x, formed, 3 * k);
    }
    return formed;
  }

  /** Takes the flat positions from x, and returns their two coordinates, point by point. */
  public double[] loadFlat(double[] x) {
    for (int k = 0; k < points.length; k++) {
      net.flatPosition(points[k], x, flat, 2 * k);
    }
    return flat;
  }

  @Override
  public void combine(int corner, double[] values, int at, double[] out, int to) {
    double x = 0;
    double y = 0;
    double z = 0;
    // A row at a time, so that the compiler checks its bounds once.
    for (int i = 0; i < 4; i++) {
      int p = 3 * (corner + i * columns);
      double a = values[at + 4 * i];
      double b = values[at + 4 * i + 1];
      double c = values[at + 4 * i + 2];
      double d = values[at + 4 * i + 3];
      x = x + a * formed[p] + b * formed[p + 3] + c * formed[p + 6] + d * formed[p + 9];
      y = y + a * formed[p + 1] + b * formed[p + 4] + c * formed[p + 7] + d * formed[p + 10];
      z = z + a * formed[p + 2] + b * formed[p + 5] + c * formed[p + 8] + d * formed[p + 11];
    }
    out[to] = x;
    out[to + 1] = y;
    out[to + 2] = z;
  }

  /** The same sum of flat points, in a window on one cell. */
  public void combineFlat(double[] values, int at, double[] out, int to) {
    double x = 0;
    double y = 0;
    for (int k = 0; k < 16; k++) {
      x += values[at + k] * flat[2 * k];
      y += values[at + k] * flat[2 * k + 1];
    }
    out[to] = x;
    out[to + 1] = y;
  }

  @Override
  public void derive(double[] row, int local, double x, double y, double z) {
    int place = places[local];
    if (shapeUnknowns[local] == 3) {
      double size = net.size();
      row[place] += size * x;
      row[place + 1] += size * y;
      row[place + 2] += size * z;
    } else if (shapeUnknowns[local] == 1) {
      row[place] +=
          x * directions[3 * local] + y * directions[3 * local + 1] + z * directions[3 * local + 2];
    }
  }

  /**
   * Adds to a row the derivative of ten factors dot Su, Sv, Fu and Fv, in a window on one cell of a
   * net whose flat twin is free.
   */
  public void deriveSlopes(double[] row, double[] values, int at, double[] factors) {
    for (int k = 0; k < 16; k++) {
      double du = values[at + SplineBasis.DU + k];
      double dv = values[at + SplineBasis.DV + k];
      if (shapeUnknowns[k] > 0) {
        derive(
            row,
            k,
            du * factors[0] + dv * factors[3],
            du * factors[1] + dv * factors[4],
            du * factors[2] + dv * factors[5]);
      }
      deriveFlat(row, k, du * factors[6] + dv * factors[8], du * factors[7] + dv * factors[9]);
    }
  }

  /** Adds to a row the derivative of (x, y) dot a flat control point. */
  public void deriveFlat(double[] row, int local, double x, double y) {
    int place = places[local] + shapeUnknowns[local];
    row[place] += net.size() * x;
    row[place + 1] += net.size() * y;
  }
}
