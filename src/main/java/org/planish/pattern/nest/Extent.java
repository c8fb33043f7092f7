package org.planish.pattern.nest;

/** The rectangle round a loop that has been turned about the origin. */
record Extent(double left, double bottom, double width, double height) {
  static Extent of(double[] loop, double turn) {
    double cos = Math.cos(turn);
    double sin = Math.sin(turn);
    double left = Double.POSITIVE_INFINITY;
    double bottom = Double.POSITIVE_INFINITY;
    double right = Double.NEGATIVE_INFINITY;
    double top = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < loop.length; i += 2) {
      double x = cos * loop[i] - sin * loop[i + 1];
      double y = sin * loop[i] + cos * loop[i + 1];
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
    return new Extent(left, bottom, right - left, top - bottom);
  }
}
