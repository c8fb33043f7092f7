package org.planish.geometry;

/** A point or direction in space. */
public record Vec3(double x, double y, double z) {
  public static final Vec3 ZERO = new Vec3(0, 0, 0);

  /** The point with the given index in an array of x, y, z triples. */
  public static Vec3 at(double[] xyz, int index) {
    return new Vec3(xyz[3 * index], xyz[3 * index + 1], xyz[3 * index + 2]);
  }

  /** Writes this as the point with the given index in an array of x, y, z triples. */
  public void store(double[] xyz, int index) {
    xyz[3 * index] = x;
    xyz[3 * index + 1] = y;
    xyz[3 * index + 2] = z;
  }

  public Vec3 plus(Vec3 other) {
    return new Vec3(x + other.x, y + other.y, z + other.z);
  }

  public Vec3 minus(Vec3 other) {
    return new Vec3(x - other.x, y - other.y, z - other.z);
  }

  public Vec3 times(double factor) {
    return new Vec3(x * factor, y * factor, z * factor);
  }

  /** The point that lies a share of the way to another. */
  public Vec3 towards(Vec3 other, double share) {
    return new Vec3(
        x + share * (other.x - x), y + share * (other.y - y), z + share * (other.z - z));
  }

  public double dot(Vec3 other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vec3 cross(Vec3 other) {
    return new Vec3(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public double distance(Vec3 other) {
    return minus(other).length();
  }

  /** The same direction at length one; zero stays zero. */
  public Vec3 unit() {
    double length = length();
    return length > 0 ? times(1 / length) : this;
  }

  /** The angle to the other direction, in radians from 0 to pi. */
  public double angleTo(Vec3 other) {
    return Math.atan2(cross(other).length(), dot(other));
  }

  /** Some unit vector at right angles to this one. */
  public Vec3 perpendicular() {
    return cross(Math.abs(x) < 0.6 * length() ? new Vec3(1, 0, 0) : new Vec3(0, 1, 0)).unit();
  }
}
