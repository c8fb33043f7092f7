package org.planish.scan.cad.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** The plane of the axes' x and y. */
public record PlaneSurface(Axes axes) implements CadSurface {
  @Override
  public Vec3 position(double u, double v) {
    return axes.point(u, v, 0);
  }

  @Override
  public Vec2 parameters(Vec3 point, @Nullable Vec2 guess) {
    Vec3 local = axes.local(point);
    return new Vec2(local.x(), local.y());
  }

  @Override
  public CadSurface offset(double distance, Place place) {
    return new PlaneSurface(new Axes(axes.point(0, 0, distance), axes.x(), axes.y(), axes.z()));
  }

  @Override
  public ParameterRange u() {
    return ParameterRange.ENDLESS;
  }

  @Override
  public ParameterRange v() {
    return ParameterRange.ENDLESS;
  }

  @Override
  public List<Pole> poles() {
    return List.of();
  }
}
