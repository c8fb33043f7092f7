package org.planish.check;

/** Three corners, counter-clockwise from the face side. */
record Triangle(Point a, Point b, Point c) {
  Point areaVector() {
    return b.minus(a).cross(c.minus(a)).times(0.5);
  }

  double area() {
    return areaVector().length();
  }

  /** Spreads evenly over the triangle when both shares do from 0 to 1. */
  Point at(double out, double across) {
    return a.plus(b.minus(a).plus(c.minus(b).times(across)).times(Math.sqrt(out)));
  }

  double distance(Point point) {
    Point normal = areaVector();
    if (b.minus(a).cross(point.minus(a)).dot(normal) > 0
        && c.minus(b).cross(point.minus(b)).dot(normal) > 0
        && a.minus(c).cross(point.minus(c)).dot(normal) > 0) {
      return Math.abs(point.minus(a).dot(normal.unit()));
    }
    return Math.min(
        point.distanceToSegment(a, b),
        Math.min(point.distanceToSegment(b, c), point.distanceToSegment(c, a)));
  }

  /**
   * The larger and the smaller principal strain on the way to another triangle. Their squared
   * stretches are the roots of det(G' - x G) = 0, with G the Gram matrix of two sides.
   */
  double[] strainsTo(Triangle formed) {
    double[] before = gram();
    double[] after = formed.gram();
    double determinant = before[0] * before[2] - before[1] * before[1];
    double sum =
        (after[0] * before[2] + after[2] * before[0] - 2 * after[1] * before[1]) / determinant;
    double product = (after[0] * after[2] - after[1] * after[1]) / determinant;
    double spread = Math.sqrt(Math.max(0, sum * sum / 4 - product));
    return new double[] {Math.sqrt(sum / 2 + spread) - 1, Math.sqrt(sum / 2 - spread) - 1};
  }

  private double[] gram() {
    Point first = b.minus(a);
    Point second = c.minus(a);
    return new double[] {first.dot(first), first.dot(second), second.dot(second)};
  }
}
