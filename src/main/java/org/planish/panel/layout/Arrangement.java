package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.densify.Densifier;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.CoordinateArrays;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.panel.layout.Network.Edge;
import org.planish.support.Parallel;

/** The faces into which a network's edges part the material, in the chart. */
final class Arrangement {
  private static final double SNAP = 1e-5;

  /** An edge goes on past a border that yields in steps of this share, until it is outside. */
  private static final double OVERRUN = 0.1;

  private static final int MOST_OVERRUNS = 10;

  /** A step of a face's boundary, with the face on its left. */
  record Step(Vec2 from, Vec2 to) {
    static Step of(Coordinate from, Coordinate to) {
      return new Step(Polygons.point(from), Polygons.point(to));
    }

    Step back() {
      return new Step(to, from);
    }

    double length() {
      return from.distance(to);
    }

    // Steps are looked up by the hundred thousand, and a record's own methods start slowly.
    @Override
    public boolean equals(@Nullable Object object) {
      return object instanceof Step other
          && from.x() == other.from.x()
          && from.y() == other.from.y()
          && to.x() == other.to.x()
          && to.y() == other.to.y();
    }

    @Override
    public int hashCode() {
      return Double.hashCode(
          0.0 + from.x() + Math.PI * (from.y() + Math.PI * (to.x() + Math.PI * to.y())));
    }
  }

  /** An edge in the chart, at even steps of its parameter. */
  record Trace(Edge edge, List<Vec2> points) {
    /** The edge's parameter at a point on it, or on its way on past an end. */
    double parameter(Vec2 point) {
      int steps = points.size() - 1;
      double best = 0;
      double least = Double.POSITIVE_INFINITY;
      for (int i = 0; i < steps; i++) {
        Vec2 step = points.get(i + 1).minus(points.get(i));
        double share = point.minus(points.get(i)).dot(step) / step.dot(step);
        share = i > 0 ? Math.max(0, share) : share;
        share = i < steps - 1 ? Math.min(1, share) : share;
        double distance = points.get(i).plus(step.times(share)).distance(point);
        if (distance < least) {
          least = distance;
          best = (i + share) / steps;
        }
      }
      return best;
    }
  }

  private final SurfaceChart chart;
  private final Map<Step, Trace> traceOfStep = new HashMap<>();
  private final List<Polygon> faces = new ArrayList<>();

  Arrangement(SurfaceChart chart, Network network, double[] x, double sag) {
    this.chart = chart;
    boolean[] runsOn = new boolean[network.pointCount()];
    for (Edge edge : network.edges()) {
      runsOn[edge.points()[0]] |= edge.yields();
      runsOn[edge.points()[3]] |= edge.yields();
    }
    List<Edge> drawn = network.edges().stream().filter(edge -> !edge.yields()).toList();
    List<SegmentString> lines =
        new ArrayList<>(
            Parallel.map(drawn.size(), i -> line(trace(network, drawn.get(i), x, sag), runsOn)));
    double longest = Math.min(1.0 / 8, Math.sqrt(chart.trim().area()) / 64);
    for (double[] loop : chart.trim().loops()) {
      lines.add(
          new NodedSegmentString(
              Densifier.densify(Polygons.ring(loop), longest).getCoordinates(), null));
    }
    polygonize(lines);
  }

  List<Polygon> faces() {
    return faces;
  }

  /** The edge that runs along a step, the same way. */
  @Nullable Trace traceOf(Step step) {
    return traceOfStep.get(step);
  }

  /** A face's loops: the outline counter-clockwise, then the holes clockwise. */
  static List<List<Step>> loops(Polygon face) {
    List<List<Step>> loops = new ArrayList<>();
    for (double[] loop : Polygons.loops((Polygon) face.norm())) {
      Step[] steps = new Step[loop.length / 2];
      Arrays.setAll(steps, i -> new Step(Vec2.at(loop, i), Vec2.at(loop, (i + 1) % steps.length)));
      loops.add(List.of(steps));
    }
    return loops;
  }

  private Trace trace(Network network, Edge edge, double[] x, double sag) {
    int steps = Network.steps(edge, x, sag);
    List<Vec2> points = new ArrayList<>();
    for (int step = 0; step <= steps; step++) {
      double[] factors = Bezier.values(step / (double) steps);
      Vec2 guess = network.place(edge.points(), factors);
      points.add(chart.foot(Bezier.sum(x, edge.points(), factors), guess, SNAP).uv());
    }
    return new Trace(edge, points);
  }

  private SegmentString line(Trace trace, boolean[] runsOn) {
    List<Vec2> points = trace.points();
    int last = points.size() - 1;
    List<Vec2> line = new ArrayList<>(points);
    if (runsOn[trace.edge().points()[0]]) {
      line.add(0, overrun(points.get(1), points.get(0), last));
    }
    if (runsOn[trace.edge().points()[3]]) {
      line.add(overrun(points.get(last - 1), points.get(last), last));
    }
    return new NodedSegmentString(
        line.stream().map(Polygons::coordinate).toArray(Coordinate[]::new), trace);
  }

  private Vec2 overrun(Vec2 before, Vec2 end, int steps) {
    Vec2 step = end.minus(before).times(OVERRUN * steps);
    Vec2 reached = end.plus(step);
    for (int taken = 1; taken < MOST_OVERRUNS && chart.contains(reached); taken++) {
      reached = reached.plus(step);
    }
    return reached;
  }

  private void polygonize(List<SegmentString> lines) {
    SnappingNoder noder = new SnappingNoder(SNAP);
    noder.computeNodes(lines);
    Polygonizer polygonizer = new Polygonizer();
    // Noded lines make no invalid rings.
    polygonizer.setCheckRingsValid(false);
    Set<Step> firstSteps = new HashSet<>();
    for (Object noded : noder.getNodedSubstrings()) {
      SegmentString part = (SegmentString) noded;
      Coordinate[] points = CoordinateArrays.removeRepeatedPoints(part.getCoordinates());
      int last = points.length - 1;
      if (part.getData() instanceof Trace trace) {
        for (int i = 0; i < last; i++) {
          traceOfStep.put(Step.of(points[i], points[i + 1]), trace);
        }
      }
      // Where an edge runs along the outline, the stretch comes twice.
      if (last > 0 && firstSteps.add(Step.of(points[0], points[1]))) {
        firstSteps.add(Step.of(points[last], points[last - 1]));
        polygonizer.add(Polygons.FACTORY.createLineString(points));
      }
    }
    for (Object found : polygonizer.getPolygons()) {
      Polygon face = (Polygon) found;
      Coordinate inside = face.getInteriorPoint().getCoordinate();
      if (chart.contains(Polygons.point(inside))) {
        faces.add(face);
      }
    }
  }
}
