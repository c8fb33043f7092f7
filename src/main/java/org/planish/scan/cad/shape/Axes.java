package org.planish.scan.cad.shape;

import java.util.function.UnaryOperator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** A system of coordinates, and so a placement. The axes may have any length, and be mirrored. */
public record Axes(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
  public static final Axes WORLD = scaling(1);

  public static Axes scaling(double factor) {
    return new Axes(
        Vec3.ZERO, new Vec3(factor, 0, 0), new Vec3(0, factor, 0), new Vec3(0, 0, factor));
  }

  /** Right-handed unit axes, with x as near to the reference as it can be. */
  public static Axes of(Vec3 origin, Vec3 axis, Vec3 reference, Place place) {
    if (!(axis.length() > 0)) {
      throw place.damaged("an axis has no direction");
    }
    Vec3 z = axis.unit();
    Vec3 across = z.cross(reference.unit());
    Vec3 y = across.length() > 1e-9 ? across.unit() : z.cross(new Vec3(0, 1, 0)).unit();
    y = y.length() > 0 ? y : z.perpendicular();
    return new Axes(origin, y.cross(z), y, z);
  }

  public Vec3 point(double a, double b, double c) {
    return origin.plus(x.times(a)).plus(y.times(b)).plus(z.times(c));
  }

  public Vec3 point(Vec3 local) {
    return point(local.x(), local.y(), local.z());
  }

  public Vec3 local(Vec3 point) {
    Vec3 offset = point.minus(origin).times(1 / volume());
    return new Vec3(offset.dot(y.cross(z)), offset.dot(z.cross(x)), offset.dot(x.cross(y)));
  }

  /** The point, turned about z by an angle in radians. */
  public Vec3 turned(Vec3 point, double angle) {
    Vec3 local = local(point);
    Vec2 round = new Vec2(local.x(), local.y()).turned(angle);
    return point(round.x(), round.y(), local.z());
  }

  /** Negative when the axes are mirrored. */
  public double volume() {
    return x.cross(y).dot(z);
  }

  public double scale() {
    return Math.cbrt(Math.abs(volume()));
  }

  /** These axes after an affine map. */
  public Axes mapped(UnaryOperator<Vec3> map) {
    Vec3 moved = map.apply(origin);
    return new Axes(
        moved,
        map.apply(origin.plus(x)).minus(moved),
        map.apply(origin.plus(y)).minus(moved),
        map.apply(origin.plus(z)).minus(moved));
  }

  /** This placement, and after it the other. */
  public Axes then(Axes other) {
    return mapped(other::point);
  }

  public Axes inverse() {
    return WORLD.mapped(this::local);
  }
}
