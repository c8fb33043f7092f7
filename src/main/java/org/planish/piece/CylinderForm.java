package org.planish.piece;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;

/**
 * A cylinder of revolution over its exact development: u runs round it and v along its rulings.
 *
 * @param origin the point of the surface at (0, 0)
 * @param xAxis the unit direction of u there
 * @param yAxis the unit direction of the rulings and the axis
 * @param curvature one over the radius, positive when the face side is the hollow one; never zero
 * @param layer how far along the normal the layer lies that the pattern shows
 */
public record CylinderForm(Vec3 origin, Vec3 xAxis, Vec3 yAxis, double curvature, double layer)
    implements Form {
  /** A cylinder without thickness. */
  public CylinderForm(Vec3 origin, Vec3 xAxis, Vec3 yAxis, double curvature) {
    this(origin, xAxis, yAxis, curvature, 0);
  }

  @Override
  public CylinderForm developedOn(NeutralLayer neutral) {
    return new CylinderForm(origin, xAxis, yAxis, curvature, neutral.offset(curvature));
  }

  @Override
  public Vec2 flat(double u, double v) {
    return new Vec2(u * (1 - curvature * layer), v);
  }

  public double radius() {
    return 1 / Math.abs(curvature);
  }

  /** The point of the axis that is nearest the origin. */
  public Vec3 axisPoint() {
    return origin.plus(xAxis.cross(yAxis).times(1 / curvature));
  }

  @Override
  public SurfacePoint at(double u, double v) {
    Vec3 normal = xAxis.cross(yAxis);
    double sin = Math.sin(curvature * u);
    double cos = Math.cos(curvature * u);
    double halfSin = Math.sin(curvature * u / 2);
    Vec3 position =
        origin
            .plus(xAxis.times(sin / curvature))
            .plus(normal.times(2 * halfSin * halfSin / curvature))
            .plus(yAxis.times(v));
    Vec3 tangent = xAxis.times(cos).plus(normal.times(sin));
    Vec3 bend = normal.times(cos).minus(xAxis.times(sin)).times(curvature);
    return new SurfacePoint(position, tangent, yAxis, bend, Vec3.ZERO, Vec3.ZERO);
  }
}
