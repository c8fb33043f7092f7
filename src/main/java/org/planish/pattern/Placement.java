package org.planish.pattern;

import org.planish.geometry.Vec2;

/**
 * Takes a piece's own flat positions to the drawing: mirror (y to -y), then turn, then shift.
 *
 * @param turn in radians, counter-clockwise
 */
public record Placement(boolean mirrored, double turn, Vec2 shift) {
  public static Placement shift(double x, double y) {
    return new Placement(false, 0, new Vec2(x, y));
  }

  public Vec2 apply(Vec2 point) {
    return new Vec2(point.x(), mirrored ? -point.y() : point.y()).turned(turn).plus(shift);
  }

  /** The same for x, y pairs. */
  public double[] apply(double[] points) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double[] moved = new double[points.length];
    for (int i = 0; i < points.length; i += 2) {
      double y = mirrored ? -points[i + 1] : points[i + 1];
      moved[i] = cos * points[i] - sin * y + shift.x();
      moved[i + 1] = sin * points[i] + cos * y + shift.y();
    }
    return moved;
  }

  /** This placement, followed by another. */
  public Placement then(Placement next) {
    return new Placement(
        mirrored != next.mirrored, next.turn + (next.mirrored ? -turn : turn), next.apply(shift));
  }
}
