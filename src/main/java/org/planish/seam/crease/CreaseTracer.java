package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.SpaceCurve;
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
  static final double SWERVE = 0.05;

  /** The standard error of the first heading, in radians. */
  private static final double FIRST_SWERVE = 0.15;

  /** The sine of the angle by which a strong kink may run askew, and still be on the track. */
  private static final double ASKEW = 0.5;

  /** A track ends after so many steps without a clear kink. */
  private static final int MOST_MISSES = 5;

  /** A rough scan gives hints without end; those that turn most are enough. */
  private static final int MOST_TRIED = 800;

  /** No crease is longer than twenty times the scan's size. */
  private static final int MOST_STEPS = 2000;

  private final KinkGauge gauge;
  private final double step;
  private final List<Track> tracks = new ArrayList<>();

  private final List<Track> weak = new ArrayList<>();
  private final List<Track> failures = new ArrayList<>();
  private int tried;

  CreaseTracer(KinkGauge gauge) {
    this.gauge = gauge;
    step = gauge.step();
  }

  /** Follows those hints that no track explains yet, and says whether any gave a new one. */
  boolean trace(List<Probes.Hint> hints) {
    int known = tracks.size();
    for (Probes.Hint hint : hints) {
      if (tried < MOST_TRIED && !isNear(tracks, hint.point(), Math.max(hint.width(), step / 4))) {
        follow(hint);
        tried++;
      }
    }
    return tracks.size() > known;
  }

  /**
   * The whole creases. A track whose own evidence is too weak stays only if it leads somewhere at
   * both ends.
   */
  List<Track> creases() {
    List<Track> kept = new ArrayList<>(tracks);
    while (true) {
      TrackJunctions junctions = TrackJunctions.of(gauge, List.copyOf(kept));
      if (!kept.removeIf(junctions::isSpare)
          && !kept.removeIf(track -> weak.contains(track) && junctions.isLoose(track))) {
        return junctions.creases();
      }
    }
  }

  private void follow(Probes.Hint hint) {
    Station seed = measure(hint.triangle(), hint.point(), hint.along(), hint.width() + step / 2);
    if (seed == null || seed.kink() == null) {
      return;
    }
    Vec3 along = seed.kink().along();
    seed = measure(seed.triangle(), seed.point(), along, step / 2);
    Kink kink = seed == null ? null : seed.kink();
    if (seed == null || kink == null) {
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
    // A track may end in a corner, where the last sections cut the blur of other creases.
    int blurred = closed ? 0 : Math.min(stations.size() / 4, (int) Math.round(track.blur() / step));
    Track fair =
        weight > 0
            ? Fairing.fair(
                gauge,
                Track.of(stations.subList(blurred, stations.size() - blurred), closed),
                Set.of(),
                false)
            : null;
    if (fair == null || !Evidence.isOneLine(gauge, fair) || !Flatness.bordersSheet(gauge, fair)) {
      failures.addAll(stations.size() > 1 ? List.of(track) : List.of());
      return;
    }
    tracks.add(fair);
    if (weight < 1) {
      weak.add(fair);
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
    while (stations.size() - kept < MOST_MISSES + first.cell() / step
        && stations.size() < MOST_STEPS) {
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
      Vec3 rise = Track.across(miss, sideways);
      if (kink == null
          || kink.angle() * first.angle() < 0
          || kink.along().cross(heading).length() > ASKEW + 10 / kink.significance()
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
      kept = last.kink() != null ? stations.size() : kept;
    }
    stations.subList(kept, stations.size()).clear();
    return false;
  }

  /** Whether a point is on a known track, or about to cross one. */
  private boolean meets(Vec3 point, Vec3 heading, double error) {
    for (Track track : tracks) {
      SpaceCurve.Foot foot = track.curve().nearestWithin(point, step).orElse(null);
      if (foot != null) {
        double crossing = track.curve().heading(foot.along(), step).cross(heading).length();
        if (foot.distance() < 3 * error + step * (0.125 + crossing / 2)) {
          return true;
        }
      }
    }
    return false;
  }

  static boolean isNear(List<Track> tracks, Vec3 point, double reach) {
    return tracks.stream().anyMatch(track -> track.curve().nearestWithin(point, reach).isPresent());
  }

  private static double square(double value) {
    return value * value;
  }
}
