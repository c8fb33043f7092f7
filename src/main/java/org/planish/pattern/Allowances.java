package org.planish.pattern;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.operation.buffer.BufferOp;
import org.locationtech.jts.operation.buffer.BufferParameters;
import org.locationtech.jts.simplify.TopologyPreservingSimplifier;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.spline.Trim;

/**
 * Moves a finished edge out to the cut line. Corners up to a right angle stay sharp and sharper
 * ones are cut off, so nothing spikes. A dart stays whole where it is narrower than its two
 * allowances.
 */
final class Allowances {
  /** How many allowances a corner may stand out; a right angle stands out 1.41. */
  private static final double MITRE_LIMIT = 1.5;

  private final PatternOptions.Edges edges;
  private final List<SeamSide> sides;
  private final double tolerance;
  private final List<double[]> loops = new ArrayList<>();
  private int bareHoles;
  private int lostHoles;

  /**
   * The cut line, and what could not be done.
   *
   * @param bareHoles holes that their allowance would close, and that are cut at finished size
   * @param lostHoles holes that are narrower than the kerf, and are not cut
   */
  record CutLine(FlatRegion region, int bareHoles, int lostHoles) {}

  private Allowances(PatternOptions.Edges edges, List<SeamSide> sides, double tolerance) {
    this.edges = edges;
    this.sides = sides;
    this.tolerance = tolerance;
  }

  static CutLine around(
      FlatRegion finished, List<SeamSide> sides, PatternOptions.Edges edges, double tolerance) {
    if (edges.widest() == 0) {
      return new CutLine(finished, 0, 0);
    }
    Allowances allowances = new Allowances(edges, sides, tolerance);
    allowances.addOutline(finished.outline());
    finished.loops().stream().skip(1).forEach(allowances::addHole);
    return new CutLine(
        new FlatRegion(allowances.loops), allowances.bareHoles, allowances.lostHoles);
  }

  private void addOutline(double[] outline) {
    Geometry grown;
    if (sides.isEmpty() || edges.seamAllowance() == edges.hemAllowance()) {
      grown = offset(polygon(outline), edges.hemAllowance() + edges.kerf() / 2);
    } else {
      // A buffer of nothing keeps what a ring winds round, and so drops the offset's small loops.
      grown = offset(polygon(rawOffset(withSeamEnds(outline))).buffer(0), edges.kerf() / 2);
    }
    List<double[]> main = Polygons.loops(Polygons.largest(grown));
    loops.add(main.get(0));
    main.stream()
        .filter(bay -> -Trim.signedArea(bay) > edges.widest() * edges.widest())
        .forEach(loops::add);
  }

  private void addHole(double[] hole) {
    int count = hole.length / 2;
    boolean joined = IntStream.range(0, count).anyMatch(i -> isSeam(hole, i));
    boolean free = IntStream.range(0, count).anyMatch(i -> !isSeam(hole, i));
    double allowance =
        Math.max(joined ? edges.seamAllowance() : 0, free ? edges.hemAllowance() : 0);
    List<Polygon> openings = Polygons.parts(offset(polygon(hole), -allowance - edges.kerf() / 2));
    if (openings.isEmpty() && !joined) {
      openings = Polygons.parts(offset(polygon(hole), -edges.kerf() / 2));
      lostHoles += openings.isEmpty() ? 1 : 0;
      bareHoles += openings.isEmpty() ? 0 : 1;
    }
    openings.forEach(opening -> loops.add(Polygons.loop(opening.getExteriorRing(), false)));
  }

  private boolean isSeam(double[] loop, int edge) {
    Vec2 start = Vec2.at(loop, edge);
    Vec2 end = Vec2.at(loop, (edge + 1) % (loop.length / 2));
    Vec2 middle = start.plus(end).times(0.5);
    // A seam's points may lie farther apart than the outline's, so its sides cut corners.
    double near = Math.max(4 * tolerance, Math.min(0.1 * start.distance(end), 100 * tolerance));
    return sides.stream().anyMatch(side -> side.distance(middle) < near);
  }

  /** The outline with a corner wherever a seam ends on it. */
  private double[] withSeamEnds(double[] outline) {
    double[] loop = outline;
    for (SeamSide side : sides) {
      for (Vec2 end : List.of(side.at(0), side.at(1))) {
        FlatRegion.Edge edge = new FlatRegion(List.of(loop)).nearestEdge(end);
        double near = 4 * tolerance;
        if (FlatCurves.distance(end, edge.start(), edge.end()) < near
            && Math.min(end.distance(edge.start()), end.distance(edge.end())) > near) {
          int at = 2 * edge.index() + 2;
          double[] longer = Arrays.copyOf(loop, loop.length + 2);
          System.arraycopy(loop, at, longer, at + 2, loop.length - at);
          end.store(longer, edge.index() + 1);
          loop = longer;
        }
      }
    }
    return loop;
  }

  /** Each edge moved out by its own allowance, joined up into a ring that may cross itself. */
  private double[] rawOffset(double[] loop) {
    int count = loop.length / 2;
    double[] widths = new double[count];
    Arrays.setAll(widths, i -> isSeam(loop, i) ? edges.seamAllowance() : edges.hemAllowance());
    List<Vec2> ring = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int previous = (i + count - 1) % count;
      Vec2 corner = Vec2.at(loop, i);
      Vec2 in = corner.minus(Vec2.at(loop, previous)).unit();
      Vec2 out = Vec2.at(loop, (i + 1) % count).minus(corner).unit();
      Vec2 arrival = corner.plus(new Vec2(in.y(), -in.x()).times(widths[previous]));
      Vec2 departure = corner.plus(new Vec2(out.y(), -out.x()).times(widths[i]));
      double sin = in.cross(out);
      ring.add(arrival);
      if (sin < -1e-9) {
        ring.add(corner);
      } else if (sin > 1e-9) {
        double onward = (widths[i] - widths[previous] * in.dot(out)) / sin;
        double backward = (widths[previous] - widths[i] * in.dot(out)) / sin;
        double most = Math.max(widths[i], widths[previous]);
        if (onward > -tolerance && backward > -tolerance) {
          ring.add(arrival.plus(in.times(Math.min(onward, most))));
          ring.add(departure.minus(out.times(Math.min(backward, most))));
        }
      }
      ring.add(departure);
    }
    double[] points = new double[2 * ring.size()];
    for (int i = 0; i < ring.size(); i++) {
      ring.get(i).store(points, i);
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
