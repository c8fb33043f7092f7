package org.planish.seam.crease;

import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/** A crease while it is being found: a row of stations, at most of which a kink was measured. */
record Track(List<Station> stations, boolean closed, SpaceCurve curve) {
  /** A point of a track, with a triangle near it and the scan's normal there. */
  record Station(Vec3 point, int triangle, Vec3 normal, @Nullable Kink kink) {
    Station movedTo(Vec3 other) {
      return new Station(other, triangle, normal, kink);
    }
  }

  static Track of(List<Station> stations, boolean closed) {
    List<Vec3> points = stations.stream().map(Station::point).toList();
    return new Track(
        stations, closed, closed ? SpaceCurve.ring(points) : SpaceCurve.through(points));
  }

  /** Evenly spaced points of a curve, five or more. A ring does not repeat its first. */
  static List<Vec3> spaced(SpaceCurve curve, double step, boolean closed) {
    int parts = Math.max(5, (int) Math.round(curve.length() / step));
    List<Vec3> points = curve.resampled(curve.length() / (parts - 0.5)).points();
    return points.subList(0, points.size() - (closed ? 1 : 0));
  }

  /** The direction at one of a row of points, from its neighbours. */
  static Vec3 tangent(List<Vec3> points, int index, boolean closed) {
    int count = points.size();
    int span = closed ? 2 : Math.max(1, Math.min(2, Math.min(index, count - 1 - index)));
    int before = closed ? (index + count - span) % count : Math.max(0, index - span);
    int after = closed ? (index + span) % count : Math.min(count - 1, index + span);
    return points.get(after).minus(points.get(before)).unit();
  }

  /** The part of a vector that is at right angles to a direction. */
  static Vec3 across(Vec3 vector, Vec3 direction) {
    return vector.minus(direction.times(vector.dot(direction)));
  }

  /** The curvature vector at a station. An end has that of its neighbour. */
  Vec3 bend(int index) {
    int count = stations.size();
    int i = closed ? index : Math.max(1, Math.min(count - 2, index));
    Vec3 in = stations.get(i).point.minus(stations.get((i + count - 1) % count).point);
    Vec3 out = stations.get((i + 1) % count).point.minus(stations.get(i).point);
    return out.unit().minus(in.unit()).times(2 / (in.length() + out.length()));
  }

  Station near(double place) {
    return stations.get(curve.segment(place));
  }

  /** The first point for 0, the last for 1. */
  Vec3 end(int end) {
    return stations.get(end * (stations.size() - 1)).point;
  }

  List<Kink> kinks() {
    return stations.stream().map(Station::kink).filter(Objects::nonNull).toList();
  }

  /** How far to each side the scan's triangles straddle it, in mm. */
  double blur() {
    return KinkGauge.BLURRED_CELLS * quantile(kink -> kink.onEdge() ? 0 : kink.cell(), 0.5);
  }

  /** The value that the given share of the kinks stay under; zero if there are none. */
  double quantile(ToDoubleFunction<Kink> value, double share) {
    double[] values = kinks().stream().mapToDouble(value).sorted().toArray();
    return values.length == 0 ? 0 : values[(int) (share * values.length)];
  }
}
