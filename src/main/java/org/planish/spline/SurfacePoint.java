package org.planish.spline;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** A point of a surface, with the first and second derivatives by its parameters. */
public record SurfacePoint(Vec3 position, Vec3 du, Vec3 dv, Vec3 duu, Vec3 duv, Vec3 dvv) {
  /** The unit normal, on the face side. */
  public Vec3 normal() {
    return du.cross(dv).unit();
  }

  /** The step in (u, v) that best gives a step in space; zero where the surface is degenerate. */
  public Vec2 parameterStep(Vec3 step) {
    double e = du.dot(du);
    double f = du.dot(dv);
    double g = dv.dot(dv);
    double determinant = e * g - f * f;
    if (!(determinant > 0)) {
      return new Vec2(0, 0);
    }
    double a = step.dot(du);
    double b = step.dot(dv);
    return new Vec2((g * a - f * b) / determinant, (e * b - f * a) / determinant);
  }

  /** The principal curvatures and their directions. */
  public Curvature curvature() {
    Vec3 normal = normal();
    Vec3 first = du.unit();
    Vec3 second = normal.cross(first);
    Vec2 a = parameterStep(first);
    Vec2 b = parameterStep(second);
    double aa = bending(normal, a, a);
    double ab = bending(normal, a, b);
    double bb = bending(normal, b, b);
    double mean = (aa + bb) / 2;
    double half = (aa - bb) / 2;
    double spread = Math.copySign(Math.sqrt(half * half + ab * ab), mean);
    double main = mean + spread;
    // Of the eigenvector's two spellings, the longer is the better conditioned.
    Vec3 direction =
        Math.abs(main - bb) >= Math.abs(main - aa)
            ? first.times(main - bb).plus(second.times(ab))
            : first.times(ab).plus(second.times(main - aa));
    direction = direction.length() > 0 ? direction.unit() : first;
    return new Curvature(main, mean - spread, direction, normal.cross(direction));
  }

  private double bending(Vec3 normal, Vec2 a, Vec2 b) {
    return duu.dot(normal) * a.x() * b.x()
        + duv.dot(normal) * (a.x() * b.y() + a.y() * b.x())
        + dvv.dot(normal) * a.y() * b.y();
  }
}
