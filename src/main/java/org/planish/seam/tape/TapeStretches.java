package org.planish.seam.tape;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.seam.tape.TapeBand.Station;
import org.planish.support.Cancellation;

/**
 * Walks along the tape wherever it is one plain band: from junction, corner or break to the next.
 */
final class TapeStretches {
  /** In widths of the tape. */
  static final double STEP = 0.5;

  private static final double SHARPEST_TURN = Math.toRadians(25);
  private static final int FEWEST_STATIONS = 3;

  /** Stray points of the tape's colour lie far thinner than the tape's own. */
  private static final double LEAST_DENSITY = 0.25;

  /** Points along the middle, a step apart. A ring does not repeat its first. */
  record Stretch(List<Vec3> points, boolean ring) {}

  private final TapeBand band;
  private final boolean[] walked;
  private final double leastMass;

  private TapeStretches(TapeBand band) {
    this.band = band;
    walked = new boolean[band.cells.length / 3];
    double[] masses =
        IntStream.range(0, 101)
            .mapToDouble(
                i -> band.massNear(Vec3.at(band.cells, (int) ((long) i * walked.length / 101))))
            .sorted()
            .toArray();
    leastMass = LEAST_DENSITY * masses[75];
  }

  static List<Stretch> of(TapeBand band) {
    TapeStretches finder = new TapeStretches(band);
    List<Stretch> found = new ArrayList<>();
    for (int cell = 0; cell < finder.walked.length; cell++) {
      Cancellation.check();
      if (!finder.walked[cell]) {
        finder
            .stationNear(Vec3.at(band.cells, cell))
            .flatMap(finder::through)
            .ifPresent(found::add);
      }
    }
    return found;
  }

  private Optional<Station> stationNear(Vec3 place) {
    return band.stationNear(place)
        .filter(
            station ->
                band.massNear(station.middle()) >= leastMass
                    && IntStream.of(band.near(station.middle(), 0.5))
                        .noneMatch(cell -> walked[cell]));
  }

  private Optional<Stretch> through(Station start) {
    List<Vec3> points = new ArrayList<>(List.of(start.middle()));
    boolean ring = walk(points, start.heading());
    if (!ring) {
      Collections.reverse(points);
      ring = walk(points, start.heading().times(-1));
    }
    // The last station before a junction is already drawn towards it.
    int trimmed = !ring && points.size() >= FEWEST_STATIONS + 2 ? 1 : 0;
    if (points.size() < FEWEST_STATIONS) {
      return Optional.empty();
    }
    for (Vec3 point : points) {
      IntStream.of(band.near(point, 0.8)).forEach(cell -> walked[cell] = true);
    }
    return Optional.of(
        new Stretch(List.copyOf(points.subList(trimmed, points.size() - trimmed)), ring));
  }

  /** Adds points at the end, and says whether they came round to the first. */
  private boolean walk(List<Vec3> points, Vec3 firstHeading) {
    double step = STEP * band.width;
    Vec3 heading = firstHeading;
    while (points.size() <= walked.length) {
      Vec3 last = points.get(points.size() - 1);
      Station next = stationNear(last.plus(heading.times(step))).orElse(null);
      if (next == null) {
        return false;
      }
      Vec3 onward = next.heading().times(Math.signum(next.heading().dot(heading)));
      if (onward.angleTo(heading) > SHARPEST_TURN
          || next.middle().minus(last).dot(heading) < step / 2) {
        return false;
      } else if (points.size() > 4 * FEWEST_STATIONS
          && next.middle().distance(points.get(0)) < step) {
        return true;
      }
      points.add(next.middle());
      heading = onward;
    }
    return false;
  }
}
