package org.planish.spline;

import org.planish.geometry.Vec3;

/**
 * Finds the foot of a point on a surface by descending from a first guess, so it stays on that
 * layer of a rolled sheet. Holds working space: one for each thread.
 */
public final class Projector {
  private final SplineSurface surface;
  private final double[] values = new double[SplineBasis.SPACE];
  private final double[] frame = new double[9];
  private final double longestStep;
  private double u;
  private double v;

  public Projector(SplineSurface surface) {
    this.surface = surface;
    Knots alongU = surface.basis().u();
    Knots alongV = surface.basis().v();
    longestStep = 0.03 * (alongU.end() - alongU.start() + alongV.end() - alongV.start());
  }

  /**
   * Moves pair {@code index} of the parameters towards the target's foot, within the domain.
   *
   * @return the distance that is left
   */
  public double descend(Vec3 target, double[] uv, int index, int steps) {
    double best = visit(target, uv[2 * index], uv[2 * index + 1]);
    for (int step = 0; step < steps; step++) {
      double e = dot(3, 3);
      double f = dot(3, 6);
      double g = dot(6, 6);
      double determinant = e * g - f * f;
      double du = (g * dot(0, 3) - f * dot(0, 6)) / determinant;
      double dv = (e * dot(0, 6) - f * dot(0, 3)) / determinant;
      double length = Math.sqrt(du * du + dv * dv);
      if (!(length > 1e-6 * longestStep) || !(determinant > 0)) {
        break;
      }
      double fromU = u;
      double fromV = v;
      double share = Math.min(1, longestStep / length);
      double reached = visit(target, fromU + share * du, fromV + share * dv);
      // Beside a fold or far from a curved surface the full step overshoots.
      for (int tries = 0; reached >= best && tries < 2; tries++) {
        share /= 3;
        reached = visit(target, fromU + share * du, fromV + share * dv);
      }
      if (reached >= best) {
        visit(target, fromU, fromV);
        break;
      }
      best = reached;
    }
    uv[2 * index] = u;
    uv[2 * index + 1] = v;
    return Math.sqrt(best);
  }

  /** The unit normal at the last foot. */
  public Vec3 normal() {
    return Vec3.at(frame, 1).cross(Vec3.at(frame, 2)).unit();
  }

  /** The step from the last foot to its target. */
  public Vec3 offset() {
    return Vec3.at(frame, 0);
  }

  private double visit(Vec3 target, double atU, double atV) {
    SplineBasis basis = surface.basis();
    u = Math.max(basis.u().start(), Math.min(basis.u().end(), atU));
    v = Math.max(basis.v().start(), Math.min(basis.v().end(), atV));
    int cell = basis.evaluate(u, v, 1, values);
    target.minus(surface.combine(cell, values, SplineBasis.VALUE)).store(frame, 0);
    surface.combine(cell, values, SplineBasis.DU).store(frame, 1);
    surface.combine(cell, values, SplineBasis.DV).store(frame, 2);
    return dot(0, 0);
  }

  private double dot(int a, int b) {
    return frame[a] * frame[b] + frame[a + 1] * frame[b + 1] + frame[a + 2] * frame[b + 2];
  }
}
