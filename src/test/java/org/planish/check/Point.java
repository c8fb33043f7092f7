package org.planish.check;

/**
 * A point or direction in space. The checker has its own, so that it shares no code with Planish.
 */
record Point(double x, double y, double z) {
  Point plus(Point other) {
    return new Point(x + other.x, y + other.y, z + other.z);
  }

  Point minus(Point other) {
    return plus(other.times(-1));
  }

  Point times(double factor) {
    return new Point(x * factor, y * factor, z * factor);
  }

  double dot(Point other) {
    return x * other.x + y * other.y + z * other.z;
  }

  Point cross(Point other) {
    return new Point(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  double length() {
    return Math.sqrt(dot(this));
  }

  Point unit() {
    return times(1 / length());
  }

  double distanceToSegment(Point start, Point end) {
    Point step = end.minus(start);
    double share = minus(start).dot(step) / Math.max(step.dot(step), Double.MIN_NORMAL);
    return minus(start).minus(step.times(Math.max(0, Math.min(1, share)))).length();
  }
}
