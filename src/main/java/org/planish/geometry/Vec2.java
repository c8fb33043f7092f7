package org.planish.geometry;

/** A point or direction in a plane: on the pattern, or among a surface's parameters. */
public record Vec2(double x, double y) {
  /** The point with the given index in an array of x, y pairs. */
  public static Vec2 at(double[] xy, int index) {
    return new Vec2(xy[2 * index], xy[2 * index + 1]);
  }

  /** Writes this as the point with the given index in an array of x, y pairs. */
  public void store(double[] xy, int index) {
    xy[2 * index] = x;
    xy[2 * index + 1] = y;
  }

  public Vec2 plus(Vec2 other) {
    return new Vec2(x + other.x, y + other.y);
  }

  public Vec2 minus(Vec2 other) {
    return new Vec2(x - other.x, y - other.y);
  }

  public Vec2 times(double factor) {
    return new Vec2(x * factor, y * factor);
  }

  /** The point at a share of the way from this to the other. */
  public Vec2 towards(Vec2 other, double share) {
    return times(1 - share).plus(other.times(share));
  }

  public double dot(Vec2 other) {
    return x * other.x + y * other.y;
  }

  /** Positive when the other lies counter-clockwise of this. */
  public double cross(Vec2 other) {
    return x * other.y - y * other.x;
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vec2 other) {
    return minus(other).length();
  }

  /** The same direction at length one; zero stays zero. */
  public Vec2 unit() {
    double length = length();
    return length > 0 ? times(1 / length) : this;
  }

  /** This turned counter-clockwise about the origin. */
  public Vec2 turned(double radians) {
    double cos = Math.cos(radians);
    double sin = Math.sin(radians);
    return new Vec2(cos * x - sin * y, sin * x + cos * y);
  }
}
