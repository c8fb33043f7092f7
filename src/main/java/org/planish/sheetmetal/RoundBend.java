package org.planish.sheetmetal;

import org.planish.geometry.Vec3;

/**
 * A cylindrical bend.
 *
 * @param origin a point of the line on which it leaves its first plane
 * @param onward the unit direction in that plane that leads into the bend
 * @param radius of the face
 */
record RoundBend(Vec3 origin, Vec3 onward, Vec3 normal, double radius, double angle)
    implements BendShape {
  /** The radius of a sharp crease, in mm. */
  static final double SHARP = 1e-4;

  /** The places of the radius and of the angle among the freedoms. */
  static final int RADIUS = 2;

  static final int ANGLE = 3;

  /** The bend of a given radius and angle whose planes meet in a line through the corner. */
  static RoundBend inCorner(Vec3 corner, Vec3 onward, Vec3 normal, double radius, double angle) {
    return new RoundBend(corner, onward, normal, 0, angle).withRadius(radius);
  }

  /** The bend between the same planes, which must not be parallel, with another radius. */
  RoundBend withRadius(double other) {
    double setback = (other - radius) * Math.tan(Math.abs(angle) / 2);
    return new RoundBend(origin.minus(onward.times(setback)), onward, normal, other, angle);
  }

  /** Another bend that leaves on the same line. */
  RoundBend resized(double otherRadius, double otherAngle) {
    return new RoundBend(origin, onward, normal, otherRadius, otherAngle);
  }

  RoundBend withAngle(double other) {
    return new RoundBend(origin, onward, normal, radius, other);
  }

  /** How far the bend stands from the corner of its planes; more than the radius in a hem. */
  double cornerGap() {
    return radius * (1 / Math.max(0.1, Math.cos(angle / 2)) - 1);
  }

  @Override
  public BendStation locate(Vec3 point) {
    Vec3 step = point.minus(origin);
    double sign = Math.signum(angle);
    double turn = Math.abs(angle);
    double x = step.dot(onward);
    double y = radius - sign * step.dot(normal);
    double along = step.dot(normal.cross(onward));
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double beyond = x * cos - y * sin;
    boolean inside = turn <= Math.PI ? x >= 0 && beyond <= 0 : x >= 0 || beyond <= 0;
    if (inside) {
      double reached = Math.atan2(x, y);
      reached += reached < 0 ? 2 * Math.PI : 0;
      return new BendStation(
          Math.min(1, reached / turn), along, sign * (radius - Math.sqrt(x * x + y * y)));
    }
    double overFirst = radius - y;
    double overLast = radius - x * sin - y * cos;
    return x < 0 && (beyond <= 0 || Math.abs(overFirst) < Math.abs(overLast))
        ? new BendStation(x / (radius * turn), along, sign * overFirst)
        : new BendStation(1 + beyond / (radius * turn), along, sign * overLast);
  }

  @Override
  public BendRuling ruling(double share) {
    double cos = Math.cos(share * angle);
    double sin = Math.sin(share * angle);
    double signed = Math.copySign(radius, angle);
    return new BendRuling(
        origin.plus(onward.times(signed * sin)).plus(normal.times(signed * (1 - cos))),
        normal.cross(onward),
        normal.times(cos).minus(onward.times(sin)));
  }

  @Override
  public double radius(double share, double along) {
    return radius;
  }

  @Override
  public RoundBend reversed() {
    BendRuling last = ruling(1);
    return new RoundBend(last.point(), last.onward().times(-1), last.normal(), radius, angle);
  }

  @Override
  public RoundBend leaving(FlangePlane plane) {
    return new RoundBend(plane.foot(origin), plane.along(onward), plane.normal(), radius, angle);
  }

  @Override
  public int freedoms() {
    return 4;
  }

  @Override
  public RoundBend moved(double[] change) {
    double wider = Math.max(SHARP, radius + change[RADIUS]);
    // The line gives way as the radius grows, so that the last plane stays nearly where it is.
    double setback = (wider - radius) * Math.tan(Math.min(Math.abs(angle), Math.PI / 2) / 2);
    return new RoundBend(
        origin.plus(onward.times(change[0] - setback)),
        new FlangePlane(origin, normal).turned(onward, change[1]),
        normal,
        wider,
        angle + change[ANGLE]);
  }
}
