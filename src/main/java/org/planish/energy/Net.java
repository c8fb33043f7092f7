package org.planish.energy;

import java.util.function.IntFunction;
import org.planish.geometry.Vec3;
import org.planish.spline.FlatMap;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * The control points of a surface and of its flat twin, as unknowns. Each unknown is a move from
 * the start in units of the sheet's size, so all zeros is the start, and damping means the same on
 * every sheet. They are numbered across the net's shorter side, which keeps the equations in a
 * narrow band.
 */
public final class Net {
  private final SplineSurface surface;
  private final FlatMap flat;
  private final double size;
  private final boolean flatIsFree;
  private final int[] firsts;
  private final int[] shapeUnknowns;
  private final double[] directions;
  private final int unknownCount;

  private Net(
      SplineSurface surface,
      FlatMap flat,
      double size,
      IntFunction<Freedom> freedom,
      boolean flatIsFree) {
    this.surface = surface;
    this.flat = flat;
    this.size = size;
    this.flatIsFree = flatIsFree;
    SplineBasis basis = surface.basis();
    int rows = basis.u().count();
    int columns = basis.v().count();
    firsts = new int[basis.count()];
    shapeUnknowns = new int[basis.count()];
    directions = new double[3 * basis.count()];
    int next = 0;
    for (int k = 0; k < basis.count(); k++) {
      int point = rows >= columns ? k : (k % rows) * columns + k / rows;
      Freedom ofPoint = freedom.apply(point);
      firsts[point] = next;
      shapeUnknowns[point] = ofPoint.unknowns();
      next += shapeUnknowns[point] + (flatIsFree ? 2 : 0);
      if (ofPoint == Freedom.NORMAL) {
        double u = basis.u().anchor(point / columns);
        double v = basis.v().anchor(point % columns);
        surface.at(u, v).normal().times(size).store(directions, point);
      }
    }
    unknownCount = next;
  }

  /** A surface alone. */
  public static Net ofSurface(SplineSurface surface, double size, IntFunction<Freedom> freedom) {
    return new Net(surface, FlatMap.identity(surface.basis()), size, freedom, false);
  }

  /** A surface and its flat twin, which is wholly free. */
  public static Net ofBoth(
      SplineSurface surface, FlatMap flat, double size, IntFunction<Freedom> freedom) {
    return new Net(surface, flat, size, freedom, true);
  }

  public SplineBasis basis() {
    return surface.basis();
  }

  /** The sheet's size in mm: the root of its area. */
  public double size() {
    return size;
  }

  public int unknownCount() {
    return unknownCount;
  }

  public SplineSurface surface(double[] x) {
    double[] points = new double[3 * basis().count()];
    for (int point = 0; point < basis().count(); point++) {
      position(point, x, points, 3 * point);
    }
    return new SplineSurface(basis(), points);
  }

  public FlatMap flat(double[] x) {
    double[] points = new double[2 * basis().count()];
    for (int point = 0; point < basis().count(); point++) {
      flatPosition(point, x, points, 2 * point);
    }
    return new FlatMap(basis(), points);
  }

  /** A window on the 16 control points of a cell. */
  public NetWindow window(int cell) {
    return new NetWindow(this, cell, 4, 4);
  }

  /** A window on the given rows and columns of control points, from the given point on. */
  public NetWindow window(int firstPoint, int rows, int columns) {
    return new NetWindow(this, firstPoint, rows, columns);
  }

  /** The unknown that moves a flat control point along x (axis 0) or y (axis 1). */
  public int flatUnknown(int point, int axis) {
    return firsts[point] + shapeUnknowns[point] + axis;
  }

  int first(int point) {
    return firsts[point];
  }

  int shapeUnknowns(int point) {
    return shapeUnknowns[point];
  }

  int flatUnknowns() {
    return flatIsFree ? 2 : 0;
  }

  Vec3 direction(int point) {
    return Vec3.at(directions, point);
  }

  void position(int point, double[] x, double[] out, int at) {
    double[] start = surface.points();
    int first = firsts[point];
    for (int axis = 0; axis < 3; axis++) {
      double move = 0;
      if (shapeUnknowns[point] == 3) {
        move = size * x[first + axis];
      } else if (shapeUnknowns[point] == 1) {
        move = directions[3 * point + axis] * x[first];
      }
      out[at + axis] = start[3 * point + axis] + move;
    }
  }

  void flatPosition(int point, double[] x, double[] out, int at) {
    int first = firsts[point] + shapeUnknowns[point];
    out[at] = flat.points()[2 * point] + (flatIsFree ? size * x[first] : 0);
    out[at + 1] = flat.points()[2 * point + 1] + (flatIsFree ? size * x[first + 1] : 0);
  }
}
