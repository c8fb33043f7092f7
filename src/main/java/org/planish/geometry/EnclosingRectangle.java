package org.planish.geometry;

/**
 * The box round points in the plane, once they are turned about the origin.
 *
 * @param turn the counter-clockwise turn in radians that the points get first
 */
public record EnclosingRectangle(double turn, Vec2 min, Vec2 max) {
  /** The box round the x, y pairs after the given turn. */
  public static EnclosingRectangle turned(double[] xy, double turn) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double minX = Double.POSITIVE_INFINITY;
    double minY = Double.POSITIVE_INFINITY;
    double maxX = Double.NEGATIVE_INFINITY;
    double maxY = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < xy.length; i += 2) {
      double x = cos * xy[i] - sin * xy[i + 1];
      double y = sin * xy[i] + cos * xy[i + 1];
      minX = Math.min(minX, x);
      minY = Math.min(minY, y);
      maxX = Math.max(maxX, x);
      maxY = Math.max(maxY, y);
    }
    return new EnclosingRectangle(turn, new Vec2(minX, minY), new Vec2(maxX, maxY));
  }

  /** The box of least area, with its longer side along x, and turned by at most a right angle. */
  public static EnclosingRectangle smallest(double[] xy) {
    double[] hull = Polygons.hull(xy);
    int count = hull.length / 2;
    EnclosingRectangle best = turned(hull, 0);
    for (int i = 1; i <= count; i++) {
      Vec2 side = Vec2.at(hull, i % count).minus(Vec2.at(hull, i - 1));
      EnclosingRectangle along = turned(hull, -Math.atan2(side.y(), side.x()));
      if (along.width() * along.height() < (1 - 1e-6) * best.width() * best.height()) {
        best = along;
      }
    }
    double turn = best.turn + (best.height() > (1 + 1e-6) * best.width() ? Math.PI / 2 : 0);
    return turned(hull, Math.IEEEremainder(turn, Math.PI));
  }

  public double width() {
    return max.x() - min.x();
  }

  public double height() {
    return max.y() - min.y();
  }

  /** The x, y pairs, turned and with this box's lower left corner at the origin. */
  public double[] place(double[] xy) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double[] placed = new double[xy.length];
    for (int i = 0; i < xy.length; i += 2) {
      placed[i] = cos * xy[i] - sin * xy[i + 1] - min.x();
      placed[i + 1] = sin * xy[i] + cos * xy[i + 1] - min.y();
    }
    return placed;
  }
}
