package org.planish.geometry;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleBinaryOperator;

/**
 * Constrained Delaunay triangulation and refinement of a polygon with holes and inner lines.
 *
 * <p>Loops and lines are x, y pairs. A loop does not repeat its first point, and may run either
 * way: material is what an odd number of loops encloses. Lines may cross each other and leave the
 * material; no triangle lies across one. Points closer than a hundred-thousandth of the extent are
 * merged. Refinement removes blunt triangles, whose circumcircles are large, but no least angle is
 * promised: a short edge of the input keeps its needle, which interpolates well.
 */
public final class Triangulator {
  private static final double SNAP = 1e-5;
  private static final double ROUNDING = 1e-9;
  private static final double SHORTEST = 4e-5;

  private Triangulator() {}

  /** Says which triangles are too coarse. */
  public interface Gauge {
    /** Hears of each vertex in the order of their indices, and whether it is on a loop or line. */
    void addVertex(double x, double y, boolean onLine);

    /** Above one if the counter-clockwise triangle must be split; the largest goes first. */
    double excess(int a, int b, int c);
  }

  /** Triangulates without adding points, other than where lines cross. */
  public static Triangulation triangulate(List<double[]> loops, List<double[]> lines) {
    return PolygonMesher.mesh(loops, lines, SNAP * extent(loops)).triangulation();
  }

  /**
   * Triangulates on the loops' own points and the inner ones, which must lie clear of the loops.
   * Only points that rounding alone parts are merged.
   */
  public static Triangulation through(List<double[]> loops, double[] inner) {
    return PolygonMesher.mesh(loops, List.of(), inner, ROUNDING * extent(loops)).triangulation();
  }

  /** Adds points until no edge, and no circumcircle, is wider than the size at its triangle. */
  public static Triangulation refine(
      List<double[]> loops, List<double[]> lines, DoubleBinaryOperator size, int mostTriangles) {
    return refine(loops, lines, new SizeGauge(size), mostTriangles);
  }

  /** Adds points until the gauge is content, or there are about the most triangles allowed. */
  public static Triangulation refine(
      List<double[]> loops, List<double[]> lines, Gauge gauge, int mostTriangles) {
    double extent = extent(loops);
    DelaunayMesh mesh = PolygonMesher.mesh(loops, lines, SNAP * extent);
    new DelaunayRefiner(mesh, gauge, SHORTEST * extent).refine(mostTriangles);
    return mesh.triangulation();
  }

  /** The square of the diameter of a triangle's circumcircle, from an array of x, y pairs. */
  public static double squaredDiameter(double[] xy, int a, int b, int c) {
    double ax = xy[2 * a] - xy[2 * c];
    double ay = xy[2 * a + 1] - xy[2 * c + 1];
    double bx = xy[2 * b] - xy[2 * c];
    double by = xy[2 * b + 1] - xy[2 * c + 1];
    double cross = ax * by - ay * bx;
    double third = (ax - bx) * (ax - bx) + (ay - by) * (ay - by);
    return (ax * ax + ay * ay) * (bx * bx + by * by) * third / (cross * cross);
  }

  private static double extent(List<double[]> loops) {
    double[] low = {Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY};
    double[] high = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (double[] loop : loops) {
      for (int i = 0; i < loop.length; i++) {
        low[i % 2] = Math.min(low[i % 2], loop[i]);
        high[i % 2] = Math.max(high[i % 2], loop[i]);
      }
    }
    double extent = Math.max(high[0] - low[0], high[1] - low[1]);
    if (!(extent > 0) || Double.isInfinite(extent)) {
      throw new IllegalArgumentException("the loops have no finite extent");
    }
    return extent;
  }

  private static final class SizeGauge implements Gauge {
    private final DoubleBinaryOperator size;
    private double[] xy = new double[128];
    private int used;

    SizeGauge(DoubleBinaryOperator size) {
      this.size = size;
    }

    @Override
    public void addVertex(double x, double y, boolean onLine) {
      if (used == xy.length) {
        xy = Arrays.copyOf(xy, 2 * used);
      }
      xy[used++] = x;
      xy[used++] = y;
    }

    @Override
    public double excess(int a, int b, int c) {
      double allowed =
          size.applyAsDouble(
              (xy[2 * a] + xy[2 * b] + xy[2 * c]) / 3,
              (xy[2 * a + 1] + xy[2 * b + 1] + xy[2 * c + 1]) / 3);
      return squaredDiameter(xy, a, b, c) / (allowed * allowed);
    }
  }
}
