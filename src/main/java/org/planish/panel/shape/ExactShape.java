package org.planish.panel.shape;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.ConeForm;
import org.planish.piece.CylinderForm;
import org.planish.piece.Form;
import org.planish.piece.PanelType;
import org.planish.piece.PlaneForm;

/**
 * A plane, cylinder or cone, in figures that pass smoothly from one to the next: where a radius or
 * an apex goes to infinity, they go through zero.
 *
 * @param pose on the surface
 * @param curvature at the origin, positive when the face side is hollow
 * @param taper one over the distance from the apex to the origin, along y
 * @param held a cylinder's curvature or a cone's slope, if a mould or the user fixes it; or NaN
 */
public record ExactShape(PanelType type, Pose pose, double curvature, double taper, double held) {
  /** A smaller taper or curvature moves no panel measurably, and would cost precision. */
  public static final double NEGLIGIBLE = 1e-6;

  static ExactShape plane(Pose pose) {
    return new ExactShape(PanelType.PLANE, pose, 0, 0, Double.NaN);
  }

  public boolean isHeld() {
    return !Double.isNaN(held);
  }

  /** The tangent of the half angle, with the sign of curvature times taper. */
  public double slope() {
    return type == PanelType.CONE && isHeld() ? held : curvature == 0 ? 0 : taper / curvature;
  }

  /** The nearest shape of a type, with nothing held. */
  public ExactShape as(PanelType newType) {
    return new ExactShape(
        newType,
        pose,
        newType == PanelType.PLANE ? 0 : curvature,
        newType == PanelType.CONE ? taper : 0,
        Double.NaN);
  }

  /** The same type with a cylinder's curvature, or a cone's slope, held at a value. */
  public ExactShape holding(double value) {
    return type == PanelType.CONE
        ? new ExactShape(type, pose, curvature, value * curvature, value)
        : new ExactShape(type, pose, value, 0, value);
  }

  public ExactShape bent(double newCurvature, double newTaper) {
    boolean keepsSlope = type == PanelType.CONE && isHeld();
    return new ExactShape(
        type, pose, newCurvature, keepsSlope ? held * newCurvature : newTaper, held);
  }

  boolean isFree(int unknown) {
    return switch (unknown) {
      case Pose.SPIN -> type != PanelType.PLANE;
      case Pose.CURVATURE -> type == PanelType.CONE || (type == PanelType.CYLINDER && !isHeld());
      case Pose.TAPER -> type == PanelType.CONE && !isHeld();
      default -> true;
    };
  }

  double step(double[] x, int at, int unknown) {
    return isFree(unknown) ? x[at + unknown] : 0;
  }

  /** The shape after the six steps that start at an index. */
  ExactShape moved(double[] x, int at) {
    Pose moved = pose.moved(x[at], x[at + Pose.PITCH], x[at + Pose.ROLL], step(x, at, Pose.SPIN));
    return new ExactShape(type, moved, curvature, taper, held)
        .bent(curvature + step(x, at, Pose.CURVATURE), taper + step(x, at, Pose.TAPER));
  }

  /** The same surface, described at the foot of a point. */
  public ExactShape centredAt(Vec3 point) {
    ShapeDistance probe = new ShapeDistance(this);
    double distance = probe.measure(point);
    Vec3 normal = probe.normal();
    Vec3 foot = point.minus(normal.times(distance));
    Vec3 ruling = pose.y().plus(foot.minus(pose.origin()).times(taper));
    double farther = ruling.length();
    Pose there = Pose.of(foot, normal, ruling);
    return new ExactShape(type, there, curvature / farther, taper / farther, held);
  }

  /** How much farther from the apex a point of the surface is than the origin, along y. */
  public double beyondOrigin(Vec3 point) {
    Vec3 step = point.minus(pose.origin());
    double farther = pose.y().plus(step.times(taper)).length();
    return (2 * step.dot(pose.y()) + taper * step.dot(step)) / (farther + 1);
  }

  /** The angle round the axis from the origin to a point, from -pi to pi. */
  public double turn(Vec3 point) {
    Vec3 p = pose.localPoint(point);
    return Math.atan2(Math.hypot(curvature, taper) * p.x(), 1 + taper * p.y() - curvature * p.z());
  }

  /** Where a point of the surface lies in the development that has the origin at (0, 0). */
  public Vec2 flat(Vec3 point) {
    Vec3 p = pose.localPoint(point);
    double bend = Math.hypot(curvature, taper);
    if (bend == 0) {
      return new Vec2(p.x(), p.y());
    }
    double outward = 1 + taper * p.y() - curvature * p.z();
    double arc = Math.atan2(bend * p.x(), outward) / bend;
    if (taper == 0) {
      return new Vec2(arc, p.y());
    }
    double slant = Math.hypot(bend * p.x(), outward) / taper;
    return new Vec2(slant * Math.sin(arc * taper), slant * Math.cos(arc * taper) - 1 / taper);
  }

  /** The same surface with the apex behind the origin, and no figure too small to compute with. */
  public ExactShape normalised() {
    if (type == PanelType.PLANE) {
      return this;
    }
    double bend = Math.abs(curvature) < NEGLIGIBLE ? NEGLIGIBLE : curvature;
    if (type == PanelType.CYLINDER) {
      return new ExactShape(type, pose, bend, 0, held);
    }
    Pose turned = taper < 0 ? pose.moved(0, 0, 0, Math.PI) : pose;
    return new ExactShape(type, turned, bend, Math.max(NEGLIGIBLE, Math.abs(taper)), Double.NaN);
  }

  /** A normalised shape over its development, in mm. */
  public Form form(double unit) {
    Vec3 origin = pose.origin().times(unit);
    return switch (type) {
      case CYLINDER -> new CylinderForm(origin, pose.x(), pose.y(), curvature / unit);
      case CONE -> new ConeForm(origin, pose.x(), pose.y(), curvature / unit, unit / taper);
      default -> new PlaneForm(origin, pose.x(), pose.y());
    };
  }
}
