package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/**
 * Carries tracks on to the ends that they meet, the track that they run into, or the border,
 * whichever comes first. Two ends that face each other are joined; elsewhere tracks end at a node.
 */
final class TrackJunctions {

  private final KinkGauge gauge;
  private final double step;
  private final List<Track> tracks;
  private final List<Vec3> nodes = new ArrayList<>();

  private final List<Ray> free = new ArrayList<>();

  /** The rays that end together with another. */
  private final List<Ray> met = new ArrayList<>();

  /** How far each ray runs before it first meets anything. */
  private final Map<Ray, Double> firstRuns = new HashMap<>();

  /** For each track, what lies beyond its start and its finish. */
  private final Ending[][] endings;

  /** For each track, the nodes at which others run into it, by their places along it. */
  private final List<Map<Double, Vec3>> cuts = new ArrayList<>();

  /** A ray's end at a point, which is a node if held. It may lead on into a mate's track. */
  record Ending(Ray ray, double place, Vec3 point, boolean held, @Nullable Ray mate) {}

  /** The point at which a ray meets something after a run; a border, unless it is a node. */
  private record Meeting(Ray ray, double run, Vec3 point, boolean node) {}

  private TrackJunctions(KinkGauge gauge, List<Track> tracks) {

    this.gauge = gauge;
    this.tracks = tracks;
    step = gauge.step();
    endings = new Ending[tracks.size()][2];
    for (int track = 0; track < tracks.size(); track++) {
      cuts.add(new TreeMap<>());
      for (int end = 0; end < 2 && !tracks.get(track).closed(); end++) {
        Ray ray = Ray.from(gauge, tracks, track, end);

        free.add(ray);
        endings[track][end] =
            new Ending(ray, ray.start(), ray.path().curve().at(ray.start()), false, null);
      }
    }
  }

  static TrackJunctions of(KinkGauge gauge, List<Track> tracks) {
    TrackJunctions junctions = new TrackJunctions(gauge, tracks);
    List<Meeting> meetings = new ArrayList<>();
    junctions.free.forEach(ray -> junctions.addMeetings(ray, meetings));
    meetings.sort(Comparator.comparingDouble(Meeting::run));
    meetings.forEach(meeting -> junctions.firstRuns.putIfAbsent(meeting.ray, meeting.run));
    meetings.forEach(junctions::settle);
    return junctions;
  }

  /** Whether an end of a track meets no other end. */
  boolean isLoose(Track track) {
    int own = tracks.indexOf(track);
    return !track.closed()
        && !Arrays.stream(endings[own]).allMatch(ending -> met.contains(ending.ray));
  }

  /** Whether a short track lies where a longer one leads anyway, as in the blur of a corner. */
  boolean isSpare(Track track) {
    double length = track.curve().length();
    if (length > 2 * track.blur() + step * Ray.OVERSHOOT / 2) {
      return false;
    }
    for (Ray ray : met) {
      SpaceCurve.Foot foot =
          ray.path().curve().nearestWithin(track.curve().at(length / 2), track.blur()).orElse(null);
      if (foot != null
          && foot.along() < endings[ray.track()][ray.end()].place + track.blur()
          && tracks.get(ray.track()).curve().length() > 2 * length) {
        return true;
      }
    }
    return false;
  }

  /** The whole, fair creases that the tracks are parts of. */
  List<Track> creases() {
    return new TrackAssembly(gauge, tracks, endings, cuts).creases();
  }

  private double miss(double run) {
    return Ray.miss(run, step);
  }

  private void addMeetings(Ray ray, List<Meeting> meetings) {
    SpaceCurve path = ray.path().curve();
    if (ray.atBorder()) {
      meetings.add(new Meeting(ray, ray.run(path.length()), path.at(path.length()), false));
    }
    List<SpaceCurve> others = new ArrayList<>();
    free.forEach(other -> others.add(other.path().curve()));
    tracks.forEach(track -> others.add(track.curve()));
    Vec3 middle = path.at(path.length() / 2);
    for (int k = 0; k < others.size(); k++) {
      SpaceCurve other = others.get(k);
      Ray mate = k < free.size() ? free.get(k) : null;
      if (other == path || other.nearestWithin(middle, path.length()).isEmpty()) {
        continue;
      }
      Meeting best = null;
      double least = 1;
      for (double place = 0; place < path.length() + step / 4; place += step / 2) {
        Vec3 point = path.at(Math.min(place, path.length()));
        SpaceCurve.Foot foot = other.nearestWithin(point, 2 * miss(path.length())).orElse(null);
        if (foot == null) {
          continue;
        }
        double run = Math.max(ray.run(place), mate == null ? 0 : mate.run(foot.along()));
        double cosine = path.heading(place, step / 2).dot(other.heading(foot.along(), step / 2));
        // Lines that run side by side do not meet, however near they are.
        boolean facing = mate != null && cosine < -Ray.IN_LINE;
        double off = foot.distance() / miss(run) / (facing ? 2 : 1);
        double rank = facing && off < 1 ? run / (run + path.length()) : off;
        if (rank < least && (facing || Math.abs(cosine) < (1 + Ray.IN_LINE) / 2)) {
          least = rank;
          best = new Meeting(ray, run, point.plus(foot.point()).times(0.5), true);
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
        // A ray that has met something well before this node ends there.
        if (pass != null
            && (ray.equals(first)
                || ray.run(pass.place())
                    < 2 * firstRuns.getOrDefault(ray, Double.POSITIVE_INFINITY) + 3 * step)) {
          rays.add(ray);
          passes.add(pass);
        }
      }
      for (int track = 0; track < tracks.size(); track++) {
        SpaceCurve curve = tracks.get(track).curve();
        Pass pass = pass(curve, node, curve.length(), 0);
        int index = track;
        boolean inside =
            pass != null
                && (tracks.get(track).closed()
                    || Math.min(pass.place(), curve.length() - pass.place()) > step);
        if (pass != null && inside && rays.stream().noneMatch(ray -> ray.track() == index)) {
          crossed.put(track, pass);
        }
      }
      List<Pass> all = new ArrayList<>(passes);
      all.addAll(crossed.values());
      node = Pass.nearestToAll(all, node);
    }
    if (!rays.contains(first) || rays.size() + crossed.size() < 2) {
      return;
    }
    // Two ends alone make a corner only if the crease could not have turned so far unseen.
    boolean joined =
        rays.size() == 2
            && crossed.isEmpty()
            && Math.PI - passes.get(0).direction().angleTo(passes.get(1).direction())
                < Math.acos(Ray.IN_LINE)
                    + CreaseTracer.SWERVE
                        * (rays.get(0).run(passes.get(0).place())
                            + rays.get(1).run(passes.get(1).place()))
                        / step;
    if (!joined) {
      node = shared(node, tracks.get(first.track()).blur());
    }
    for (int k = 0; k < rays.size(); k++) {
      Ray ray = rays.get(k);
      endings[ray.track()][ray.end()] =
          new Ending(ray, passes.get(k).place(), node, !joined, joined ? rays.get(1 - k) : null);
    }
    free.removeAll(rays);
    met.addAll(rays.size() > 1 ? rays : List.of());
    for (Map.Entry<Integer, Pass> entry : crossed.entrySet()) {
      cuts.get(entry.getKey()).put(entry.getValue().place(), node);
    }
  }

  /** An earlier node within a blur of a new one, or else the new one. */
  private Vec3 shared(Vec3 node, double blur) {
    nodes.add(node);
    return nodes.stream()
        .filter(other -> other.distance(node) < step + blur)
        .findFirst()
        .orElse(node);
  }

  /** Where a curve that is certain up to a place passes a node, if it does. */
  private @Nullable Pass pass(SpaceCurve curve, Vec3 node, double certain, double leastRun) {
    SpaceCurve.Foot foot =
        curve.nearestWithin(node, miss(Math.max(leastRun, curve.length() - certain))).orElse(null);
    double run = foot == null ? 0 : Math.max(0, foot.along() - certain);
    if (foot == null || foot.distance() > miss(Math.max(run, leastRun))) {
      return null;
    }
    // The stretch that leads up to the node is the surer one.
    double from = Math.max(0, foot.along() - step / 2);
    Vec3 direction = curve.at(from + step / 4).minus(curve.at(Math.max(0, from - step))).unit();
    return new Pass(curve.at(from), direction, foot.along(), miss(run));
  }
}
