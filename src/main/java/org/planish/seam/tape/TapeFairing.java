package org.planish.seam.tape;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec3;

/** Takes the jitter out of points that follow a line, without flattening its bends. */
final class TapeFairing {
  private TapeFairing() {}

  /** Each point from a parabola through its neighbours, weighted by a bell of this width in mm. */
  static List<Vec3> smoothed(List<Vec3> points, boolean ring, double spread) {
    int count = points.size();
    List<Vec3> smoothed = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      double[] powers = new double[5];
      Vec3[] moments = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
      for (int way : new int[] {1, -1}) {
        double along = 0;
        for (int k = way > 0 ? 0 : 1;
            along < 3 * spread && (ring ? 2 * k < count : i + way * k >= 0 && i + way * k < count);
            k++) {
          Vec3 point = points.get(Math.floorMod(i + way * k, count));
          along += k == 0 ? 0 : point.distance(points.get(Math.floorMod(i + way * (k - 1), count)));
          double t = way * along / spread;
          double term = Math.exp(-t * t / 2);
          for (int power = 0; power < 5; power++, term *= t) {
            powers[power] += term;
            if (power < 3) {
              moments[power] = moments[power].plus(point.minus(points.get(i)).times(term));
            }
          }
        }
      }
      // The first row of the inverse of the normal equations, by cofactors.
      Vec3 row =
          new Vec3(powers[1], powers[2], powers[3])
              .cross(new Vec3(powers[2], powers[3], powers[4]));
      double determinant = row.dot(new Vec3(powers[0], powers[1], powers[2]));
      Vec3 shift =
          moments[0].times(row.x()).plus(moments[1].times(row.y())).plus(moments[2].times(row.z()));
      smoothed.add(
          determinant > 1e-9 ? points.get(i).plus(shift.times(1 / determinant)) : points.get(i));
    }
    return smoothed;
  }

  /**
   * The ends, and between them a point wherever the line has turned by the angle or run for the
   * length.
   */
  static List<Vec3> thinned(List<Vec3> points, double turn, double length) {
    double[] effort = new double[points.size()];
    for (int i = 1; i < effort.length; i++) {
      Vec3 step = points.get(i).minus(points.get(i - 1));
      double turned = i < 2 ? 0 : step.angleTo(points.get(i - 1).minus(points.get(i - 2)));
      effort[i] = effort[i - 1] + Math.hypot(step.length() / length, turned / turn);
    }
    double all = effort[effort.length - 1];
    double each = all / Math.max(2, Math.ceil(all));
    List<Vec3> kept = new ArrayList<>(List.of(points.get(0)));
    for (int i = 1; i < effort.length - 1; i++) {
      if (Math.floor(effort[i] / each) > Math.floor(effort[i - 1] / each)
          && all - effort[i] > each / 2) {
        kept.add(points.get(i));
      }
    }
    kept.add(points.get(points.size() - 1));
    return kept;
  }
}
