package org.planish.sheetmetal;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.sheetmetal.FlatPatches.FlatPatch;

/**
 * Tells a flange from a patch of a wide curve, which is flat within the noise only because it is
 * narrow.
 */
final class PatchCurve {
  private static final int FITTED_POINTS = 600;

  /** A flange may be warped by this angle from side to side. */
  private static final double MOST_WARP = Math.toRadians(1);

  /** The share of a patch's width that its bends do not reach into. */
  private static final double MIDDLE = 0.6;

  private PatchCurve() {}

  /** Whether the middle of a patch is curved, and by enough to explain why the patch ends. */
  static boolean isCurved(Skin skin, FlatPatch patch) {
    FlangePlane plane = patch.plane();
    List<Vec3> points = skin.points(patch.triangles(), FITTED_POINTS);
    Vec3 first = plane.normal().perpendicular();
    double[] quadric = quadric(plane, points, first, new double[6]);
    double turn =
        Math.atan2(quadric[4], quadric[3] - quadric[5]) / 2
            + (quadric[3] + quadric[5] < 0 ? Math.PI / 2 : 0);
    Vec3 across = plane.turned(first, turn);
    DoubleSummaryStatistics places = points.stream().mapToDouble(across::dot).summaryStatistics();
    double width = places.getMax() - places.getMin();
    List<Vec3> middle =
        points.stream()
            .filter(
                point ->
                    Math.abs(across.dot(point) - places.getMin() - width / 2) < MIDDLE * width / 2)
            .toList();
    if (middle.size() < 10) {
      return false;
    }
    double curvature =
        2
            * Math.abs(
                quadric(plane, middle, across, quadric(plane, points, across, new double[6]))[3]);
    double doubt = 3.4 * skin.noise() / Math.sqrt(middle.size()) / (MIDDLE * MIDDLE);
    return curvature * width * width / 8 > skin.flatness() / 4 + 3 * doubt
        && curvature * width > MOST_WARP
        && curvature * PartFaces.WIDEST_PUNCH * skin.thickness() < 1;
  }

  /**
   * The factors of 1, x, y, xx, xy and yy in the height. What the points leave open stays as it
   * starts.
   */
  private static double[] quadric(
      FlangePlane plane, List<Vec3> points, Vec3 xAxis, double[] start) {
    Vec3 yAxis = plane.normal().cross(xAxis);
    return SmallFit.best(
        start,
        6,
        SmallFit::sum,
        factors ->
            DoubleStream.concat(
                    points.stream()
                        .mapToDouble(
                            point -> {
                              double x = point.minus(plane.point()).dot(xAxis);
                              double y = point.minus(plane.point()).dot(yAxis);
                              return SmallFit.dot(
                                      factors, new double[] {1, x, y, x * x, x * y, y * y})
                                  - plane.height(point);
                            }),
                    IntStream.range(3, 6).mapToDouble(k -> factors[k] - start[k]))
                .toArray());
  }
}
