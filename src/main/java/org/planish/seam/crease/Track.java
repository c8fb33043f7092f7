package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;

/** A crease while it is being found: a row of stations, at most of which a kink was measured. */
record Track(List<Station> stations, boolean closed, TrackCurve curve) {
  /** A point of a track, with a triangle near it and the scan's normal there. */
  record Station(Vec3 point, int triangle, Vec3 normal, @Nullable Kink kink) {
    Station movedTo(Vec3 other) {
      return new Station(other, triangle, normal, kink);
    }
  }

  static Track of(List<Station> stations, boolean closed) {
    List<Vec3> points = new ArrayList<>();
    for (Station station : stations) {
      points.add(station.point);
    }
    return new Track(stations, closed, new TrackCurve(points, closed));
  }

  Station near(double place) {
    return stations.get(curve.segment(place));
  }

  /** The first point for 0, the last for 1. */
  Vec3 end(int end) {
    return stations.get(end * (stations.size() - 1)).point;
  }

  List<Kink> kinks() {
    List<Kink> kinks = new ArrayList<>();
    for (Station station : stations) {
      if (station.kink != null) {
        kinks.add(station.kink);
      }
    }
    return kinks;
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
