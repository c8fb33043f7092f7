package org.planish.panel.shape;

import org.planish.geometry.Vec3;
import org.planish.panel.layout.Post;
import org.planish.piece.PanelType;

/**
 * Measures the exact signed distance from a {@link ExactShape}, and its derivatives. In the shape's
 * pose, with curvature k and taper t, the distance is z - k x² / (r + w), where w = 1 + t y - k z
 * and r² = (k² + t²) x² + w². It keeps the last point, so each thread needs its own.
 */
public final class ShapeDistance {
  private static final double[] NO_STEP = new double[Pose.UNKNOWNS];

  private final ExactShape shape;
  private final Pose pose;
  private final Vec3 liftAxis;
  private final Vec3 pitchAxis;
  private final Vec3 rollAxis;
  private final double spins;
  private final double bends;
  private final double tapers;
  private final double taperPerCurvature;
  private double x;
  private double y;
  private double z;
  private double gx;
  private double gy;
  private double gz;
  private double byCurvature;
  private double byTaper;

  public ShapeDistance(ExactShape shape) {
    this(shape, NO_STEP, 0);
  }

  /** Probes a shape after the six steps that start at an index. */
  public ShapeDistance(ExactShape base, double[] steps, int at) {
    shape = base.moved(steps, at);
    pose = shape.pose();
    liftAxis = pose.local(base.pose().z());
    pitchAxis = pose.local(base.pose().x());
    double spin = base.step(steps, at, Pose.SPIN);
    rollAxis = new Vec3(Math.sin(spin), Math.cos(spin), 0);
    spins = base.isFree(Pose.SPIN) ? 1 : 0;
    bends = base.isFree(Pose.CURVATURE) ? 1 : 0;
    tapers = base.isFree(Pose.TAPER) ? 1 : 0;
    taperPerCurvature = base.type() == PanelType.CONE && base.isHeld() ? base.held() : 0;
  }

  public ExactShape shape() {
    return shape;
  }

  /** The distance of a point, positive on the face side. */
  public double measure(Vec3 point) {
    Vec3 local = pose.localPoint(point);
    x = local.x();
    y = local.y();
    z = local.z();
    double k = shape.curvature();
    double t = shape.taper();
    double squares = k * k + t * t;
    double w = 1 + t * y - k * z;
    double r = Math.max(1e-9, Math.sqrt(squares * x * x + w * w));
    double q = w > 0 ? x * x / (r + w) : (r - w) / squares;
    double kOverR = k / r;
    gx = -kOverR * x;
    gy = kOverR * q * t;
    gz = 1 - kOverR * k * q;
    byCurvature = -q - kOverR * q * (z - k * q);
    byTaper = kOverR * q * (y + t * q);
    return z - k * q;
  }

  /** The unit normal at the last point's foot, which is also the distance's gradient. */
  public Vec3 normal() {
    return pose.world(new Vec3(gx, gy, gz));
  }

  /** Adds the factor times the last distance's derivatives by the six steps. */
  public void addDerivatives(double factor, double[] row, int at) {
    double tx = gy * z - gz * y;
    double ty = gz * x - gx * z;
    double tz = gx * y - gy * x;
    row[at + Pose.LIFT] -= factor * (gx * liftAxis.x() + gy * liftAxis.y() + gz * liftAxis.z());
    row[at + Pose.PITCH] += factor * (tx * pitchAxis.x() + ty * pitchAxis.y() + tz * pitchAxis.z());
    row[at + Pose.ROLL] += factor * (tx * rollAxis.x() + ty * rollAxis.y());
    row[at + Pose.SPIN] += factor * spins * tz;
    addBendDerivatives(factor * byCurvature, factor * byTaper, row, at);
  }

  /** Adds the derivatives by the steps of something that has these by curvature and taper. */
  public void addBendDerivatives(double perCurvature, double perTaper, double[] row, int at) {
    row[at + Pose.CURVATURE] += bends * (perCurvature + taperPerCurvature * perTaper);
    row[at + Pose.TAPER] += tapers * perTaper;
  }

  /** Where a post's line meets the surface; if it passes by, the post's foot. */
  public Vec3 pierce(Post post) {
    Vec3 point = post.point();
    for (int step = 0; step < 20; step++) {
      double distance = measure(point);
      double rate = normal().dot(post.normal());
      if (rate < 0.2) {
        break;
      }
      if (Math.abs(distance) < 1e-12) {
        return point;
      }
      point = point.minus(post.normal().times(distance / rate));
    }
    double distance = measure(post.point());
    return post.point().minus(normal().times(distance));
  }
}
