package org.planish.scan.cad.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A cone or cylinder round the axes' z: u is the angle and v the height.
 *
 * @param radius at the height zero
 * @param slope the growth of the radius with the height; zero for a cylinder
 */
public record ConeSurface(Axes axes, double radius, double slope) implements CadSurface {
  public static ConeSurface of(Axes axes, double radius, double halfAngle, Place place) {
    if (!(Math.abs(halfAngle) < Math.PI / 2) || radius < 0 || (radius == 0 && halfAngle == 0)) {
      throw place.damaged("its radius or angle is not that of a cylinder or cone");
    }
    return new ConeSurface(axes, radius, Math.tan(halfAngle));
  }

  @Override
  public Vec3 position(double u, double v) {
    double reach = radius + slope * v;
    return axes.point(reach * Math.cos(u), reach * Math.sin(u), v);
  }

  @Override
  public Vec2 parameters(Vec3 point, @Nullable Vec2 guess) {
    Vec3 local = axes.local(point);
    double side = radius + slope * local.z() < 0 ? -1 : 1;
    double reach = side * Math.hypot(local.x(), local.y());
    return new Vec2(
        Math.atan2(side * local.y(), side * local.x()),
        (local.z() + slope * (reach - radius)) / (1 + slope * slope));
  }

  @Override
  public CadSurface offset(double distance, Place place) {
    return new ConeSurface(axes, radius + distance * Math.hypot(1, slope), slope);
  }

  @Override
  public ParameterRange u() {
    return ParameterRange.TURN;
  }

  @Override
  public ParameterRange v() {
    return ParameterRange.ENDLESS;
  }

  @Override
  public List<Pole> poles() {
    return slope == 0
        ? List.of()
        : List.of(new Pole(true, -radius / slope, axes.point(0, 0, -radius / slope)));
  }
}
