package org.planish.panel.shape;

import org.planish.geometry.Vec3;

/**
 * Some control points of the network, at given values of the unknowns. Each point has three: its
 * moves from where it was laid, along the axes of its own frame.
 *
 * @param xyz where they are
 */
public record ControlPoints(Pose[] frames, double[] xyz) {
  /** The listed points, out of those with the given frames. */
  static ControlPoints of(Pose[] allFrames, int[] points, double[] x) {
    ControlPoints some = new ControlPoints(new Pose[points.length], new double[3 * points.length]);
    for (int k = 0; k < points.length; k++) {
      Pose frame = allFrames[points[k]];
      some.frames[k] = frame;
      frame.origin().plus(frame.world(Vec3.at(x, points[k]))).store(some.xyz, k);
    }
    return some;
  }

  /** The sum of the points, each times its factor. */
  public Vec3 sum(double[] factors) {
    return sum(factors, 0);
  }

  /** The same with the factors from an index on. */
  public Vec3 sum(double[] factors, int at) {
    double x = 0;
    double y = 0;
    double z = 0;
    for (int k = 0; k < frames.length; k++) {
      x += factors[at + k] * xyz[3 * k];
      y += factors[at + k] * xyz[3 * k + 1];
      z += factors[at + k] * xyz[3 * k + 2];
    }
    return new Vec3(x, y, z);
  }

  /** Adds a gradient by a sum of the points to the derivatives by each one's unknowns. */
  public void spread(Vec3 gradient, double[] factors, double[] row, int[] columns) {
    for (int k = 0; k < factors.length; k++) {
      add(
          k,
          factors[k] * gradient.x(),
          factors[k] * gradient.y(),
          factors[k] * gradient.z(),
          row,
          columns[k]);
    }
  }

  /** Adds a gradient by one point to the derivatives by its unknowns. */
  public void add(int point, double x, double y, double z, double[] row, int column) {
    Pose frame = frames[point];
    row[column] += x * frame.x().x() + y * frame.x().y() + z * frame.x().z();
    row[column + 1] += x * frame.y().x() + y * frame.y().y() + z * frame.y().z();
    row[column + 2] += x * frame.z().x() + y * frame.z().y() + z * frame.z().z();
  }
}
