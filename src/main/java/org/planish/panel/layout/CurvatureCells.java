package org.planish.panel.layout;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.LineString;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.index.quadtree.Quadtree;
import org.locationtech.jts.operation.polygonize.Polygonizer;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.PanelSize;
import org.planish.support.Cancellation;

/**
 * Cells between the two families of smoothed lines of curvature. Each line starts one panel beside
 * an earlier one, and ends on a cross line where it comes too near its own kind (after Jobard and
 * Lefer, 1997), which is how the lines go round umbilics.
 */
public final class CurvatureCells {
  /** Shares of the spacing: a line's step, and how near another it may run and may start. */
  private static final double STEP = 0.125;

  private static final double NEAREST = 0.4;
  private static final double CLEAR = 0.55;

  /**
   * Where two lines have spread beyond a blank, another starts at this share of the spacing from
   * one.
   */
  private static final double BETWEEN = 0.6;

  /** Lines start this share of a blank apart, which leaves them room to spread. */
  private static final double SPACING = 0.9;

  /** No line turns by more in one step: it has met an umbilic. */
  private static final double SHARPEST = 0.3;

  /** A line may not come near its own points of more than so many steps before. */
  private static final int OWN = 8;

  private final SurfaceChart chart;
  private final Envelope box;
  private final CurvatureField field;
  private final int family;
  private final double spacing;
  private final List<List<Vec2>> lines = new ArrayList<>();
  private final Quadtree marks = new Quadtree();

  private record Mark(Vec2 uv, Vec3 point, int line, int step) {}

  private CurvatureCells(
      SurfaceChart chart, Envelope box, CurvatureField field, int family, double spacing) {
    this.chart = chart;
    this.box = box;
    this.field = field;
    this.family = family;
    this.spacing = spacing;
  }

  /** The cells, for a size in the reference's unit. Those that are too large are to be halved. */
  public static CellMesh of(Reference reference, PanelSize size) {
    SurfaceChart chart = reference.chart();
    if (chart == null) {
      return RingCells.of(reference, size);
    }
    Envelope box = new Envelope(chart.material().getEnvelopeInternal());
    PanelSize used =
        new PanelSize(
            Math.min(size.length(), box.maxExtent()), Math.min(size.width(), box.maxExtent()));
    box.expandBy(used.width());
    CurvatureField field = new CurvatureField(chart, box, 1.5 * used.width());
    Envelope frame = new Envelope(box);
    frame.expandBy(-used.width() / 2);
    List<LineString> lines = new ArrayList<>();
    lines.add(((Polygon) Polygons.FACTORY.toGeometry(frame)).getExteriorRing());
    for (int family = 0; family < 2; family++) {
      double spacing = SPACING * (family == 0 ? used.length() : used.width());
      lines.addAll(new CurvatureCells(chart, box, field, family, spacing).trace());
    }
    return cells(reference, chart, lines);
  }

  private List<LineString> trace() {
    Deque<Vec2> seeds = new ArrayDeque<>();
    Deque<Vec2> later = new ArrayDeque<>();
    Deque<Vec2> between = new ArrayDeque<>();
    seeds.add(Polygons.point(chart.material().getInteriorPoint().getCoordinate()));
    while (!seeds.isEmpty()) {
      Cancellation.check();
      Vec2 seed = seeds.poll();
      if (box.contains(seed.x(), seed.y()) && !isCrowded(seed, CLEAR, 0)) {
        List<Vec2> line = half(seed, -1);
        Collections.reverse(line);
        List<Vec2> ahead = half(seed, 1);
        line.addAll(ahead.subList(1, ahead.size()));
        lines.add(line);
        // Seeds on the material go first, since only there does the spacing matter.
        for (boolean inside : new boolean[] {true, false}) {
          line.stream()
              .filter(uv -> chart.contains(uv) == inside)
              .forEach(
                  uv -> {
                    Vec2 aside = field.direction(uv, 1 - family).times(spacing);
                    (inside ? seeds : later).addAll(List.of(uv.plus(aside), uv.minus(aside)));
                    between.addAll(
                        inside
                            ? List.of(uv.plus(aside.times(BETWEEN)), uv.minus(aside.times(BETWEEN)))
                            : List.of());
                  });
        }
      }
      if (seeds.isEmpty()) {
        Stream.of(later, between)
            .filter(rest -> !rest.isEmpty())
            .findFirst()
            .ifPresent(rest -> seeds.add(rest.remove()));
      }
    }
    return lines.stream()
        .filter(line -> line.size() > 1)
        .map(
            line ->
                Polygons.FACTORY.createLineString(
                    line.stream().map(Polygons::coordinate).toArray(Coordinate[]::new)))
        .toList();
  }

  private List<Vec2> half(Vec2 seed, int sense) {
    List<Vec2> line = new ArrayList<>();
    Vec2 at = seed;
    Vec2 heading = field.direction(seed, family).times(sense);
    while (true) {
      Mark mark = new Mark(at, chart.at(at).position(), lines.size(), sense * line.size());
      line.add(at);
      marks.insert(new Envelope(Polygons.coordinate(at)), mark);
      Vec2 next = field.direction(at.plus(heading.times(STEP * spacing / 2)), family);
      next = next.dot(heading) < 0 ? next.times(-1) : next;
      boolean turnsSharply = !(next.unit().dot(heading.unit()) > Math.cos(SHARPEST));
      if (turnsSharply || !box.contains(at.x(), at.y()) || isCrowded(at, NEAREST, mark.step())) {
        return line;
      }
      heading = next;
      at = at.plus(heading.times(STEP * spacing));
    }
  }

  private boolean isCrowded(Vec2 uv, double share, int step) {
    Envelope around = new Envelope(Polygons.coordinate(uv));
    around.expandBy(2 * share * spacing);
    Vec3 point = chart.at(uv).position();
    for (Object found : marks.query(around)) {
      Mark mark = (Mark) found;
      if ((mark.line() != lines.size() || Math.abs(mark.step() - step) > OWN)
          && around.contains(mark.uv().x(), mark.uv().y())
          && mark.point().distance(point) < share * spacing) {
        return true;
      }
    }
    return false;
  }

  /** The faces between lines, with a node wherever two cross and at the corners of the frame. */
  private static CellMesh cells(Reference reference, SurfaceChart chart, List<LineString> lines) {
    Polygonizer polygonizer = new Polygonizer();
    polygonizer.add(Polygons.FACTORY.buildGeometry(lines).union());
    List<Polygon> faces = new ArrayList<>();
    Map<Coordinate, Integer> uses = new HashMap<>();
    Geometry frame = lines.get(0);
    for (Object found : polygonizer.getPolygons()) {
      Polygon face = (Polygon) found;
      faces.add(face);
      Arrays.stream(face.getExteriorRing().getCoordinates())
          .skip(1)
          .forEach(c -> uses.merge(c, 1, Integer::sum));
    }
    faces.sort(
        Comparator.<Polygon>comparingDouble(face -> Math.floor(face.getCentroid().getY()))
            .thenComparingDouble(face -> face.getCentroid().getX()));
    CellMesh cells = new CellMesh(reference);
    Map<Coordinate, Integer> nodes = new HashMap<>();
    for (Polygon face : faces) {
      List<Integer> loop = new ArrayList<>();
      for (Coordinate c :
          Polygons.coordinates(Polygons.loop(face.getExteriorRing(), true), false)) {
        if (uses.getOrDefault(c, 0) != 2
            || frame.distance(Polygons.FACTORY.createPoint(c)) < 1e-9) {
          loop.add(
              nodes.computeIfAbsent(c, place -> cells.addNode(chart.post(Polygons.point(place)))));
        }
      }
      if (loop.size() > 2) {
        cells.addFace(new Address(0, cells.cellCount() + 1), loop);
      }
    }
    return cells.numbered();
  }
}
