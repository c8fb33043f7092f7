package org.planish.panel.shape;

import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelType;

/**
 * The plane of a panel's Gauss image and the axis that it turns about, in the fewest unknowns. In
 * the pose, the plane's normal v is (0, 1, slope) made unit, the plane holds the normal (0, 0, 1),
 * and the axis runs along v through (0, 0, 1 / curvature). So v has length one and the axis keeps
 * the Plücker condition with no penalty, and a flat panel's axis may go to infinity.
 *
 * @param slope the tangent of the angle between the axis and the rulings
 * @param held whether the user gave that angle
 */
public record GaussAxis(PanelType type, Pose pose, double curvature, double slope, boolean held) {
  boolean isFree(int unknown) {
    boolean sloped = type == PanelType.CONE || type == PanelType.CONSTANT_SLOPE;
    return switch (unknown) {
      case Pose.PITCH -> type != PanelType.FREE;
      case Pose.ROLL -> type.isExact();
      case Pose.SPIN -> sloped || type == PanelType.CYLINDER;
      case Pose.CURVATURE -> isRotational();
      case Pose.TAPER -> sloped && !held;
      default -> false;
    };
  }

  public boolean isRotational() {
    return type == PanelType.CYLINDER || type == PanelType.CONE;
  }

  public int unknownCount() {
    return (int) IntStream.range(0, Pose.UNKNOWNS).filter(this::isFree).count();
  }

  private double step(double[] x, int at, int unknown) {
    return isFree(unknown) ? x[at + unknown] : 0;
  }

  /** The axis after the six steps that start at an index. */
  public GaussAxis moved(double[] x, int at) {
    return new GaussAxis(
        type,
        pose.moved(0, step(x, at, Pose.PITCH), step(x, at, Pose.ROLL), step(x, at, Pose.SPIN)),
        curvature + step(x, at, Pose.CURVATURE),
        slope + step(x, at, Pose.TAPER),
        held);
  }

  /**
   * Writes the derivatives by the steps of a residual.
   *
   * @param torque in space: the residual's derivative by a turn of the pose about each axis
   */
  public void writeDerivatives(
      double[] x,
      int at,
      Vec3 torque,
      double byCurvature,
      double bySlope,
      double[] row,
      int column) {
    Pose pitched = pose.moved(0, step(x, at, Pose.PITCH), 0, 0);
    Pose rolled = pitched.moved(0, 0, step(x, at, Pose.ROLL), 0);
    double[] all = {
      0, torque.dot(pose.x()), torque.dot(pitched.y()), torque.dot(rolled.z()), byCurvature, bySlope
    };
    for (int unknown = 0; unknown < Pose.UNKNOWNS; unknown++) {
      row[column + unknown] = isFree(unknown) ? all[unknown] : 0;
    }
  }

  /** The plane's unit normal v. */
  public Vec3 direction() {
    return pose.y().plus(pose.z().times(slope)).unit();
  }

  /** The value of n . v on the plane. */
  public double offset() {
    return slope / Math.hypot(1, slope);
  }

  /** The exact shape that has this axis and passes through the pose's origin. */
  public ExactShape shape() {
    ExactShape shape =
        new ExactShape(PanelType.CONE, pose, curvature, curvature * slope, Double.NaN).as(type);
    return held && type == PanelType.CONE ? shape.holding(slope) : shape;
  }
}
