package org.planish.scan.repair;

import java.util.Arrays;
import java.util.BitSet;
import org.planish.geometry.Vec3;

/**
 * The smooth line that a ragged loop stands for. Each point is the value of a parabola fitted to
 * the loop near it, which follows curvature and so does not shrink the area as averaging would. No
 * fit reaches past a corner.
 */
final class SmoothCurve {
  private static final double CORNER = Math.toRadians(45);
  private static final double KINK = 3;

  private final Vec3[] points;

  /** The distance along the loop to each point, and last its whole length. */
  private final double[] along;

  private final double window;
  private final BitSet corners = new BitSet();

  /** The window is how far along the loop, each way, a point's fit reaches. */
  SmoothCurve(Loop loop, double window) {
    points = new Vec3[loop.size()];
    along = new double[loop.size() + 1];
    for (int i = 0; i < points.length; i++) {
      points[i] = loop.point(i);
      along[i + 1] = along[i] + loop.edgeLength(i);
    }
    this.window = Math.min(window, along[points.length] / 6);
    findCorners();
    findKinks();
  }

  boolean isCorner(int position) {
    return corners.get(position);
  }

  Vec3 at(int position) {
    if (corners.get(position)) {
      return points[position];
    }
    double[] moments = new double[5];
    Vec3[] sums = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
    int used = 0;
    for (int way = -1; way <= 1; way += 2) {
      for (int i = way < 0 ? position : position + 1; ; i += way) {
        double x = (distanceTo(i) - along[position]) / window;
        if (Math.abs(x) >= 1) {
          break;
        }
        int index = Math.floorMod(i, points.length);
        double weight = (1 - x * x) * (distanceTo(i + 1) - distanceTo(i - 1));
        Vec3 offset = points[index].minus(points[position]);
        for (int power = 0; power < moments.length; power++, weight *= x) {
          moments[power] += weight;
          if (power < sums.length) {
            sums[power] = sums[power].plus(offset.times(weight));
          }
        }
        used++;
        if (corners.get(index)) {
          break;
        }
      }
    }
    Vec3 first = Vec3.at(moments, 0);
    Vec3 cofactors =
        new Vec3(moments[1], moments[2], moments[3])
            .cross(new Vec3(moments[2], moments[3], moments[4]));
    Vec3 move =
        sums[0]
            .times(cofactors.x())
            .plus(sums[1].times(cofactors.y()))
            .plus(sums[2].times(cofactors.z()));
    double determinant = first.dot(cofactors);
    return used > 3 && determinant > 0
        ? points[position].plus(move.times(1 / determinant))
        : points[position];
  }

  /** At a corner the turn is the same seen from near and from afar; on an arc it doubles. */
  private void findCorners() {
    double[] turn = new double[points.length];
    Arrays.setAll(turn, i -> turn(i, window));
    for (int i = 0; i < points.length; i++) {
      double wide = turn[i] > CORNER ? turn(i, 2 * window) : 0;
      boolean corner = wide > 0.8 * CORNER && turn[i] > 0.7 * wide;
      for (int way = -1; way <= 1 && corner; way += 2) {
        for (int j = i + way; Math.abs(distanceTo(j) - along[i]) < window; j += way) {
          corner &= turn[Math.floorMod(j, points.length)] <= turn[i];
        }
      }
      corners.set(i, corner);
    }
  }

  /** A vertex that turns far more than the others is a corner, even where an arc turns back. */
  private void findKinks() {
    double[] turn = new double[points.length];
    Arrays.setAll(
        turn,
        i ->
            points[i]
                .minus(points[Math.floorMod(i - 1, points.length)])
                .angleTo(points[(i + 1) % points.length].minus(points[i])));
    double least = Math.max(CORNER, KINK * Arrays.stream(turn).average().orElse(0));
    for (int i = 0; i < points.length; i++) {
      if (turn[i] > least && turn(i, window / 2) > 0.6 * CORNER) {
        corners.set(i);
      }
    }
  }

  private double turn(int position, double reach) {
    Vec3 here = points[position];
    return here.minus(pointAt(along[position] - reach))
        .angleTo(pointAt(along[position] + reach).minus(here));
  }

  private double distanceTo(int position) {
    return along[Math.floorMod(position, points.length)]
        + Math.floorDiv(position, points.length) * along[points.length];
  }

  private Vec3 pointAt(double distance) {
    double length = along[points.length];
    double wrapped = distance - length * Math.floor(distance / length);
    int found = Arrays.binarySearch(along, wrapped);
    int i = Math.max(0, Math.min(points.length - 1, found >= 0 ? found : -found - 2));
    Vec3 edge = points[(i + 1) % points.length].minus(points[i]);
    return points[i].plus(edge.times((wrapped - along[i]) / (along[i + 1] - along[i])));
  }
}
