package org.planish.panel.layout;

import org.locationtech.jts.geom.Envelope;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;

/**
 * The principal directions of a chart, smoothed. What is smoothed is the part of the shape operator
 * that has no trace, so flat and round places, which have no direction, take their neighbours'.
 */
final class CurvatureField {
  private static final int MOST_NODES = 96;
  private static final int SWEEPS = 150;

  /** Where nothing has a direction, the chart's own prevails; a share of the mean curvature. */
  private static final double BIAS = 0.02;

  private final SurfaceChart chart;
  private final Envelope box;
  private final double step;
  private final int columns;
  private final int rows;

  /** At each node, twice the angle from du to the direction of greater signed curvature. */
  private final Vec2[] doubled;

  /** The field in a box of the chart, smoothed over about a length. */
  CurvatureField(SurfaceChart chart, Envelope box, double reach) {
    this.chart = chart;
    this.box = box;
    step = Math.max(reach / 3, box.maxExtent() / MOST_NODES);
    columns = (int) (box.getWidth() / step) + 2;
    rows = (int) (box.getHeight() / step) + 2;
    Vec2[] measured = new Vec2[columns * rows];
    double[] weights = new double[measured.length];
    double size = Double.MIN_NORMAL;
    for (int node = 0; node < measured.length; node++) {
      Vec2 uv =
          new Vec2(
              box.getMinX() + step * (node % columns),
              box.getMinY() + step * Math.floorDiv(node, columns));
      boolean inside = chart.contains(uv);
      measured[node] = inside ? measure(chart.at(uv)) : new Vec2(0, 0);
      weights[node] = inside ? Math.pow(step / reach, 2) : 0;
      size += measured[node].length() / measured.length;
    }
    Vec2 bias = new Vec2(BIAS * size + 1e-7, 0);
    doubled = measured.clone();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int node = 0; node < doubled.length; node++) {
        int x = node % columns;
        int y = node / columns;
        Vec2 around = node(x - 1, y).plus(node(x + 1, y)).plus(node(x, y - 1)).plus(node(x, y + 1));
        doubled[node] =
            around
                .plus(measured[node].plus(bias).times(weights[node]))
                .times(1 / (4 + weights[node]));
      }
    }
  }

  private static Vec2 measure(SurfacePoint at) {
    Curvature curvature = at.curvature();
    Vec3 first = at.du().unit();
    Vec3 main = curvature.mainDirection();
    double angle = Math.atan2(main.dot(at.normal().cross(first)), main.dot(first));
    return new Vec2(curvature.main() - curvature.minor(), 0).turned(2 * angle);
  }

  private Vec2 node(int x, int y) {
    return doubled[
        Math.max(0, Math.min(rows - 1, y)) * columns + Math.max(0, Math.min(columns - 1, x))];
  }

  /** The step in the chart that goes one unit along a principal direction, either way. */
  Vec2 direction(Vec2 uv, int family) {
    double x = (uv.x() - box.getMinX()) / step;
    double y = (uv.y() - box.getMinY()) / step;
    int i = (int) Math.floor(x);
    int j = (int) Math.floor(y);
    Vec2 twice =
        node(i, j)
            .towards(node(i + 1, j), x - i)
            .towards(node(i, j + 1).towards(node(i + 1, j + 1), x - i), y - j);
    double angle = (Math.atan2(twice.y(), twice.x()) + family * Math.PI) / 2;
    if (!chart.contains(uv)) {
      return new Vec2(1, 0).turned(angle);
    }
    SurfacePoint at = chart.at(uv);
    Vec3 first = at.du().unit();
    return at.parameterStep(
        first.times(Math.cos(angle)).plus(at.normal().cross(first).times(Math.sin(angle))));
  }
}
