package org.planish.report.draw;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * A parallel projection onto a picture, with y down.
 *
 * @param centre the point in the middle of the picture
 * @param scale pixels for one unit of length
 */
public record Camera(Viewpoint view, Vec3 centre, double scale, int width, int height) {
  private static final double MARGIN = 0.035;

  /** Frames x, y, z triples in a picture of the given width, no higher than they need. */
  public static Camera framing(Viewpoint view, double[] points, int width, int mostHeight) {
    double[] across = extent(points, view.right());
    double[] upward = extent(points, view.up());
    double[] deep = extent(points, view.toward());
    double margin = 2 * MARGIN * width;
    double wide = Math.max(across[1] - across[0], 1e-12);
    double high = Math.max(upward[1] - upward[0], 1e-12);
    double scale = Math.min((width - margin) / wide, (mostHeight - margin) / high);
    Vec3 centre =
        view.right()
            .times(across[0] + across[1])
            .plus(view.up().times(upward[0] + upward[1]))
            .plus(view.toward().times(deep[0] + deep[1]))
            .times(0.5);
    int height = (int) Math.max(0.2 * width, Math.min(mostHeight, high * scale + margin));
    return new Camera(view, centre, scale, width, height);
  }

  private static double[] extent(double[] points, Vec3 direction) {
    DoubleSummaryStatistics range =
        Arrays.stream(Canvas.along(points, direction)).summaryStatistics();
    return points.length > 0 ? new double[] {range.getMin(), range.getMax()} : new double[] {0, 1};
  }

  /** The pixel's x and y, and how many pixels nearer than the centre the point is. */
  public Vec3 project(Vec3 point) {
    Vec3 offset = point.minus(centre).times(scale);
    return new Vec3(
        width / 2.0 + offset.dot(view.right()),
        height / 2.0 - offset.dot(view.up()),
        offset.dot(view.toward()));
  }

  /** The pixel alone. */
  public Vec2 place(Vec3 point) {
    Vec3 pixel = project(point);
    return new Vec2(pixel.x(), pixel.y());
  }

  /** Pixels and depths of x, y, z triples. */
  float[] project(double[] points) {
    float[] pixels = new float[points.length];
    along(points, view.right().times(scale), width / 2.0, pixels, 0);
    along(points, view.up().times(-scale), height / 2.0, pixels, 1);
    along(points, view.toward().times(scale), 0, pixels, 2);
    return pixels;
  }

  private void along(double[] points, Vec3 axis, double middle, float[] pixels, int slot) {
    double shift = middle - centre.dot(axis);
    double x = axis.x();
    double y = axis.y();
    double z = axis.z();
    for (int i = 0; i < points.length; i += 3) {
      pixels[i + slot] = (float) (points[i] * x + points[i + 1] * y + points[i + 2] * z + shift);
    }
  }
}
