package org.planish.pattern.nest;

/**
 * Something that lies in a bin, by the lower left corner of its box.
 *
 * @param clearance how far shapes must stay from it
 */
record Body(NestPose pose, int bin, double x, double y, double clearance) {
  double right() {
    return x + pose.width;
  }

  double top() {
    return y + pose.height;
  }
}
