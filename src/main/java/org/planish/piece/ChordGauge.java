package org.planish.piece;

import java.util.Arrays;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;

/**
 * Judges a triangle by the strain that it shows only because its edges are chords, and keeps the
 * vertices that it has evaluated.
 */
final class ChordGauge implements Triangulator.Gauge {
  /** How far towards the centre a corner on a fold looks for the normal of its own side. */
  private static final double NUDGE = 0.05;

  /** The squared ratio of circumcircle to longest edge at a blunt angle of 145 degrees. */
  private static final double BLUNTEST = 3;

  /** Below this squared share of the widest, splitting cures neither a blunt nor a flipped one. */
  private static final double FINEST = 1e-3;

  /** An edge whose chord is shorter by this share turns through most of a right angle. */
  private static final double WRAPPED = 0.05;

  private final Form form;
  private final double squash;
  private final double strainError;
  private final double widest;
  private final boolean folded;
  private double[] parameters = new double[2 * 64];
  private double[] flat = new double[2 * 64];
  private double[] formed = new double[3 * 64];
  private double[] normals = new double[3 * 64];
  private boolean[] mayBeOnFold = new boolean[64];
  private int count;

  /**
   * @param squash the triangulator's y over v
   * @param widest the largest circumcircle in (u, v); infinite for shapes that hide no detail
   */
  ChordGauge(Form form, double squash, double strainError, double widest, boolean folded) {
    this.form = form;
    this.squash = squash;
    this.strainError = strainError;
    this.widest = widest;
    this.folded = folded;
  }

  @Override
  public void addVertex(double x, double y, boolean onLine) {
    if (count == mayBeOnFold.length) {
      parameters = Arrays.copyOf(parameters, 4 * count);
      flat = Arrays.copyOf(flat, 4 * count);
      formed = Arrays.copyOf(formed, 6 * count);
      normals = Arrays.copyOf(normals, 6 * count);
      mayBeOnFold = Arrays.copyOf(mayBeOnFold, 2 * count);
    }
    double v = y / squash;
    SurfacePoint point = form.at(x, v);
    new Vec2(x, v).store(parameters, count);
    form.flat(x, v).store(flat, count);
    point.position().store(formed, count);
    point.normal().store(normals, count);
    mayBeOnFold[count++] = folded && onLine;
  }

  @Override
  public double excess(int a, int b, int c) {
    double excess = falseStrain(a, b, c) / strainError;
    if (Double.isInfinite(widest)) {
      // The normals at its ends do not show that an edge goes nearly all the way round.
      return Math.max(
          excess,
          Math.max(shortening(a, b), Math.max(shortening(b, c), shortening(c, a))) / strainError);
    }
    // A blunt triangle magnifies the change of a spline's true strain across it.
    double longest =
        Math.max(
            squared(parameters, a, b),
            Math.max(squared(parameters, b, c), squared(parameters, c, a)));
    double circle = Triangulator.squaredDiameter(parameters, a, b, c);
    double width = circle / (widest * widest);
    if (width < FINEST) {
      return excess >= Float.MAX_VALUE / 2 ? 0 : excess;
    }
    double bluntness = circle / (BLUNTEST * longest);
    return Math.max(excess, Math.max(bluntness > 1 ? 10 * bluntness : 0, width));
  }

  /**
   * The share by which a chord is shorter than its edge in an exact development, if that is much.
   */
  private double shortening(int from, int to) {
    double chord = Vec3.at(formed, from).distance(Vec3.at(formed, to));
    double share = 1 - chord / Math.sqrt(squared(flat, from, to));
    return share > WRAPPED ? share : 0;
  }

  private static double squared(double[] xy, int from, int to) {
    double x = xy[2 * to] - xy[2 * from];
    double y = xy[2 * to + 1] - xy[2 * from + 1];
    return x * x + y * y;
  }

  /** The largest principal strain of the metric that shortens each edge from arc to chord. */
  private double falseStrain(int a, int b, int c) {
    double px = flat[2 * a] - flat[2 * c];
    double py = flat[2 * a + 1] - flat[2 * c + 1];
    double qx = flat[2 * b] - flat[2 * c];
    double qy = flat[2 * b + 1] - flat[2 * c + 1];
    double area = px * qy - py * qx;
    if (!(area > 0)) {
      return Float.MAX_VALUE * strainError;
    }
    Vec3 na = normal(a, b, c);
    Vec3 nb = normal(b, c, a);
    Vec3 nc = normal(c, a, b);
    double pp = shortfall(a, na, c, nc);
    double qq = shortfall(b, nb, c, nc);
    double pq = (pp + qq - shortfall(a, na, b, nb)) / 2;
    double trace =
        pp * squared(flat, b, c) + qq * squared(flat, a, c) - 2 * pq * (px * qx + py * qy);
    double mean = trace / (2 * area * area);
    double determinant = (pp * qq - pq * pq) / (area * area);
    return Math.abs(mean) + Math.sqrt(Math.max(0, mean * mean - determinant));
  }

  /** Arc less chord, times the length, of the cubic that has these normals at its ends. */
  private double shortfall(int from, Vec3 fromNormal, int to, Vec3 toNormal) {
    double x = formed[3 * to] - formed[3 * from];
    double y = formed[3 * to + 1] - formed[3 * from + 1];
    double z = formed[3 * to + 2] - formed[3 * from + 2];
    double first = x * fromNormal.x() + y * fromNormal.y() + z * fromNormal.z();
    double second = x * toNormal.x() + y * toNormal.y() + z * toNormal.z();
    return (2 * first * first - first * second + 2 * second * second) / 30;
  }

  private Vec3 normal(int corner, int second, int third) {
    if (!mayBeOnFold[corner]) {
      return Vec3.at(normals, corner);
    }
    Vec2 across = Vec2.at(parameters, second).plus(Vec2.at(parameters, third)).times(NUDGE / 2);
    Vec2 inside = Vec2.at(parameters, corner).times(1 - NUDGE).plus(across);
    return form.at(inside.x(), inside.y()).normal();
  }

  PieceMesh mesh(int[] triangles) {
    return new PieceMesh(
        Arrays.copyOf(parameters, 2 * count),
        Arrays.copyOf(formed, 3 * count),
        Arrays.copyOf(flat, 2 * count),
        triangles);
  }
}
