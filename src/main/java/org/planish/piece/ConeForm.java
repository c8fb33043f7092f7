package org.planish.piece;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.SurfacePoint;

/**
 * A cone of revolution over its exact development, in which the apex lies at (0, -slant).
 *
 * @param origin the point of the surface at (0, 0)
 * @param xAxis the unit direction of u there, round the cone
 * @param yAxis the unit direction of v there, along the ruling and away from the apex
 * @param curvature the main curvature there, positive when the face side is hollow; never zero
 * @param slant the distance from the apex to the origin
 * @param layer how far along the normal the layer lies that the pattern shows
 */
public record ConeForm(
    Vec3 origin, Vec3 xAxis, Vec3 yAxis, double curvature, double slant, double layer)
    implements Form {
  /** A cone without thickness. */
  public ConeForm(Vec3 origin, Vec3 xAxis, Vec3 yAxis, double curvature, double slant) {
    this(origin, xAxis, yAxis, curvature, slant, 0);
  }

  @Override
  public ConeForm developedOn(NeutralLayer neutral) {
    return new ConeForm(origin, xAxis, yAxis, curvature, slant, neutral.offset(curvature));
  }

  /** The layer is the same cone, with its apex moved along the axis. */
  @Override
  public Vec2 flat(double u, double v) {
    if (layer == 0) {
      return new Vec2(u, v);
    }
    double turn = Math.atan2(u, v + slant);
    double farther = -curvature * layer * slant;
    return new Vec2(
        u + farther * Math.sin(turn), v - 2 * farther * Math.pow(Math.sin(turn / 2), 2));
  }

  public Vec3 apex() {
    return origin.minus(yAxis.times(slant));
  }

  /** The angle between the axis and the rulings. */
  public double halfAngle() {
    return Math.atan2(1, Math.abs(curvature) * slant);
  }

  /** The unit direction of the axis, from the apex into the cone. */
  public Vec3 axis() {
    return yAxis.times(Math.abs(curvature) * slant).plus(inward()).unit();
  }

  /**
   * Whether an outline in the pattern passes behind the apex, where the cone has no development.
   */
  public boolean reachesRoundApex(double[] outline) {
    for (int i = 0, j = outline.length - 2; i < outline.length; j = i, i += 2) {
      double from = Math.atan2(outline[j], outline[j + 1] + slant);
      if (Math.abs(Math.atan2(outline[i], outline[i + 1] + slant) - from) > Math.PI) {
        return true;
      }
    }
    return false;
  }

  private Vec3 inward() {
    return xAxis.cross(yAxis).times(Math.signum(curvature));
  }

  @Override
  public SurfacePoint at(double u, double v) {
    double sin = Math.sin(halfAngle());
    double cos = Math.cos(halfAngle());
    double distance = Math.sqrt(u * u + (v + slant) * (v + slant));
    double across = u / distance;
    double along = (v + slant) / distance;
    double turn = Math.atan2(u, v + slant) / sin;
    Vec3 firstRadial = yAxis.times(sin).minus(inward().times(cos));
    Vec3 radial = firstRadial.times(Math.cos(turn)).plus(xAxis.times(Math.sin(turn)));
    Vec3 round = xAxis.times(Math.cos(turn)).minus(firstRadial.times(Math.sin(turn)));
    Vec3 axis = axis();
    Vec3 ruling = axis.times(cos).plus(radial.times(sin));
    Vec3 bend = axis.times(sin).minus(radial.times(cos)).times(cos / (sin * distance));
    return new SurfacePoint(
        apex().plus(ruling.times(distance)),
        ruling.times(across).plus(round.times(along)),
        ruling.times(along).minus(round.times(across)),
        bend.times(along * along),
        bend.times(-along * across),
        bend.times(across * across));
  }
}
