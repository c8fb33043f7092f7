package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.planish.geometry.Vec3;
import org.planish.seam.crease.Track.Station;

/** Measures a track afresh at even steps, and lays a fair curve through what is found. */
final class Fairing {
  /** The standard error, in steps, of the course where no kink confirms it. */
  private static final double UNCONFIRMED = 5;

  /** A crease that is blunter than its mesh has no detail finer than this many times the excess. */
  private static final double BLUNT_SPANS = 7;

  private Fairing() {}

  /**
   * The fair track.
   *
   * @param nodes where creases meet. Sections close to them cut other creases, and are not used
   * @param hold whether an end that is one of the nodes stays exactly there
   */
  static Track fair(KinkGauge gauge, Track track, Set<Vec3> nodes, boolean hold) {
    double step = gauge.step();
    double usual = Math.max(gauge.error() / 4, track.quantile(Kink::sidewaysError, 0.5));
    List<Vec3> points = Track.spaced(track.curve(), step, track.closed());

    int count = points.size();
    boolean fromNode = nodes.contains(points.get(0));
    boolean toNode = nodes.contains(points.get(count - 1));
    boolean holdFirst = hold && fromNode;
    boolean holdLast = hold && toNode;

    double shunned = Math.min(count / 4.0, 0.5 + track.blur() / step);
    List<Station> stations = new ArrayList<>();
    List<Datum> data = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vec3 point = points.get(i);
      Vec3 along = Track.tangent(points, i, track.closed());
      Station old = track.near(track.curve().length() * i / (track.closed() ? count : count - 1));
      boolean atNode = (fromNode && i < shunned) || (toNode && count - 1 - i < shunned);
      PlaneSection section = atNode ? null : gauge.cut(old.triangle(), point, along).orElse(null);
      Station station = section == null ? null : gauge.station(section, step / 2 + 3 * usual);
      double sideways = UNCONFIRMED * step;
      double upwards = sideways;
      if (section == null || station == null || station.point().distance(point) > 2 * step) {
        station = new Station(point, old.triangle(), old.normal(), null);
      } else if (station.kink() == null) {
        upwards = gauge.error() + section.cell(section.middle) / 8;
      } else {
        sideways = station.kink().sidewaysError();
        upwards = station.kink().error() / Math.max(0.5, Math.cos(station.kink().angle() / 2));
      }
      Vec3 side = station.normal().cross(along).unit();
      side = side.length() > 0 ? side : along.perpendicular();
      List<Vec3> axes =
          List.of(
              along.times(1 / usual),
              side.times(1 / sideways),
              along.cross(side).times(1 / upwards));
      if (i == 0 ? holdFirst : i == count - 1 && holdLast) {
        double firm = 100 / usual;
        axes = List.of(along.times(firm), side.times(firm), along.cross(side).times(firm));
        station = station.movedTo(point);
      }
      stations.add(station);
      data.add(new Datum(station.point(), axes));
    }
    double leastSpan =
        Math.max(
                track.blur(), BLUNT_SPANS * track.quantile(kink -> kink.blunt() - kink.cell(), 0.5))
            / step;
    List<Vec3> fair = CurveSmoother.smooth(data, track.closed(), usual, leastSpan);
    for (int i = holdFirst ? 1 : 0; i < count - (holdLast ? 1 : 0); i++) {
      stations.set(i, stations.get(i).movedTo(fair.get(i)));
    }
    return Track.of(stations, track.closed());
  }
}
