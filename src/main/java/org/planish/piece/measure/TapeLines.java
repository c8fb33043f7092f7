package org.planish.piece.measure;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.support.Parallel;

/**
 * Lays a tape over the scan along straight lines of each piece's pattern. Each line is measured on
 * the scan and on the result between the same stations, so that what chords lose cancels. The
 * result's own strain along the line then gives the difference to the pattern.
 */
final class TapeLines {
  private static final int LINES = 24;

  /** Between stations this many deviations apart, noise adds only 0.03% to a length. */
  private static final double STATIONS = 50;

  /** The variance of noise at a point between two vertices, as a share of that at a vertex. */
  private static final double BETWEEN = 2.0 / 3;

  /** A step that is this many times longer in the pattern than in space crosses a seam. */
  private static final double JUMP = 2;

  /** Where a line crosses an edge of the scan: on the scan, and the foot of that. */
  private record Station(Vec3 point, Spot foot, double strain) {}

  private final Mesh scan;
  private final ScanProjection feet;
  private final double noise;
  private final int axis;
  private final double[] strain;
  private final double[] start;
  private final double[] step;

  private TapeLines(Mesh scan, ScanProjection feet, double noise, StrainField strains, int axis) {
    this.scan = scan;
    this.feet = feet;
    this.noise = noise;
    this.axis = axis;
    strain = axis == 0 ? strains.alongGrain() : strains.acrossGrain();
    JoinedPieces result = feet.result;
    start = new double[result.pieceCount()];
    step = new double[start.length];
    for (int piece = 0; piece < start.length; piece++) {
      DoubleSummaryStatistics across =
          IntStream.range(result.firstVertex(piece), result.firstVertex(piece + 1))
              .mapToDouble(vertex -> result.flat[2 * vertex + 1 - axis])
              .summaryStatistics();
      step[piece] = (across.getMax() - across.getMin()) / LINES;
      start[piece] = across.getMin() + step[piece] / 2;
    }
  }

  /**
   * The lines along and across the grain that are at least half as long as their piece's longest.
   */
  static List<LengthError> of(Mesh scan, ScanProjection feet, double noise, StrainField strains) {
    return Parallel.map(2, axis -> new TapeLines(scan, feet, noise, strains, axis).measure())
        .stream()
        .flatMap(List::stream)
        .toList();
  }

  private List<LengthError> measure() {
    List<LengthError> lines = new ArrayList<>();
    double[] longest = new double[start.length];
    crossings().forEach((line, next) -> measure(line % LINES, next).ifPresent(lines::add));
    for (LengthError line : lines) {
      longest[line.middle().piece()] = Math.max(longest[line.middle().piece()], line.length());
    }
    lines.removeIf(line -> line.length() < longest[line.middle().piece()] / 2);
    return lines;
  }

  /** For each line of each piece: the edge that it crosses after each edge. */
  private Map<Integer, Map<Long, Long>> crossings() {
    int[] band = new int[feet.count()];
    Arrays.setAll(band, vertex -> band(vertex));
    Map<Integer, Map<Long, Long>> lines = new TreeMap<>();
    int[] corners = scan.triangles();
    for (int i = 0; i < corners.length; i += 3) {
      int low = Math.min(band[corners[i]], Math.min(band[corners[i + 1]], band[corners[i + 2]]));
      int high = Math.max(band[corners[i]], Math.max(band[corners[i + 1]], band[corners[i + 2]]));
      if (low == high || !isOnOnePattern(i)) {
        continue;
      }
      for (int line = low; line < high; line++) {
        long in = 0;
        long out = 0;
        for (int edge = i; edge < i + 3; edge++) {
          int from = corners[edge];
          int to = corners[MeshTopology.next(edge)];
          if (band[from] <= line && band[to] > line) {
            in = (long) from << 32 | to;
          } else if (band[from] > line && band[to] <= line) {
            out = (long) to << 32 | from;
          }
        }
        lines
            .computeIfAbsent(piece(corners[i]) * LINES + line, key -> new LinkedHashMap<>())
            .put(in, out);
      }
    }
    return lines;
  }

  /** How many of its piece's lines a vertex lies beyond. */
  private int band(int vertex) {
    int piece = piece(vertex);
    double lines = (feet.flat(vertex, 1 - axis) - start[piece]) / step[piece];
    return (int) Math.max(0, Math.min(LINES, Math.floor(lines) + 1));
  }

  private boolean isOnOnePattern(int firstCorner) {
    for (int edge = firstCorner; edge < firstCorner + 3; edge++) {
      Spot from = feet.foot(scan.triangles()[edge]);
      Spot to = feet.foot(scan.triangles()[MeshTopology.next(edge)]);
      if (from.piece() != to.piece()
          || feet.result.isBesideHem(feet.triangle(scan.triangles()[edge]))
          || from.flat().minus(to.flat()).length() > JUMP * from.formed().distance(to.formed())) {
        return false;
      }
    }
    return true;
  }

  /** Holes and seams break a line into runs, which are summed. */
  private Optional<LengthError> measure(int line, Map<Long, Long> next) {
    Set<Long> reached = new HashSet<>(next.values());
    List<Station> longest = List.of();
    double length = 0;
    double excess = 0;
    int runs = 0;
    for (Long first : List.copyOf(next.keySet())) {
      if (reached.contains(first)) {
        continue;
      }
      List<Station> run = new ArrayList<>();
      for (Long edge = first; edge != null; edge = next.remove(edge)) {
        run.add(station(line, (int) (edge >> 32), edge.intValue()));
      }
      length += Math.abs(advance(run.get(0), run.get(run.size() - 1)));
      excess += excess(run);
      longest = run.size() > longest.size() ? run : longest;
      runs++;
    }
    if (!(length > STATIONS * noise)) {
      return Optional.empty();
    }
    // Three deviations, of two ends a run and of the noise in each step between stations.
    double steps = noise > 0 ? length / (STATIONS * noise) : 0;
    double doubt = 3 * noise * Math.sqrt(2 * runs + 2 * steps / (STATIONS * STATIONS));
    return Optional.of(
        new LengthError(longest.get(longest.size() / 2).foot(), axis == 0, length, excess, doubt));
  }

  /** A run that doubles back goes back on the result too, so the result's steps have signs. */
  private double excess(List<Station> run) {
    double onScan = 0;
    double onResult = 0;
    double stretched = 0;
    Station last = run.get(0);
    for (int i = 1; i < run.size(); i++) {
      Station here = run.get(i);
      stretched += advance(run.get(i - 1), here) * (run.get(i - 1).strain() + here.strain()) / 2;
      double chord = here.point().distance(last.point());
      if (chord >= STATIONS * noise || i == run.size() - 1) {
        onScan += Math.sqrt(Math.max(0, chord * chord - 2 * BETWEEN * noise * noise));
        onResult +=
            Math.copySign(here.foot().formed().distance(last.foot().formed()), advance(last, here));
        last = here;
      }
    }
    double direction = Math.signum(advance(run.get(0), last));
    return direction * (onResult - stretched) - onScan;
  }

  private Station station(int line, int below, int above) {
    int piece = piece(below);
    double from = feet.flat(below, 1 - axis);
    double share = (start[piece] + line * step[piece] - from) / (feet.flat(above, 1 - axis) - from);
    Spot first = feet.foot(below);
    Spot second = feet.foot(above);
    Vec3 formed = first.formed().times(1 - share).plus(second.formed().times(share));
    Vec2 flat = first.flat().times(1 - share).plus(second.flat().times(share));
    return new Station(
        scan.vertex(below).times(1 - share).plus(scan.vertex(above).times(share)),
        new Spot(piece, formed, flat, 0),
        (1 - share) * strain[feet.triangle(below)] + share * strain[feet.triangle(above)]);
  }

  private double advance(Station from, Station to) {
    Vec2 move = to.foot().flat().minus(from.foot().flat());
    return axis == 0 ? move.x() : move.y();
  }

  private int piece(int vertex) {
    return feet.result.pieceOf(feet.triangle(vertex));
  }
}
