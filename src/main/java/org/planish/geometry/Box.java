package org.planish.geometry;

/** A box along the axes. */
public record Box(Vec3 min, Vec3 max) {
  /** The smallest box round the x, y, z triples; a point at the origin when there are none. */
  public static Box around(double[] xyz) {
    if (xyz.length == 0) {
      return new Box(Vec3.ZERO, Vec3.ZERO);
    }
    double[] low = {xyz[0], xyz[1], xyz[2]};
    double[] high = low.clone();
    for (int i = 0; i < xyz.length; i += 3) {
      for (int axis = 0; axis < 3; axis++) {
        double value = xyz[i + axis];
        if (!(value >= low[axis] && value <= high[axis])) {
          low[axis] = Math.min(low[axis], value);
          high[axis] = Math.max(high[axis], value);
        }
      }
    }
    return new Box(Vec3.at(low, 0), Vec3.at(high, 0));
  }

  public Vec3 size() {
    return max.minus(min);
  }

  public Vec3 centre() {
    return min.plus(max).times(0.5);
  }

  public double diagonal() {
    return size().length();
  }

  public Box including(Vec3 point) {
    return new Box(
        new Vec3(
            Math.min(min.x(), point.x()),
            Math.min(min.y(), point.y()),
            Math.min(min.z(), point.z())),
        new Vec3(
            Math.max(max.x(), point.x()),
            Math.max(max.y(), point.y()),
            Math.max(max.z(), point.z())));
  }
}
