package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;

/** A polyline in space, measured along its length. A closed one does not repeat its first point. */
final class TrackCurve {
  private final List<Vec3> points;
  private final boolean closed;
  private final double[] places;

  /** The point of a curve that is nearest to another, at a place along it. */
  record Foot(double place, double distance) {}

  TrackCurve(List<Vec3> points, boolean closed) {
    this.points = points;
    this.closed = closed;
    places = new double[points.size() + (closed ? 1 : 0)];
    for (int i = 1; i < places.length; i++) {
      places[i] = places[i - 1] + point(i).distance(point(i - 1));
    }
  }

  static Vec3 mix(Vec3 from, Vec3 to, double share) {
    return from.plus(to.minus(from).times(share));
  }

  /** The share of a segment at which it is nearest to a point. */
  static double share(Vec3 from, Vec3 to, Vec3 point) {
    Vec3 along = to.minus(from);
    double share = point.minus(from).dot(along) / along.dot(along);
    return share > 0 ? Math.min(1, share) : 0;
  }

  /** The part of a vector that is at right angles to a direction. */
  static Vec3 across(Vec3 vector, Vec3 direction) {
    return vector.minus(direction.times(vector.dot(direction)));
  }

  double length() {
    return places[places.length - 1];
  }

  double place(int index) {
    return places[index];
  }

  /** The index of the point that starts the segment at a place. */
  int segment(double place) {
    int found = Arrays.binarySearch(places, place);
    return Math.max(0, Math.min(places.length - 2, found < 0 ? -found - 2 : found));
  }

  Vec3 direction(double place) {
    int i = segment(place);
    return point(i + 1).minus(point(i)).unit();
  }

  /** The direction at a point, from its neighbours. */
  Vec3 tangent(int index) {
    int span = closed ? 2 : Math.min(2, Math.min(index, points.size() - 1 - index));
    return span == 0
        ? direction(places[index])
        : point(index + span).minus(point(index - span)).unit();
  }

  /** The point at a place, on a smooth curve through the points. */
  Vec3 at(double place) {
    int i = segment(place);
    double length = places[i + 1] - places[i];
    double share = length > 0 ? (place - places[i]) / length : 0;
    Vec3 bend = mix(bend(i), bend(i + 1), share);
    return mix(point(i), point(i + 1), share)
        .minus(bend.times(share * (1 - share) * length * length / 2));
  }

  /** The curvature vector at a point. An end has that of its neighbour. */
  Vec3 bend(int index) {
    if (points.size() < 3) {
      return Vec3.ZERO;
    }
    int i = closed ? index : Math.max(1, Math.min(points.size() - 2, index));
    Vec3 in = point(i).minus(point(i - 1));
    Vec3 out = point(i + 1).minus(point(i));
    double span = in.length() + out.length();
    return span > 0 ? out.unit().minus(in.unit()).times(2 / span) : Vec3.ZERO;
  }

  /** Evenly spaced points, about a step apart, that keep the ends. */
  List<Vec3> spaced(double step) {
    int count = Math.max(4, (int) Math.round(length() / step));
    List<Vec3> spaced = new ArrayList<>();
    for (int i = 0; i < count + (closed ? 0 : 1); i++) {
      spaced.add(i == count ? point(points.size() - 1) : at(length() * i / count));
    }
    return spaced;
  }

  /** The nearest point, if it is within reach. */
  @Nullable Foot nearest(Vec3 point, double reach) {
    Foot best = null;
    double least = reach;
    for (int i = 0; i + 1 < places.length; i++) {
      // No point is nearer than this one by more than the length of curve between them.
      double clear = places[i] + point(i).distance(point) - least;
      if (clear > places[i + 1]) {
        i = clear > length() ? places.length : segment(clear) - 1;
        continue;
      }
      double share = share(point(i), point(i + 1), point);
      double distance = mix(point(i), point(i + 1), share).distance(point);
      if (distance < least) {
        least = distance;
        best = new Foot(places[i] + share * (places[i + 1] - places[i]), distance);
      }
    }
    return best;
  }

  private Vec3 point(int index) {
    return points.get(Math.floorMod(index, points.size()));
  }
}
