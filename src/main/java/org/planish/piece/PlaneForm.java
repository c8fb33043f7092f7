package org.planish.piece;

import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;

/** A plane through the origin, with unit axes at right angles for u and v. */
public record PlaneForm(Vec3 origin, Vec3 xAxis, Vec3 yAxis) implements Form {
  @Override
  public SurfacePoint at(double u, double v) {
    Vec3 position = origin.plus(xAxis.times(u)).plus(yAxis.times(v));
    return new SurfacePoint(position, xAxis, yAxis, Vec3.ZERO, Vec3.ZERO, Vec3.ZERO);
  }
}
