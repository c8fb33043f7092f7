package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.seam.crease.Track.Station;

/**
 * Carries tracks on to the ends that they meet, the track that they run into, or the border,
 * whichever comes first. Two ends that face each other are joined; elsewhere tracks end at a node.
 */
final class Junctions {
  /** A ray may pass its mark by this share of a step, and by this share of its own run. */
  private static final double MISS = 0.6;

  private static final double MISS_BY_RUN = 0.15;

  /** The cosine of the angle within which two ends continue each other. */
  private static final double IN_LINE = Math.cos(Math.toRadians(25));

  private final KinkGauge gauge;
  private final double step;
  private final List<Track> tracks;
  private final List<Ray> free = new ArrayList<>();

  /** For each track, what lies beyond its start and its finish. */
  private final Ending[][] endings;

  /** For each track, the nodes at which others run into it, by their places along it. */
  private final List<TreeMap<Double, Vec3>> cuts = new ArrayList<>();

  /** A ray's end at a point, which is a node if held. It may lead on into a mate's track. */
  private record Ending(Ray ray, double place, Vec3 point, boolean held, @Nullable Ray mate) {}

  /** The point at which a ray meets something after a run; a border, unless it is a node. */
  private record Meeting(Ray ray, double run, Vec3 point, boolean node) {}

  /** A stretch of a curve near a node. */
  private record Pass(Vec3 point, Vec3 direction, double place, double error) {}

  private Junctions(KinkGauge gauge, List<Track> tracks) {
    this.gauge = gauge;
    this.tracks = tracks;
    step = gauge.step();
    endings = new Ending[tracks.size()][2];
    for (int track = 0; track < tracks.size(); track++) {
      cuts.add(new TreeMap<>());
      for (int end = 0; end < 2 && !tracks.get(track).closed(); end++) {
        Ray ray = Ray.from(gauge, tracks, track, end);
        free.add(ray);
        endings[track][end] = new Ending(ray, ray.start(), ray.path().curve().at(ray.start()), false, null);
      }
    }
  }

  /** The whole, fair creases that the tracks are parts of. */
  static List<Track> join(KinkGauge gauge, List<Track> tracks) {
    Junctions junctions = new Junctions(gauge, tracks);
    List<Meeting> meetings = new ArrayList<>();
    junctions.free.forEach(ray -> junctions.addMeetings(ray, meetings));
    meetings.sort(Comparator.comparingDouble(Meeting::run));
    meetings.forEach(junctions::settle);
    return junctions.assemble();
  }

  private double miss(double run) {
    return MISS * step + MISS_BY_RUN * run;
  }

  private void addMeetings(Ray ray, List<Meeting> meetings) {
    Curve path = ray.path().curve();
    if (ray.atBorder()) {
      meetings.add(new Meeting(ray, ray.run(path.length()), path.at(path.length()), false));
    }
    List<Curve> others = new ArrayList<>();
    free.forEach(other -> others.add(other.path().curve()));
    tracks.forEach(track -> others.add(track.curve()));
    Vec3 middle = path.at(path.length() / 2);
    for (int k = 0; k < others.size(); k++) {
      Curve other = others.get(k);
      Ray mate = k < free.size() ? free.get(k) : null;
      if (other == path || other.nearest(middle, path.length()) == null) {
        continue;
      }
      Meeting best = null;
      double least = 1;
      for (double place = 0; place < path.length() + step / 4; place += step / 2) {
        Vec3 point = path.at(Math.min(place, path.length()));
        Curve.Foot foot = other.nearest(point, 2 * miss(path.length()));
        if (foot == null) {
          continue;
        }
        double run = Math.max(ray.run(place), mate == null ? 0 : mate.run(foot.place()));
        double cosine = path.direction(place).dot(other.direction(foot.place()));
        // Lines that run side by side do not meet, however near they are.
        boolean facing = mate != null && cosine < -IN_LINE;
        double off = foot.distance() / miss(run) / (facing ? 2 : 1);
        double rank = facing && off < 1 ? run / (run + path.length()) : off;
        if (rank < least && (facing || Math.abs(cosine) < (1 + IN_LINE) / 2)) {
          least = rank;
          best = new Meeting(ray, run, Curve.mix(point, other.at(foot.place()), 0.5), true);
        }
      }
      if (best != null) {
        meetings.add(best);
      }
    }
  }

  private void settle(Meeting meeting) {
    Ray first = meeting.ray;
    if (!free.contains(first)) {
      return;
    }
    if (!meeting.node) {
      free.remove(first);
      endings[first.track()][first.end()] =
          new Ending(first, first.path().curve().length(), meeting.point, false, null);
      return;
    }
    Vec3 node = meeting.point;
    List<Ray> rays = new ArrayList<>();
    List<Pass> passes = new ArrayList<>();
    Map<Integer, Pass> crossed = new TreeMap<>();
    for (int round = 0; round < 3; round++) {
      rays.clear();
      passes.clear();
      crossed.clear();
      for (Ray ray : free) {
        Pass pass = pass(ray.path().curve(), node, ray.start(), meeting.run);
        if (pass != null) {
          rays.add(ray);
          passes.add(pass);
        }
      }
      for (int track = 0; track < tracks.size(); track++) {
        Curve curve = tracks.get(track).curve();
        Pass pass = pass(curve, node, curve.length(), 0);
        int index = track;
        boolean inside = pass != null && (tracks.get(track).closed() || Math.min(pass.place, curve.length() - pass.place) > step);
        if (pass != null && inside && rays.stream().noneMatch(ray -> ray.track() == index)) {
          crossed.put(track, pass);
        }
      }
      List<Pass> all = new ArrayList<>(passes);
      all.addAll(crossed.values());
      node = nearestToAll(all, node);
    }
    if (!rays.contains(first) || rays.size() + crossed.size() < 2) {
      return;
    }
    boolean joined =
        rays.size() == 2
            && crossed.isEmpty()
            && passes.get(0).direction.dot(passes.get(1).direction) < -IN_LINE;
    for (int k = 0; k < rays.size(); k++) {
      Ray ray = rays.get(k);
      endings[ray.track()][ray.end()] =
          new Ending(ray, passes.get(k).place, node, !joined, joined ? rays.get(1 - k) : null);
    }
    free.removeAll(rays);
    for (Map.Entry<Integer, Pass> entry : crossed.entrySet()) {
      cuts.get(entry.getKey()).put(entry.getValue().place, node);
    }
  }

  /** Where a curve that is certain up to a place passes a node, if it does. */
  private @Nullable Pass pass(Curve curve, Vec3 node, double certain, double leastRun) {
    Curve.Foot foot = curve.nearest(node, miss(Math.max(leastRun, curve.length() - certain)));
    double run = foot == null ? 0 : Math.max(0, foot.place() - certain);
    if (foot == null || foot.distance() > miss(Math.max(run, leastRun))) {
      return null;
    }
    // Close to a corner the scan is blunt, and the track's own direction is the better guide.
    double from = run < 6 * step ? Math.min(foot.place(), certain - step / 2) : foot.place();
    double before = Math.max(0, from - (run < 6 * step ? step / 2 : 2 * step));
    Vec3 direction = before < from ? curve.at(from).minus(curve.at(before)).unit() : curve.direction(from);
    return new Pass(curve.at(from), direction, foot.place(), miss(run));
  }

  /** The point nearest to all the tangents. Along tangents that are parallel it keeps the guess. */
  private static Vec3 nearestToAll(List<Pass> passes, Vec3 guess) {
    Vec3[] columns = {Vec3.ZERO, Vec3.ZERO, Vec3.ZERO};
    Vec3[] axes = {new Vec3(1, 0, 0), new Vec3(0, 1, 0), new Vec3(0, 0, 1)};
    Vec3 pull = Vec3.ZERO;
    for (Pass pass : passes) {
      double weight = 1 / (pass.error * pass.error);
      Vec3 direction = pass.direction.times(0.97);
      pull = pull.plus(Curve.across(pass.point.minus(guess), pass.direction).times(weight));
      for (int k = 0; k < 3; k++) {
        columns[k] = columns[k].plus(Curve.across(axes[k], direction).times(weight));
      }
    }
    double volume = columns[0].dot(columns[1].cross(columns[2]));
    Vec3 move =
        new Vec3(
            pull.dot(columns[1].cross(columns[2])),
            pull.dot(columns[2].cross(columns[0])),
            pull.dot(columns[0].cross(columns[1])));
    return volume > 0 ? guess.plus(move.times(1 / volume)) : guess;
  }

  /** Strings the tracks together, from free ends first so that only rings are left. */
  private List<Track> assemble() {
    List<Track> creases = new ArrayList<>();
    boolean[] used = new boolean[tracks.size()];
    for (int round = 0; round < 3; round++) {
      for (int first = 0; first < used.length; first++) {
        boolean ring = round == 2;
        if (used[first] || (!ring && (tracks.get(first).closed() || endings[first][round].mate != null))) {
          continue;
        }
        List<Station> row = new ArrayList<>();
        List<Vec3> nodes = new ArrayList<>();
        for (int track = first, entry = round % 2; !used[track]; ) {
          used[track] = true;
          row.addAll(extended(track, entry == 1, nodes));
          Ray mate = tracks.get(track).closed() ? null : endings[track][1 - entry].mate;
          if (mate != null) {
            track = mate.track();
            entry = mate.end();
          }
        }
        split(row, ring, nodes, creases);
      }
    }
    return creases;
  }

  /** A track's stations with those of its endings, and with its nodes, which are also listed. */
  private List<Station> extended(int index, boolean reversed, List<Vec3> nodes) {
    Track track = tracks.get(index);
    TreeMap<Double, Station> row = new TreeMap<>();
    for (int i = 0; i < track.stations().size(); i++) {
      row.put(track.curve().place(i), track.stations().get(i));
    }
    for (int end = 0; end < 2 && !track.closed(); end++) {
      Ending ending = endings[index][end];
      Track path = ending.ray.path();
      double sign = end == 0 ? -1 : 1;
      double zero = end * track.curve().length() - sign * ending.ray.start();
      double last = ending.place - step / 2;
      (end == 0 ? row.headMap(zero - last) : row.tailMap(zero + last)).clear();
      Vec3 miss = ending.point.minus(path.curve().at(ending.place));
      for (int i = 0; i < path.stations().size() && path.curve().place(i) < last; i++) {
        double run = ending.ray.run(path.curve().place(i));
        Station station = path.stations().get(i);
        if (run > 0) {
          Vec3 point = station.point().plus(miss.times(run / ending.ray.run(ending.place)));
          row.put(zero + sign * path.curve().place(i), station.movedTo(point));
        }
      }
      if (ending.mate == null) {
        row.put(zero + sign * ending.place, path.near(ending.place).movedTo(ending.point));
      }
      if (ending.held) {
        nodes.add(ending.point);
      }
    }
    cuts.get(index)
        .forEach(
            (place, node) -> {
              row.subMap(place - step / 2, place + step / 2).values().removeIf(station -> !nodes.contains(station.point()));
              row.put(place, track.near(place).movedTo(node));
              nodes.add(node);
            });
    return new ArrayList<>((reversed ? row.descendingMap() : row).values());
  }

  private void split(List<Station> row, boolean ring, List<Vec3> nodes, List<Track> creases) {
    if (ring && !nodes.isEmpty()) {
      Collections.rotate(row, -row.stream().map(Station::point).toList().indexOf(nodes.get(0)));
      row.add(row.get(0));
    }
    for (int from = 0, to = 1; to < row.size(); to++) {
      boolean held = nodes.contains(row.get(to).point());
      if (held || to == row.size() - 1) {
        boolean first = nodes.contains(row.get(from).point());
        Track track = Track.of(row.subList(from, to + 1), ring && nodes.isEmpty());
        if (track.curve().length() > step / 4) {
          creases.add(Fairing.fair(gauge, Fairing.fair(gauge, track, first, held), first, held));
        }
        from = to;
      }
    }
  }
}
