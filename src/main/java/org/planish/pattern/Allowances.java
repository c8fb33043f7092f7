package org.planish.pattern;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.locationtech.jts.algorithm.ConvexHull;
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
import org.planish.pattern.BorderStretches.Stretch;
import org.planish.spline.Trim;

/**
 * Moves a finished edge out to the cut line. Corners up to a right angle stay sharp and sharper
 * ones are cut off, so nothing spikes. A dart stays whole where it is narrower than its two
 * allowances.
 */
final class Allowances {
  /** How many allowances a corner may stand out; a right angle stands out 1.41. */
  private static final double MITRE_LIMIT = 1.5;

  /** A free stretch between seams gets no hem if it is shorter than this share of the hem. */
  private static final double SHORTEST_HEM = 0.1;

  private final PatternOptions.Edges edges;

  private final double tolerance;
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

  private Allowances(PatternOptions.Edges edges, double tolerance) {
    this.edges = edges;

    this.tolerance = tolerance;
  }

  static CutLine around(
      FlatRegion finished, List<SeamSide> sides, PatternOptions.Edges edges, double tolerance) {
    if (edges.widest() == 0) {
      return new CutLine(finished, 0, 0, 0);
    }
    Allowances allowances = new Allowances(edges, tolerance);
    Map<Integer, List<SeamSide>> byLoop =
        sides.stream()
            .collect(Collectors.groupingBy(side -> finished.nearestEdge(side.at(0.5)).loop()));
    allowances.addOutline(finished.outline(), byLoop.getOrDefault(0, List.of()));
    for (int hole = 1; hole < finished.loops().size(); hole++) {
      allowances.addHole(finished.loops().get(hole), byLoop.getOrDefault(hole, List.of()));
    }
    return new CutLine(
        new FlatRegion(allowances.loops),
        allowances.bareHoles,
        allowances.lostHoles,
        allowances.narrowHems);
  }

  private void addOutline(double[] outline, List<SeamSide> sides) {
    List<double[]> main = Polygons.loops(Polygons.largest(moved(outline, sides, 1)));
    loops.add(main.get(0));
    main.stream()
        .filter(bay -> -Trim.signedArea(bay) > edges.widest() * edges.widest())
        .forEach(loops::add);
  }

  private void addHole(double[] hole, List<SeamSide> sides) {
    List<Polygon> openings = Polygons.parts(moved(hole, sides, -1));
    if (openings.isEmpty() && sides.isEmpty()) {
      openings = Polygons.parts(offset(polygon(hole), -edges.kerf() / 2));
      lostHoles += openings.isEmpty() ? 1 : 0;
      bareHoles += openings.isEmpty() ? 0 : 1;
    }
    openings.stream()
        .filter(opening -> opening.getArea() > tolerance * opening.getLength())
        .forEach(opening -> loops.add(Polygons.loop(opening.getExteriorRing(), false)));
  }

  /**
   * What a loop encloses once it is moved to the cut line: outwards for a sense of 1, or inwards.
   */
  private Geometry moved(double[] loop, List<SeamSide> sides, int sense) {
    double seam = edges.seamAllowance();
    double hem = edges.hemAllowance();
    if (sides.isEmpty() || seam == hem) {
      return offset(polygon(loop), sense * (hem + edges.kerf() / 2));
    }
    List<Stretch> stretches =
        new BorderStretches(loop, tolerance).split(sides, Math.max(seam, SHORTEST_HEM * hem));
    if (stretches.size() == 1) {
      return offset(
          polygon(loop), sense * ((stretches.get(0).joined() ? seam : hem) + edges.kerf() / 2));
    }
    List<Vec2> corners = new ArrayList<>();
    List<Double> widths = new ArrayList<>();
    for (Stretch stretch : stretches) {
      // Deeper than the centre of its curve, a hem would cross over itself and fan out again.
      double width =
          stretch.joined() ? seam : Math.min(hem, Math.max(seam, stretch.hollowRadius()));
      narrowHems += !stretch.joined() && width < hem ? 1 : 0;
      corners.addAll(stretch.points().subList(0, stretch.points().size() - 1));
      widths.addAll(Collections.nCopies(stretch.points().size() - 1, width));
    }
    Geometry inside = GeometryFixer.fix(polygon(Line.pairs(corners)));
    Geometry strips = OverlayNGRobust.union(strips(corners, widths), Polygons.FACTORY);
    int operation = sense > 0 ? OverlayNG.UNION : OverlayNG.DIFFERENCE;
    return offset(OverlayNGRobust.overlay(inside, strips, operation), sense * edges.kerf() / 2);
  }

  /** A rectangle beside each edge, and what fills the angle between one and the next. */
  private List<Geometry> strips(List<Vec2> corners, List<Double> widths) {
    int count = corners.size();
    List<Geometry> strips = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      Vec2 corner = corners.get(i);
      Vec2 next = corners.get((i + 1) % count);
      double before = widths.get((i + count - 1) % count);
      double after = widths.get(i);
      Vec2 in = corner.minus(corners.get((i + count - 1) % count)).unit();
      Vec2 out = next.minus(corner).unit();
      Vec2 aside = new Vec2(out.y(), -out.x()).times(after);
      Vec2 arrival = corner.plus(new Vec2(in.y(), -in.x()).times(before));
      Vec2 departure = corner.plus(aside);
      List<Vec2> wedge = new ArrayList<>(List.of(corner, arrival, departure));
      double sin = in.cross(out);
      double onward = (after - before * in.dot(out)) / sin;
      double backward = (before - after * in.dot(out)) / sin;
      if (sin > 1e-9 && onward > -tolerance && backward > -tolerance) {
        wedge.add(arrival.plus(in.times(Math.min(onward, Math.max(before, after)))));
        wedge.add(departure.minus(out.times(Math.min(backward, Math.max(before, after)))));
      }
      for (List<Vec2> strip : List.of(wedge, List.of(corner, departure, next.plus(aside), next))) {
        strips.addAll(
            Polygons.parts(
                new ConvexHull(Polygons.coordinates(Line.pairs(strip), false), Polygons.FACTORY)
                    .getConvexHull()));
      }
    }
    return strips;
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
