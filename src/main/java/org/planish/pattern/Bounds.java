package org.planish.pattern;

import org.planish.geometry.Vec2;

/** A rectangle along the axes, in mm, with y up. */
public record Bounds(double left, double bottom, double right, double top) {
  /** The smallest rectangle round x, y pairs. */
  public static Bounds around(double[] points) {
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < points.length; i += 2) {
      left = Math.min(left, points[i]);
      right = Math.max(right, points[i]);
      bottom = Math.min(bottom, points[i + 1]);
      top = Math.max(top, points[i + 1]);
    }
    return new Bounds(left, bottom, right, top);
  }

  public double width() {
    return right - left;
  }

  public double height() {
    return top - bottom;
  }

  public double area() {
    return width() * height();
  }

  public double diagonal() {
    return Math.hypot(width(), height());
  }

  public Vec2 centre() {
    return new Vec2((left + right) / 2, (bottom + top) / 2);
  }

  public Bounds grown(double margin) {
    return new Bounds(left - margin, bottom - margin, right + margin, top + margin);
  }

  public Bounds union(Bounds other) {
    return new Bounds(
        Math.min(left, other.left),
        Math.min(bottom, other.bottom),
        Math.max(right, other.right),
        Math.max(top, other.top));
  }

  public boolean meets(Bounds other) {
    return left <= other.right && other.left <= right && bottom <= other.top && other.bottom <= top;
  }

  /** The corners as x, y pairs, counter-clockwise from the lower left. */
  public double[] corners() {
    return new double[] {left, bottom, right, bottom, right, top, left, top};
  }
}
