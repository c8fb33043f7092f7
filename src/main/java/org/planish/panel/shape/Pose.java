package org.planish.panel.shape;

import org.planish.geometry.Vec3;

/**
 * A point with three unit axes: on a panel, x runs round it, y along a ruling and z off its face.
 */
public record Pose(Vec3 origin, Vec3 x, Vec3 y, Vec3 z) {
  /** Where a panel's unknowns stand among its six. */
  static final int LIFT = 0;

  static final int PITCH = 1;
  static final int ROLL = 2;
  static final int SPIN = 3;
  static final int CURVATURE = 4;
  static final int TAPER = 5;
  public static final int UNKNOWNS = 6;

  /** The pose with this normal, whose y is as near the given direction as can be. */
  public static Pose of(Vec3 origin, Vec3 normal, Vec3 along) {
    Vec3 across = along.cross(normal);
    Vec3 x = across.length() > 1e-9 * along.length() ? across.unit() : normal.perpendicular();
    return new Pose(origin, x, normal.cross(x), normal);
  }

  /** Lifted along z, then turned about x, the new y and the new z. */
  public Pose moved(double lift, double pitch, double roll, double spin) {
    if (lift == 0 && pitch == 0 && roll == 0 && spin == 0) {
      return this;
    }
    Vec3 y1 = turned(y, z, pitch);
    Vec3 z1 = x.cross(y1);
    Vec3 z2 = turned(z1, x, roll);
    Vec3 x3 = turned(y1.cross(z2), y1, spin);
    return of(origin.plus(z.times(lift)), z2.unit(), z2.cross(x3));
  }

  private static Vec3 turned(Vec3 from, Vec3 towards, double angle) {
    return angle == 0 ? from : from.times(Math.cos(angle)).plus(towards.times(Math.sin(angle)));
  }

  Vec3 localPoint(Vec3 point) {
    return local(point.minus(origin));
  }

  public Vec3 local(Vec3 direction) {
    return new Vec3(direction.dot(x), direction.dot(y), direction.dot(z));
  }

  public Vec3 world(Vec3 local) {
    return x.times(local.x()).plus(y.times(local.y())).plus(z.times(local.z()));
  }
}
