package org.planish.spline;

import org.planish.geometry.Vec3;

/**
 * A bicubic B-spline or NURBS surface. Its normal, du x dv, points to the face side.
 *
 * @param points x, y and z of each control point, not multiplied by any weight; never written to
 */
public record SplineSurface(SplineBasis basis, double[] points) {
  public SplineSurface {
    if (points.length != 3 * basis.count()) {
      throw new IllegalArgumentException("the knots need " + basis.count() + " control points");
    }
  }

  public Vec3 controlPoint(int i, int j) {
    return Vec3.at(points, i * basis.v().count() + j);
  }

  public Vec3 position(double u, double v) {
    double[] values = new double[SplineBasis.SPACE];
    return combine(basis.evaluate(u, v, 0, values), values, SplineBasis.VALUE);
  }

  /** The position at (u, v) with its first and second derivatives. */
  public SurfacePoint at(double u, double v) {
    double[] values = new double[SplineBasis.SPACE];
    int cell = basis.evaluate(u, v, 2, values);
    return new SurfacePoint(
        combine(cell, values, SplineBasis.VALUE),
        combine(cell, values, SplineBasis.DU),
        combine(cell, values, SplineBasis.DV),
        combine(cell, values, SplineBasis.DUU),
        combine(cell, values, SplineBasis.DUV),
        combine(cell, values, SplineBasis.DVV));
  }

  /**
   * The sum of a cell's control points, weighted by the 16 basis values that start at the index.
   */
  public Vec3 combine(int cell, double[] values, int at) {
    double x = 0;
    double y = 0;
    double z = 0;
    int row = basis.v().count();
    // A row at a time, so that the compiler checks its bounds once.
    for (int i = 0; i < 4; i++) {
      int p = 3 * (cell + i * row);
      double a = values[at + 4 * i];
      double b = values[at + 4 * i + 1];
      double c = values[at + 4 * i + 2];
      double d = values[at + 4 * i + 3];
      x = x + a * points[p] + b * points[p + 3] + c * points[p + 6] + d * points[p + 9];
      y = y + a * points[p + 1] + b * points[p + 4] + c * points[p + 7] + d * points[p + 10];
      z = z + a * points[p + 2] + b * points[p + 5] + c * points[p + 8] + d * points[p + 11];
    }
    return new Vec3(x, y, z);
  }

  /** The same shape on a basis that has these knots and more. */
  public SplineSurface refined(SplineBasis finer) {
    return new SplineSurface(finer, basis.refine(points, 3, finer));
  }
}
