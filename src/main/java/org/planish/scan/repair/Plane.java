package org.planish.scan.repair;

import org.planish.geometry.Vec3;

/** A plane through a point, with a unit normal. */
public record Plane(Vec3 point, Vec3 normal) {
  /** The plane of least squares through the first {@code count} of the listed points. */
  public static Plane through(double[] xyz, int[] indices, int count) {
    Vec3 first = Vec3.at(xyz, indices[0]);
    double[] sum = new double[3];
    double[] moments = new double[6];
    for (int i = 0; i < count; i++) {
      double x = xyz[3 * indices[i]] - first.x();
      double y = xyz[3 * indices[i] + 1] - first.y();
      double z = xyz[3 * indices[i] + 2] - first.z();
      sum[0] += x;
      sum[1] += y;
      sum[2] += z;
      moments[0] += x * x;
      moments[1] += y * y;
      moments[2] += z * z;
      moments[3] += x * y;
      moments[4] += x * z;
      moments[5] += y * z;
    }
    Vec3 mean = Vec3.at(sum, 0).times(1.0 / count);
    return new Plane(
        first.plus(mean),
        thinnest(
            new Vec3(moments[0], moments[3], moments[4]).minus(mean.times(sum[0])),
            new Vec3(moments[3], moments[1], moments[5]).minus(mean.times(sum[1])),
            new Vec3(moments[4], moments[5], moments[2]).minus(mean.times(sum[2]))));
  }

  public double height(Vec3 other) {
    return other.minus(point).dot(normal);
  }

  public Plane reversed() {
    return new Plane(point, normal.times(-1));
  }

  /** The eigenvector of the least eigenvalue of the symmetric matrix with these rows. */
  private static Vec3 thinnest(Vec3 first, Vec3 second, Vec3 third) {
    double mean = (first.x() + second.y() + third.z()) / 3;
    Vec3[] rows = shifted(first, second, third, mean);
    double spread =
        Math.sqrt((rows[0].dot(rows[0]) + rows[1].dot(rows[1]) + rows[2].dot(rows[2])) / 6);
    double cosine = rows[0].cross(rows[1]).dot(rows[2]) / (2 * spread * spread * spread);
    double angle = Math.acos(Math.max(-1, Math.min(1, cosine))) / 3;
    rows = shifted(first, second, third, mean + 2 * spread * Math.cos(angle + 2 * Math.PI / 3));
    Vec3 best = Vec3.ZERO;
    for (int i = 0; i < 3; i++) {
      Vec3 candidate = rows[i].cross(rows[(i + 1) % 3]);
      best = candidate.dot(candidate) > best.dot(best) ? candidate : best;
    }
    return best.length() > 0 ? best.unit() : new Vec3(0, 0, 1);
  }

  private static Vec3[] shifted(Vec3 first, Vec3 second, Vec3 third, double by) {
    return new Vec3[] {
      first.minus(new Vec3(by, 0, 0)),
      second.minus(new Vec3(0, by, 0)),
      third.minus(new Vec3(0, 0, by))
    };
  }
}
