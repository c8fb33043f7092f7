package org.planish.scan.cad.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A circle that is swept round the axes' z: u is the angle round that, and v the angle round the
 * circle. With a major radius of zero it is a sphere.
 */
public record TorusSurface(Axes axes, double major, double minor) implements CadSurface {
  private static final ParameterRange LATITUDE =
      new ParameterRange(new double[] {-Math.PI / 2, Math.PI / 2}, false);

  private static final int TRIED_AXES = 40;
  private static final double GOLDEN_ANGLE = Math.PI * (3 - Math.sqrt(5));

  public static TorusSurface of(Axes axes, double major, double minor, Place place) {
    if (!(minor > 0)) {
      throw place.damaged("its radius is not above zero");
    }
    return new TorusSurface(axes, major, minor);
  }

  @Override
  public Vec3 position(double u, double v) {
    double reach = major + minor * Math.cos(v);
    return axes.point(reach * Math.cos(u), reach * Math.sin(u), minor * Math.sin(v));
  }

  @Override
  public Vec2 parameters(Vec3 point, @Nullable Vec2 guess) {
    Vec3 local = axes.local(point);
    double reach = Math.hypot(local.x(), local.y());
    // A circle that crosses the axis also sweeps a second, inner surface.
    double outer = Math.abs(Math.hypot(reach - major, local.z()) - minor);
    double inner = Math.abs(Math.hypot(reach + major, local.z()) - minor);
    double side = inner < outer ? -1 : 1;
    return new Vec2(
        Math.atan2(side * local.y(), side * local.x()),
        Math.atan2(local.z(), side * reach - major));
  }

  @Override
  public CadSurface offset(double distance, Place place) {
    return of(axes, major, minor + distance, place);
  }

  @Override
  public ParameterRange u() {
    return ParameterRange.TURN;
  }

  @Override
  public ParameterRange v() {
    return major == 0 ? LATITUDE : ParameterRange.TURN;
  }

  @Override
  public List<Pole> poles() {
    if (Math.abs(major) > minor * (1 + 1e-9)) {
      return List.of();
    }
    double level = Math.acos(Math.max(-1, Math.min(1, -major / minor)));
    return List.of(
        new Pole(true, -level, position(0, -level)), new Pole(true, level, position(0, level)));
  }

  /** Any line through a sphere's centre can be its axis. */
  @Override
  public CadSurface clearOf(List<Vec3> points) {
    if (major != 0 || points.isEmpty()) {
      return this;
    }
    List<Vec3> ways = points.stream().map(point -> axes.local(point).unit()).toList();
    Vec3 best = new Vec3(0, 0, 1);
    for (int i = 0; i < TRIED_AXES; i++) {
      double z = (i + 0.5) / TRIED_AXES;
      Vec2 round = new Vec2(Math.sqrt(1 - z * z), 0).turned(GOLDEN_ANGLE * i);
      Vec3 axis = new Vec3(round.x(), round.y(), z);
      best = nearness(axis, ways) < nearness(best, ways) ? axis : best;
    }
    Vec3 x = best.perpendicular();
    return new TorusSurface(new Axes(Vec3.ZERO, x, best.cross(x), best).then(axes), 0, minor);
  }

  private static double nearness(Vec3 axis, List<Vec3> ways) {
    return ways.stream().mapToDouble(way -> Math.abs(way.dot(axis))).max().orElse(0);
  }
}
