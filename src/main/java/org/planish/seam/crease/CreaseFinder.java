package org.planish.seam.crease;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.seam.ScanSurface;

/**
 * Finds the sharp lines and points of a scan.
 *
 * <p>It works on plane sections. A fixed number of them give hints; from a hint a crease is traced
 * by sections across it; the traces are carried on to each other and to the border, and faired. So
 * the time grows with the root of the number of triangles. A crease shorter than about a tenth of
 * the scan's size may be missed. The result does not depend on the scan's pose.
 */
public final class CreaseFinder {
  private final KinkGauge gauge;
  private final List<Probes.Hint> hints;
  private final List<Track> tracks;
  private @Nullable List<Vec3> tips;

  private CreaseFinder(ScanSurface scan, double tolerance) {
    List<PlaneSection> samples = Probes.sections(scan, 0);
    gauge = new KinkGauge(scan, tolerance, samples);
    hints = Probes.hints(gauge, samples);
    CreaseTracer tracer = new CreaseTracer(gauge);
    // Where there are creases, there may be short ones that the first sections missed.
    List<Probes.Hint> fresh = hints;
    for (int round = 1; tracer.trace(fresh); round++) {
      fresh = Probes.hints(gauge, Probes.sections(scan, round));
    }
    tracks = tracer.creases();
  }

  /**
   * Searches a scan.
   *
   * @param tolerance in mm, and may be infinite. A rounded edge is no crease if sharpening it would
   *     cost more than half of this
   */
  public static CreaseFinder on(ScanSurface scan, double tolerance) {
    return new CreaseFinder(scan, tolerance);
  }

  /** All creases. Those that meet share their end point exactly. */
  public List<Crease> creases() {
    return tracks.stream().map(this::describe).toList();
  }

  /**
   * A drawn line, moved sideways onto the creases that it runs along. Elsewhere it stays as drawn.
   *
   * @param drawn points close together on the scan; a closed line does not repeat its first
   * @return empty if the line follows no crease
   */
  public Optional<Crease> settle(List<Vec3> drawn, boolean closed) {
    if (tracks.isEmpty() || drawn.size() < 2) {
      return Optional.empty();
    }
    return Settling.settle(drawn, closed, tracks, gauge.step())
        .map(points -> describe(measured(points, closed)));
  }

  /** The tips of cones: sharp points at which no crease ends. */
  public synchronized List<Vec3> tips() {
    if (tips == null) {
      tips = hints.isEmpty() ? List.of() : List.copyOf(Tips.find(gauge, hints, tracks));
    }
    return tips;
  }

  /** The track through given points, with the kinks that are there. */
  private Track measured(List<Vec3> points, boolean closed) {

    List<Track.Station> stations = new ArrayList<>();
    for (int i = 0; i < points.size(); i++) {
      Vec3 point = points.get(i);
      int triangle = gauge.scan().locator().closest(point).triangle();
      stations.add(
          gauge
              .cut(triangle, point, Track.tangent(points, i, closed))
              .map(section -> gauge.station(section, gauge.step()).movedTo(point))
              .orElse(new Track.Station(point, triangle, Vec3.ZERO, null)));
    }
    return Track.of(stations, closed);
  }

  private Crease describe(Track track) {
    double angle = Math.min(Math.PI, track.quantile(kink -> Math.abs(kink.angle()), 0.5));
    boolean onEdges = track.quantile(kink -> kink.onEdge() ? 0 : 1, 0.5) == 0;

    return new Crease(
        track.stations().stream().map(Track.Station::point).toList(),
        track.closed(),
        angle,
        onEdges ? 0 : Math.max(track.blur(), track.quantile(Kink::blunt, 0.5)),
        Flatness.liesFlat(gauge, track));
  }
}
