package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.seam.crease.Track.Station;

/**
 * Follows creases from hints, for as long as their kinks can be measured. Each step predicts the
 * next point, cuts a section there, and corrects the course as a Kalman filter does.
 */
final class CreaseTracer {
  /**
   * How far a crease may turn sideways in one step, in radians: a radius of a fifth of the size.
   */
  private static final double SWERVE = 0.05;

  /** The standard error of the first heading, in radians. */
  private static final double FIRST_SWERVE = 0.15;

  /** A track ends after so many steps without a clear kink. */
  private static final int MOST_MISSES = 5;

  /** A rough scan gives hints without end; those that turn most are enough. */
  private static final int MOST_TRIED = 800;

  /** The share of the usual evidence that will do for a track that continues another. */
  private static final double WITH_SUPPORT = 0.4;

  /** No crease is longer than twenty times the scan's size. */
  private static final int MOST_STEPS = 2000;

  private final KinkGauge gauge;
  private final double step;
  private final List<Track> tracks = new ArrayList<>();
  private final List<Track> doubtful = new ArrayList<>();
  private final List<Track> failures = new ArrayList<>();

  private CreaseTracer(KinkGauge gauge) {
    this.gauge = gauge;
    step = gauge.step();
  }

  static List<Track> trace(KinkGauge gauge, List<Probes.Hint> hints) {
    CreaseTracer tracer = new CreaseTracer(gauge);
    int tried = 0;
    for (int k = 0; k < hints.size() && tried < MOST_TRIED; k++) {
      Probes.Hint hint = hints.get(k);
      if (!isNear(tracer.tracks, hint.point(), Math.max(hint.width(), tracer.step / 4))) {
        tracer.follow(hint);
        tried++;
      }
    }
    tracer.acceptSequels();
    return tracer.tracks;
  }

  private void follow(Probes.Hint hint) {
    Station seed = measure(hint.triangle(), hint.point(), hint.along(), hint.width() + step / 2);
    if (seed == null || seed.kink() == null || !seed.kink().clear()) {
      return;
    }
    Vec3 along = seed.kink().along();
    seed = measure(seed.triangle(), seed.point(), along, step / 2);
    Kink kink = seed == null ? null : seed.kink();
    if (seed == null || kink == null || !kink.clear()) {
      return;
    }
    double own = Math.min(step, 3 * kink.sidewaysError()) + step / 8;
    if (isNear(tracks, kink.apex(), own) || isNear(failures, kink.apex(), own)) {
      return;
    }
    List<Station> stations = new ArrayList<>(List.of(seed));
    boolean closed = run(stations, seed, kink, along);
    if (!closed) {
      Collections.reverse(stations);
      closed = run(stations, seed, kink, along.times(-1));
    }
    Track track = Track.of(stations, closed);
    double weight = Evidence.weigh(gauge, track);
    Track fair = weight > WITH_SUPPORT ? Fairing.fair(gauge, track, Set.of(), false) : null;
    if (fair == null || !Evidence.isOneLine(gauge, fair) || !Flatness.bordersSheet(gauge, fair)) {
      failures.add(track);
    } else if (weight < 1) {
      failures.add(track);
      doubtful.add(fair);
    } else {
      tracks.add(fair);
    }
  }

  /** Accepts the doubtful tracks that lie straight ahead of accepted ones. */
  private void acceptSequels() {
    for (int k = 0; k < tracks.size() && !doubtful.isEmpty(); k++) {
      for (int end = 0; end < 2 && !tracks.get(k).closed(); end++) {
        Ray ray = Ray.from(gauge, tracks, k, end);
        for (Track track : doubtful) {
          Vec3 middle = track.curve().at(track.curve().length() / 2);
          if (ray.leadsInto(track.curve(), step) && !isNear(tracks, middle, step)) {
            tracks.add(track);
          }
        }
      }
    }
  }

  private @Nullable Station measure(int near, Vec3 point, Vec3 along, double reach) {
    PlaneSection section = gauge.cut(near, point, along).orElse(null);
    return section == null ? null : gauge.station(section, reach);
  }

  /** Adds stations in one direction, and says whether they came round to the first. */
  private boolean run(List<Station> stations, Station seed, Kink first, Vec3 start) {
    Station last = seed;
    Vec3 point = seed.point();
    Vec3 heading = start;
    // The covariance of the sideways offset and of its change in a step.
    double offset = square(first.sidewaysError());
    double both = 0;
    double drift = square(FIRST_SWERVE * step);
    int kept = stations.size();
    while (stations.size() - kept < MOST_MISSES && stations.size() < MOST_STEPS) {
      drift += square(SWERVE * step);
      offset += 2 * both + drift;
      both += drift;
      Vec3 guess = point.plus(heading.times(step));
      Station next = measure(last.triangle(), guess, heading, 2 * step);
      if (next == null || next.point().distance(guess) > 3 * step) {
        break;
      }
      Vec3 sideways = next.normal().cross(heading);
      Vec3 miss = next.point().minus(guess);
      double aside = miss.dot(sideways);
      Kink kink = next.kink();
      double variance = kink == null ? 0 : offset + square(kink.sidewaysError());
      Vec3 rise = TrackCurve.across(miss, sideways);
      if (kink == null
          || kink.angle() * first.angle() < 0
          || Math.abs(aside) > 3 * Math.sqrt(variance) + step / 8 + Math.max(0, kink.blunt()) / 4
          || rise.length() > step / 2 + 5 * kink.error()) {
        point = kink == null ? guess.plus(rise) : guess;
        last = new Station(point, next.triangle(), last.normal(), null);
      } else {
        point = guess.plus(rise).plus(sideways.times(aside * offset / variance));
        Vec3 change = rise.times(0.7).plus(sideways.times(aside * both / variance));
        heading = heading.times(step).plus(change).unit();
        drift -= both * both / variance;
        both *= 1 - offset / variance;
        offset *= 1 - offset / variance;
        last = next;
      }
      if (stations.size() > Evidence.LEAST_KINKS
          && point.distance(stations.get(0).point()) < 0.8 * step) {
        return true;
      }
      if (meets(point, heading, Math.sqrt(offset))) {
        break;
      }
      stations.add(last);
      kept = last.kink() != null && last.kink().clear() ? stations.size() : kept;
    }
    stations.subList(kept, stations.size()).clear();
    return false;
  }

  /** Whether a point is on a known track, or about to cross one. */
  private boolean meets(Vec3 point, Vec3 heading, double error) {
    for (Track track : tracks) {
      TrackCurve.Foot foot = track.curve().nearest(point, step);
      if (foot != null) {
        double crossing = track.curve().direction(foot.place()).cross(heading).length();
        if (foot.distance() < 3 * error + step * (0.125 + crossing / 2)) {
          return true;
        }
      }
    }
    return false;
  }

  private static boolean isNear(List<Track> tracks, Vec3 point, double reach) {
    for (Track track : tracks) {
      if (track.curve().nearest(point, reach) != null) {
        return true;
      }
    }
    return false;
  }

  private static double square(double value) {
    return value * value;
  }
}
