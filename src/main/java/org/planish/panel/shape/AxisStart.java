package org.planish.panel.shape;

import java.util.ArrayList;
import java.util.List;
import org.planish.energy.GaussPlane;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelType;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;

/**
 * The paper's start for a panel: the plane that best holds its main principal directions, then the
 * axis along that plane's normal that best meets its normal lines.
 */
public final class AxisStart {
  /** A start that puts the apex nearer than this, in panel sides, is taken to be a cylinder's. */
  private static final double NEAREST_APEX = 1;

  /** No panel is taken to be this many times narrower than a mean one. */
  private static final double NARROWEST = 20;

  private final List<SurfacePoint> samples = new ArrayList<>();
  private final Pose middle;
  private final Vec3 meanNormal;
  private final Vec3 planeNormal;

  public AxisStart(SplineSurface patch, PatchGrid grid) {
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < grid.count(); i++) {
      samples.add(patch.at(grid.parameters(i).x(), grid.parameters(i).y()));
      sum = sum.plus(samples.get(i).normal());
    }
    SurfacePoint centre = patch.at(0.5, 0.5);
    middle = Pose.of(centre.position(), centre.normal(), centre.dv());
    meanNormal = sum.times(1.0 / grid.count());
    Vec3 found = GaussPlane.normal(samples.stream().map(GaussPlane.Sample::of).toList());
    boolean isSteep = Math.abs(found.dot(middle.z())) > 0.99;
    planeNormal = isSteep ? centre.curvature().minorDirection() : found;
  }

  /** The tangent plane at the patch's middle. */
  public Pose middle() {
    return middle;
  }

  /** The start for a type; the slope is NaN unless it is prescribed. */
  public GaussAxis of(PanelType type, double givenSlope) {
    if (type == PanelType.PLANE || type == PanelType.FREE) {
      return new GaussAxis(type, middle, 0, 0, false);
    }
    Pose pose = Pose.of(middle.origin(), middle.z(), planeNormal);
    double sin = planeNormal.dot(meanNormal);
    double slope = type == PanelType.CYLINDER ? 0 : sin / Math.sqrt(1 - sin * sin);
    GaussAxis axis = withMoment(type, pose, slope);
    if (Math.abs(axis.curvature() * slope) * NEAREST_APEX > 1) {
      axis = withMoment(type, pose, 0);
    }
    if (Double.isNaN(givenSlope)) {
      return axis;
    }
    return new GaussAxis(
        type, axis.pose(), axis.curvature(), Math.copySign(givenSlope, slope), true);
  }

  /** Solves the paper's two linear equations for the moment of the axis along (0, 1, slope). */
  private GaussAxis withMoment(PanelType type, Pose pose, double slope) {
    Vec3 v = new Vec3(0, 1, slope).unit();
    Vec3 first = new Vec3(1, 0, 0);
    Vec3 second = first.cross(v);
    double aa = 0;
    double ab = 0;
    double bb = 0;
    Vec2 right = new Vec2(0, 0);
    for (SurfacePoint sample : samples) {
      Vec3 normal = pose.local(sample.normal());
      double a = normal.dot(first);
      double b = normal.dot(second);
      aa += a * a;
      ab += a * b;
      bb += b * b;
      right =
          right.minus(
              new Vec2(a, b).times(v.dot(pose.localPoint(sample.position()).cross(normal))));
    }
    // The moment's part across the axis, times the determinant; the other part only tilts the pose.
    double moment = bb * right.x() - ab * right.y();
    double curvature = -(aa * bb - ab * ab) / moment * v.y();
    boolean isSound = Math.abs(curvature) < 4 * Math.sqrt(aa / samples.size()) * NARROWEST;
    return new GaussAxis(type, pose, isSound ? curvature : 0, slope, false);
  }
}
