package org.planish.pattern;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.util.GeometryFixer;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.operation.overlayng.OverlayNG;
import org.locationtech.jts.operation.overlayng.OverlayNGRobust;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.pattern.AllowanceStrips.Run;
import org.planish.pattern.BorderStretches.Stretch;
import org.planish.piece.LineFinish.Ends;
import org.planish.spline.Trim;

/**
 * Moves a finished edge out to the cut line. Mitred corners up to a right angle stay sharp and
 * sharper ones are cut off, so nothing spikes. A dart stays whole where it is narrower than its two
 * allowances.
 */
final class Allowances {
  /** How many allowances a corner may stand out; a right angle stands out 1.41. */
  private static final double MITRE_LIMIT = 1.5;

  /** A free stretch between seams gets no hem if it is shorter than this share of the hem. */
  private static final double SHORTEST_HEM = 0.1;

  /** A point within so many tolerances of an edge lies on it. */
  private static final double ON_THE_EDGE = 4;

  private final PatternOptions.Edges edges;

  private final double tolerance;
  private final FlatRegion finished;
  private final Ends hemEnds;
  private final double widest;
  private final Map<Integer, List<FinishedEdge>> byLoop;
  private final Map<Integer, AllowanceStrips> strips = new HashMap<>();
  private final List<double[]> loops = new ArrayList<>();
  private int bareHoles;
  private int lostHoles;
  private int narrowHems;

  /**
   * The cut line, and what could not be done.
   *
   * @param bareHoles holes that their allowance would close, and that are cut at finished size
   * @param lostHoles holes that are narrower than the kerf, and are not cut
   * @param narrowHems free stretches between seams that curve too tightly for the whole hem
   */
  record CutLine(FlatRegion region, int bareHoles, int lostHoles, int narrowHems) {}

  Allowances(
      FlatRegion finished, List<FinishedEdge> sides, PatternOptions options, double tolerance) {
    this.finished = finished;
    this.tolerance = tolerance;
    edges = options.edges();
    hemEnds = options.finishing().hemEnds();
    widest =
        Math.max(
            edges.widest(), sides.stream().mapToDouble(FinishedEdge::allowance).max().orElse(0));
    byLoop =
        widest == 0
            ? Map.of()
            : sides.stream()
                .collect(
                    Collectors.groupingBy(
                        edge -> finished.nearestEdge(edge.side().at(0.5)).loop()));
    byLoop.forEach(
        (loop, own) -> {
          boolean even =
              own.stream()
                  .allMatch(
                      edge ->
                          edge.allowance() == edges.hemAllowance()
                              && edge.ends() == Ends.MITRE
                              && (edge.side().seam() < 0 || edge.allowance() == 0));
          if (!even || hemEnds != Ends.MITRE) {
            strips.put(loop, new AllowanceStrips(runs(finished.loops().get(loop), own), tolerance));
          }
        });
  }

  /** Whether any edge has an allowance. */
  boolean any() {
    return widest > edges.kerf() / 2
        || byLoop.values().stream().flatMap(List::stream).anyMatch(edge -> edge.allowance() > 0);
  }

  void addCornersTo(SeamCorners corners) {
    strips.values().forEach(loop -> loop.addCornersTo(corners));
  }

  /** The cut line, given the corners of all pieces. It is made once. */
  CutLine cutLine(SeamCorners corners) {
    if (widest == 0) {
      return new CutLine(finished, 0, 0, 0);
    }
    List<double[]> main = Polygons.loops(Polygons.largest(moved(0, corners)));
    loops.add(main.get(0));
    main.stream().filter(bay -> -Trim.signedArea(bay) > widest * widest).forEach(loops::add);
    for (int hole = 1; hole < finished.loops().size(); hole++) {
      addHole(hole, corners);
    }
    return new CutLine(new FlatRegion(loops), bareHoles, lostHoles, narrowHems);
  }

  private void addHole(int hole, SeamCorners corners) {
    List<Polygon> openings = Polygons.parts(moved(hole, corners));
    if (openings.isEmpty()
        && byLoop.getOrDefault(hole, List.of()).stream().allMatch(edge -> edge.side().isFree())) {
      openings = Polygons.parts(offset(polygon(finished.loops().get(hole)), -edges.kerf() / 2));
      lostHoles += openings.isEmpty() ? 1 : 0;
      bareHoles += openings.isEmpty() ? 0 : 1;
    }
    openings.stream()
        .filter(opening -> opening.getArea() > tolerance * opening.getLength())
        .forEach(opening -> loops.add(Polygons.loop(opening.getExteriorRing(), false)));
  }

  /** What a loop encloses once it is moved to the cut line. */
  private Geometry moved(int loop, SeamCorners corners) {
    int sense = loop == 0 ? 1 : -1;
    AllowanceStrips own = strips.get(loop);
    if (own == null) {
      return offset(
          polygon(finished.loops().get(loop)), sense * (edges.hemAllowance() + edges.kerf() / 2));
    }
    Geometry inside = GeometryFixer.fix(polygon(own.loop()));
    int operation = sense > 0 ? OverlayNG.UNION : OverlayNG.DIFFERENCE;
    return offset(
        OverlayNGRobust.overlay(inside, own.union(corners), operation), sense * edges.kerf() / 2);
  }

  /** Each edge of a loop, with the allowance of the side that it belongs to. */
  private List<Run> runs(double[] loop, List<FinishedEdge> sides) {
    double seam = edges.seamAllowance();
    List<SeamSide> joined =
        sides.stream().map(FinishedEdge::side).filter(side -> !side.isFree()).toList();
    List<Run> runs = new ArrayList<>();
    for (Stretch stretch :
        new BorderStretches(loop, tolerance)
            .split(joined, Math.max(seam, SHORTEST_HEM * edges.hemAllowance()))) {
      List<FinishedEdge> own =
          sides.stream().filter(edge -> edge.side().isFree() != stretch.joined()).toList();
      List<Vec2> points = withEnds(stretch.points(), own);
      // Deeper than the centre of its curve, a hem would cross over itself and fan out again.
      double room =
          stretch.joined() || joined.isEmpty()
              ? Double.POSITIVE_INFINITY
              : Math.max(seam, stretch.hollowRadius());
      boolean narrowed = false;
      for (int i = 0; i + 1 < points.size(); i++) {
        Vec2 start = points.get(i);
        Vec2 middle = start.towards(points.get(i + 1), 0.5);
        Run run =
            own.stream()
                .min(Comparator.comparingDouble(edge -> edge.side().distance(middle)))
                .filter(
                    edge ->
                        stretch.joined() || edge.side().distance(middle) < ON_THE_EDGE * tolerance)
                .map(
                    edge -> new Run(start, edge.allowance(), edge.ends(), edge.turn(), edge.side()))
                .orElse(new Run(start, edges.hemAllowance(), hemEnds, Integer.MAX_VALUE, null));
        narrowed |= run.width() > room;
        runs.add(new Run(start, Math.min(room, run.width()), run.ends(), run.turn(), run.side()));
      }
      narrowHems += narrowed ? 1 : 0;
    }
    return runs;
  }

  /** A stretch's points, and the ends of sides that lie between two of them. */
  private List<Vec2> withEnds(List<Vec2> stretch, List<FinishedEdge> sides) {
    List<Vec2> points = new ArrayList<>(stretch);
    double near = ON_THE_EDGE * tolerance;
    for (Vec2 end :
        sides.stream().flatMap(edge -> Stream.of(edge.side().at(0), edge.side().at(1))).toList()) {
      if (points.stream().allMatch(point -> point.distance(end) > near)) {
        IntStream.range(1, points.size())
            .filter(i -> FlatCurves.distance(end, points.get(i - 1), points.get(i)) < near)
            .findFirst()
            .ifPresent(
                i ->
                    points.add(
                        i,
                        new FlatRegion.Edge(0, i, points.get(i - 1), points.get(i))
                            .nearestPoint(end)));
      }
    }
    return points;
  }

  private static Polygon polygon(double[] loop) {
    return Polygons.of(List.of(loop));
  }

  private Geometry offset(Geometry shape, double distance) {
    BufferParameters mitred = new BufferParameters();
    mitred.setJoinStyle(BufferParameters.JOIN_MITRE);
    mitred.setMitreLimit(MITRE_LIMIT);
    mitred.setSimplifyFactor(distance == 0 ? 0 : Math.min(0.01, tolerance / Math.abs(distance)));
    return TopologyPreservingSimplifier.simplify(
        BufferOp.bufferOp(shape, distance, mitred), tolerance / 4);
  }
}
