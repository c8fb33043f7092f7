package org.planish.piece;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.FlatMap;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/** A spline surface and its flat twin over the same parameters, though perhaps on finer knots. */
public record SplineForm(SplineSurface surface, FlatMap flatMap) implements Form {
  @Override
  public SurfacePoint at(double u, double v) {
    return surface.at(u, v);
  }

  @Override
  public Vec3 position(double u, double v) {
    return surface.position(u, v);
  }

  @Override
  public Vec2 flat(double u, double v) {
    return flatMap.position(u, v);
  }
}
