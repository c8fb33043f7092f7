package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.seam.crease.Track.Station;

/** Strings tracks and their endings together, cuts the strings at nodes, and fairs the parts. */
final class TrackAssembly {
  private final KinkGauge gauge;
  private final double step;
  private final List<Track> tracks;
  private final TrackJunctions.Ending[][] endings;
  private final List<Map<Double, Vec3>> cuts;
  private final Set<Vec3> nodes = new HashSet<>();
  private final List<Track> parts = new ArrayList<>();

  TrackAssembly(
      KinkGauge gauge,
      List<Track> tracks,
      TrackJunctions.Ending[][] endings,
      List<Map<Double, Vec3>> cuts) {
    this.gauge = gauge;
    this.tracks = tracks;
    this.endings = endings;
    this.cuts = cuts;
    step = gauge.step();
  }

  /** Each part is faired with free ends, and again once these have placed the nodes better. */
  List<Track> creases() {
    string();
    Map<Vec3, List<Pass>> passes = new HashMap<>();
    List<Track> free = new ArrayList<>();
    for (Track part : parts) {
      free.add(Fairing.fair(gauge, part, nodes, false));
      SpaceCurve curve = free.get(free.size() - 1).curve();
      for (int end = 0; end < 2; end++) {
        double place = end * curve.length();
        double error = gauge.error() + part.quantile(Kink::sidewaysError, 0.5);
        passes
            .computeIfAbsent(part.end(end), node -> new ArrayList<>())
            .add(new Pass(curve.at(place), curve.heading(place, step / 2), place, error));
      }
    }
    List<Track> creases = new ArrayList<>();
    for (int k = 0; k < parts.size(); k++) {
      List<Station> stations = new ArrayList<>(free.get(k).stations());
      Set<Vec3> held = new HashSet<>();
      for (int end = 0; end < 2; end++) {
        Vec3 node = parts.get(k).end(end);
        if (nodes.contains(node)) {
          node = Pass.nearestToAll(passes.getOrDefault(node, List.of()), node);
          int index = end * (stations.size() - 1);
          stations.set(index, stations.get(index).movedTo(node));
          held.add(node);
        }
      }
      creases.add(Fairing.fair(gauge, Track.of(stations, parts.get(k).closed()), held, true));
    }
    return creases;
  }

  /** Starts from free ends first, so that only rings are left for the last round. */
  private void string() {
    boolean[] used = new boolean[tracks.size()];
    for (int round = 0; round < 3; round++) {
      for (int first = 0; first < used.length; first++) {
        boolean ring = round == 2;
        if (used[first]
            || (!ring && (tracks.get(first).closed() || endings[first][round].mate() != null))) {
          continue;
        }
        List<Station> row = new ArrayList<>();

        for (int track = first, entry = round % 2; !used[track]; ) {
          used[track] = true;
          row.addAll(extended(track, entry == 1));
          Ray mate = tracks.get(track).closed() ? null : endings[track][1 - entry].mate();
          if (mate != null) {
            track = mate.track();
            entry = mate.end();
          }
        }
        split(row, ring);
      }
    }
  }

  /** A track's stations with those of its endings, and with its nodes. */
  private List<Station> extended(int index, boolean reversed) {
    Track track = tracks.get(index);
    TreeMap<Double, Station> row = new TreeMap<>();
    for (int i = 0; i < track.stations().size(); i++) {
      row.put(track.curve().along(i), track.stations().get(i));
    }
    for (int end = 0; end < 2 && !track.closed(); end++) {
      TrackJunctions.Ending ending = endings[index][end];
      Track path = ending.ray().path();
      double sign = end == 0 ? -1 : 1;
      double zero = end * track.curve().length() - sign * ending.ray().start();
      double last = ending.place() - step / 2;
      (end == 0 ? row.headMap(zero - last) : row.tailMap(zero + last)).clear();
      Vec3 miss = ending.point().minus(path.curve().at(ending.place()));
      for (int i = 0; i < path.stations().size() && path.curve().along(i) < last; i++) {
        double run = ending.ray().run(path.curve().along(i));
        Station station = path.stations().get(i);
        if (run > 0) {
          Vec3 point = station.point().plus(miss.times(run / ending.ray().run(ending.place())));
          row.put(zero + sign * path.curve().along(i), station.movedTo(point));
        }
      }
      if (ending.mate() == null) {
        row.put(zero + sign * ending.place(), path.near(ending.place()).movedTo(ending.point()));
      }
      if (ending.held()) {
        nodes.add(ending.point());
      }
    }
    cuts.get(index)
        .forEach(
            (place, node) -> {
              row.subMap(place - step / 2, place + step / 2)
                  .values()
                  .removeIf(station -> !nodes.contains(station.point()));
              row.put(place, track.near(place).movedTo(node));
              nodes.add(node);
            });
    return new ArrayList<>((reversed ? row.descendingMap() : row).values());
  }

  private void split(List<Station> row, boolean ring) {
    int first = 0;
    while (first < row.size() && !nodes.contains(row.get(first).point())) {
      first++;
    }
    boolean closed = ring && first == row.size();
    if (ring && !closed) {
      Collections.rotate(row, -first);
      row.add(row.get(0));
    }
    for (int from = 0, to = 1; to < row.size(); to++) {
      if (to == row.size() - 1 || nodes.contains(row.get(to).point())) {
        Track part = Track.of(row.subList(from, to + 1), closed);
        // A short loop is what is left of a track between two nodes that became one.
        boolean loop = closed || part.end(0).equals(part.end(1));
        if (part.curve().length() > step * (loop ? 2 * Ray.OVERSHOOT : 0.25)) {
          parts.add(part);
        }
        from = to;
      }
    }
  }
}
