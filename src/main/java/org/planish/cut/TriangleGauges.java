package org.planish.cut;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.material.StrainLimits;

/**
 * The strains of one triangle as functions of its flat corners. Each is a logarithm, scaled to run
 * from -1 to 1 between its limits.
 */
final class TriangleGauges {
  /** Stands for a limit that is not set, beside the one that is. */
  private static final double UNSET = 4;

  private final int[] unknowns = new int[6];
  private final double[] hatX = new double[3];
  private final double[] hatY = new double[3];
  private final double area;
  private final StrainLimits limits;
  private final double middle;
  private final double half;

  /** A triangle by its vertices and its formed edges from the first of them. */
  TriangleGauges(int[] vertices, Vec3 first, Vec3 second, StrainLimits limits) {
    this.limits = limits;
    for (int k = 0; k < 6; k++) {
      unknowns[k] = 2 * vertices[k / 2] + k % 2;
    }
    double base = first.length();
    double height = first.cross(second).length() / base;
    area = base * height / 2;
    hatX[1] = 1 / base;
    hatY[1] = -first.dot(second) / (base * base * height);
    hatY[2] = 1 / height;
    hatX[0] = -hatX[1];
    hatY[0] = -hatY[1] - hatY[2];
    double tighter = Math.min(limits.stretch(), limits.compression());
    double unset = Double.isFinite(tighter) ? UNSET * Math.max(tighter, 0.01) : 0.1;
    double high = Math.log1p(Double.isFinite(limits.stretch()) ? limits.stretch() : unset);
    double compression = Double.isFinite(limits.compression()) ? limits.compression() : unset;
    double low = Math.log1p(-Math.min(0.9, compression));
    middle = (high + low) / 2;
    half = Math.max(1e-5, (high - low) / 2);
  }

  double area() {
    return area;
  }

  /**
   * The two principal strains; then the shear between their directions, which is zero but has
   * slopes; then the strains along and across a grain. Empty if the triangle is mirrored.
   */
  List<Gauge> at(double[] flat) {
    double[] map = new double[4];
    for (int k = 0; k < 6; k++) {
      map[2 * (k % 2)] += flat[unknowns[k]] * hatX[k / 2];
      map[2 * (k % 2) + 1] += flat[unknowns[k]] * hatY[k / 2];
    }
    double determinant = map[0] * map[3] - map[1] * map[2];
    List<Gauge> gauges = new ArrayList<>(5);
    if (!(determinant > 0)) {
      return gauges;
    }
    // The map is a turn of this size plus a reflection of that one.
    double[] turn = {(map[0] + map[3]) / 2, (map[2] - map[1]) / 2};
    double[] mirror = {(map[0] - map[3]) / 2, (map[2] + map[1]) / 2};
    double size = toUnit(turn);
    double skew = toUnit(mirror);
    for (int sign : new int[] {1, -1}) {
      double principal = size + sign * skew;
      gauges.add(
          gauge(
              (-Math.log(principal) - middle) / half,
              -0.5 / (principal * half),
              turn[0] + sign * mirror[0],
              -turn[1] + sign * mirror[1],
              turn[1] + sign * mirror[1],
              turn[0] - sign * mirror[0]));
    }
    gauges.add(gauge(0, 0.5 / half, -mirror[1], mirror[0], mirror[0], mirror[1]));
    if (limits.hasGrain()) {
      gauges.add(thread(map, determinant, 2, limits.alongGrain()));
      gauges.add(thread(map, determinant, 0, limits.acrossGrain()));
    }
    return gauges;
  }

  /** A thread's formed length is the length of the map's other row, over its determinant. */
  private Gauge thread(double[] map, double determinant, int row, double limit) {
    double squared = map[row] * map[row] + map[row + 1] * map[row + 1];
    double[] slopes = {-map[3], map[2], map[1], -map[0]};
    slopes[row] += map[row] * determinant / squared;
    slopes[row + 1] += map[row + 1] * determinant / squared;
    double allowed = Math.log1p(Math.max(1e-5, Math.min(1, limit)));
    return gauge(
        Math.log(Math.sqrt(squared) / determinant) / allowed, 1 / (determinant * allowed), slopes);
  }

  private Gauge gauge(double value, double factor, double... byMap) {
    double[] slopes = new double[6];
    for (int k = 0; k < 6; k++) {
      slopes[k] =
          factor * (byMap[2 * (k % 2)] * hatX[k / 2] + byMap[2 * (k % 2) + 1] * hatY[k / 2]);
    }
    return new Gauge(value, unknowns, slopes);
  }

  private static double toUnit(double[] vector) {
    double length = Math.sqrt(vector[0] * vector[0] + vector[1] * vector[1]);
    vector[0] = length > 0 ? vector[0] / length : 1;
    vector[1] = length > 0 ? vector[1] / length : 0;
    return length;
  }
}
