package org.planish.spline;

import org.planish.geometry.Vec2;

/**
 * A surface's flat twin: where each of its points lies in the pattern.
 *
 * @param points x and y of each control point; never written to
 */
public record FlatMap(SplineBasis basis, double[] points) {
  public FlatMap {
    if (points.length != 2 * basis.count()) {
      throw new IllegalArgumentException("the knots need " + basis.count() + " control points");
    }
  }

  /** The map that takes (u, v) to itself; on a rational basis, nearly so. */
  public static FlatMap identity(SplineBasis basis) {
    double[] points = new double[2 * basis.count()];
    int row = basis.v().count();
    for (int point = 0; point < basis.count(); point++) {
      new Vec2(basis.u().anchor(point / row), basis.v().anchor(point % row)).store(points, point);
    }
    return new FlatMap(basis, points);
  }

  public Vec2 position(double u, double v) {
    double[] values = new double[SplineBasis.SPACE];
    return combine(basis.evaluate(u, v, 0, values), values, SplineBasis.VALUE);
  }

  /**
   * The sum of a cell's control points, weighted by the 16 basis values that start at the index.
   */
  public Vec2 combine(int cell, double[] values, int at) {
    double x = 0;
    double y = 0;
    int row = basis.v().count();
    for (int i = 0; i < 4; i++) {
      int p = 2 * (cell + i * row);
      double a = values[at + 4 * i];
      double b = values[at + 4 * i + 1];
      double c = values[at + 4 * i + 2];
      double d = values[at + 4 * i + 3];
      x = x + a * points[p] + b * points[p + 2] + c * points[p + 4] + d * points[p + 6];
      y = y + a * points[p + 1] + b * points[p + 3] + c * points[p + 5] + d * points[p + 7];
    }
    return new Vec2(x, y);
  }

  /** The same pattern, turned counter-clockwise about the origin and then shifted. */
  public FlatMap moved(double radians, Vec2 shift) {
    double[] moved = new double[points.length];
    for (int point = 0; point < basis.count(); point++) {
      Vec2.at(points, point).turned(radians).plus(shift).store(moved, point);
    }
    return new FlatMap(basis, moved);
  }

  /** The same map on a basis that has these knots and more. */
  public FlatMap refined(SplineBasis finer) {
    return new FlatMap(finer, basis.refine(points, 2, finer));
  }
}
