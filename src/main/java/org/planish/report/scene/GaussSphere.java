package org.planish.report.scene;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.report.draw.Viewpoint;

/**
 * The unit sphere on which a Gauss image is shown.
 *
 * @param reach the angle from the middle of the view that holds the image; a right angle or more
 *     when the whole sphere must be shown
 */
public record GaussSphere(Viewpoint view, double reach) {
  public static final int COLOUR = 0xB9C4CE;
  public static final int GRID_COLOUR = 0xA9B5C0;

  private static final double WHOLE = Math.PI / 2;
  private static final double WIDEST_CLOSE_UP = Math.toRadians(40);
  private static final double NARROWEST = Math.toRadians(3);
  private static final int CIRCLE_POINTS = 96;

  /** A view of the normals, as x, y, z triples: close up if they lie close together. */
  public static GaussSphere showing(double[] normals, Viewpoint ofSurface) {
    int count = normals.length / 3;
    Vec3 sum = Vec3.ZERO;
    for (int i = 0; i < count; i++) {
      sum = sum.plus(Vec3.at(normals, i));
    }
    if (!(sum.length() > 0.3 * count)) {
      return new GaussSphere(ofSurface, WHOLE);
    }
    Vec3 middle = sum.unit();
    double farthest = 1;
    for (int i = 0; i < count; i++) {
      farthest = Math.min(farthest, Vec3.at(normals, i).dot(middle));
    }
    double reach = Math.max(NARROWEST, Math.acos(farthest));
    if (reach < WIDEST_CLOSE_UP) {
      return new GaussSphere(Viewpoint.from(middle, ofSurface.up()), reach);
    }
    return new GaussSphere(
        Viewpoint.from(middle.plus(ofSurface.toward().times(0.5)), ofSurface.up()), WHOLE);
  }

  public boolean isWhole() {
    return reach >= WHOLE;
  }

  /** The radius, as an angle, of a spot that is small in this view. */
  public double spot() {
    return 0.035 * reach;
  }

  /** The angle between grid lines, in degrees. */
  public int gridDegrees() {
    double degrees = Math.toDegrees(reach);
    return isWhole() ? 30 : degrees > 16 ? 10 : degrees > 7 ? 5 : 2;
  }

  /** Meridians and parallels: all of them, or those near the middle of a close-up. */
  public List<double[]> grid() {
    Vec3 pole = isWhole() ? view.up().plus(view.toward().times(0.35)).unit() : view.up();
    Vec3 front = view.right().cross(pole);
    double step = Math.toRadians(gridDegrees());
    int most = (int) Math.min(90.0 / gridDegrees(), Math.ceil(2 * reach / step));
    List<double[]> lines = new ArrayList<>();
    for (int i = -most; i <= most; i++) {
      double sin = Math.sin(i * step);
      lines.add(circle(pole, sin));
      lines.add(circle(view.right().times(Math.cos(i * step)).minus(front.times(sin)), 0));
    }
    return lines;
  }

  /** The closed circle in which the plane n . axis = offset cuts the sphere, as x, y, z triples. */
  public static double[] circle(Vec3 axis, double offset) {
    double radius = Math.sqrt(Math.max(0, 1 - offset * offset));
    Vec3 first = axis.perpendicular().times(radius);
    Vec3 second = axis.cross(first);
    double[] points = new double[3 * (CIRCLE_POINTS + 1)];
    for (int i = 0; i <= CIRCLE_POINTS; i++) {
      double angle = 2 * Math.PI * i / CIRCLE_POINTS;
      axis.times(offset)
          .plus(first.times(Math.cos(angle)))
          .plus(second.times(Math.sin(angle)))
          .store(points, i);
    }
    return points;
  }
}
