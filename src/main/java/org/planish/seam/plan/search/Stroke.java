package org.planish.seam.plan.search;

import java.util.List;
import org.planish.geometry.Vec3;

/** A line of a sketch between two ends, or round a ring. */
record Stroke(List<CutPoint> points, End first, End last) {
  /** What a line ends on. A ring has no ends. */
  enum Stop {
    TIP,
    BORDER,
    MIRROR,
    JUNCTION,
    RING
  }

  /**
   * One end.
   *
   * @param where the triangle of a chain's junction, the number of a whole line's, or the half-edge
   *     in the mirror
   * @param wall the direction of what it ends on; zero where that is not known
   */
  record End(Stop stop, Vec3 point, int where, Vec3 wall) {
    static End loose(Stop stop, Vec3 point) {
      return new End(stop, point, -1, Vec3.ZERO);
    }
  }

  Stroke reversed() {
    return new Stroke(CutPoint.reversed(points), last, first);
  }

  boolean isRing() {
    return first.stop() == Stop.RING;
  }

  /** Whether it lies in the mirror, and so is its own image. */
  boolean isCentral() {
    return points.get(0).isCentral();
  }

  int tips() {
    return (first.stop() == Stop.TIP ? 1 : 0) + (last.stop() == Stop.TIP ? 1 : 0);
  }

  /** The length from end to end, in local steps. */
  double steps(PlanSurface surface) {
    double sum = 0;
    Vec3 at = first.point();
    for (CutPoint next : points) {
      sum += at.distance(next.point()) / next.step(surface);
      at = next.point();
    }
    return sum + at.distance(last.point()) / points.get(points.size() - 1).step(surface);
  }

  /** Whether it joins two junctions that lie too close to sew between. */
  boolean isLink(PlanSurface surface) {
    return first.stop() == Stop.JUNCTION
        && last.stop() == Stop.JUNCTION
        && steps(surface) < CutNetwork.SHORTEST;
  }

  double length() {
    double sum = first.point().distance(points.get(0).point());
    for (int k = 0; k < points.size(); k++) {
      sum +=
          points
              .get(k)
              .point()
              .distance(k + 1 < points.size() ? points.get(k + 1).point() : last.point());
    }
    return sum;
  }
}
