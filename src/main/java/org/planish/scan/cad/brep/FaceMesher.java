package org.planish.scan.cad.brep;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.locationtech.jts.geom.Envelope;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.scan.cad.shape.CadSurface;
import org.planish.support.DoubleList;

/**
 * Turns a face into triangles, and adds no vertex to its edges. The inner vertices lie on a grid of
 * parameters that is fine only in a direction in which the surface bends. The triangulation is
 * Delaunay on a chart in which the grid's cells are squares, so triangles run along a bend.
 */
final class FaceMesher {
  private static final int MOST_LINES = 400;
  private static final int PROBED_LINES = 7;

  /** Inner vertices keep this far from the border, in cells. */
  private static final double CLEARANCE = 0.55;

  private final Face face;
  private final CadSurface surface;
  private final GridLines across;
  private final GridLines along;
  private final Map<Vec2, CadVertex> vertexAt = new HashMap<>();

  /** The parameters of a grid's lines in one direction, and their distance on the chart. */
  private record GridLines(double[] cuts, double pitch) {
    GridLines(Fineness.Division division) {
      this(division.cuts(), Math.max(1e-3, Math.min(1, division.need())));
    }

    double onChart(double t) {
      int found = Arrays.binarySearch(cuts, t);
      int cell = Math.max(0, Math.min(cuts.length - 2, found < 0 ? -found - 2 : found));
      return pitch * (cell + (t - cuts[cell]) / (cuts[cell + 1] - cuts[cell]));
    }

    double parameter(double x) {
      int cell = Math.max(0, Math.min(cuts.length - 2, (int) (x / pitch)));
      return cuts[cell] + (x / pitch - cell) * (cuts[cell + 1] - cuts[cell]);
    }
  }

  private FaceMesher(Face face, Envelope bounds, Fineness fineness) {
    this.face = face;
    surface = face.surface();
    List<DoubleFunction<Vec3>> rows = new ArrayList<>();
    List<DoubleFunction<Vec3>> columns = new ArrayList<>();
    for (int i = 0; i < PROBED_LINES; i++) {
      double u = bounds.getMinX() + bounds.getWidth() * i / (PROBED_LINES - 1);
      double v = bounds.getMinY() + bounds.getHeight() * i / (PROBED_LINES - 1);
      rows.add(t -> surface.position(t, v));
      columns.add(t -> surface.position(u, t));
    }
    double[] us = surface.u().between(bounds.getMinX(), bounds.getMaxX());
    double[] vs = surface.v().between(bounds.getMinY(), bounds.getMaxY());
    across = new GridLines(fineness.divide(rows, us, MOST_LINES));
    along = new GridLines(fineness.divide(columns, vs, MOST_LINES));
  }

  /** Three vertices for each triangle, counter-clockwise from the face side. */
  static List<CadVertex> mesh(
      Face given, Function<CadEdge, List<CadVertex>> divided, Fineness fineness) {
    Face face = clearOfPoles(given, divided);
    List<List<Station>> loops = FaceOutline.of(face, divided, fineness);
    if (loops.isEmpty()) {
      return List.of();
    }
    Envelope bounds = new Envelope();
    loops.forEach(loop -> loop.forEach(at -> bounds.expandToInclude(at.uv().x(), at.uv().y())));
    try {
      return new FaceMesher(face, bounds, fineness).triangles(loops);
    } catch (IllegalArgumentException | IllegalStateException e) {
      throw face.place().damaged("the trim curves enclose no clear area");
    }
  }

  /**
   * A border may pass over a sphere's pole. But a seam, or a file's own parameters, fix the axis.
   */
  private static Face clearOfPoles(Face face, Function<CadEdge, List<CadVertex>> divided) {
    List<CadEdge> edges = face.uses().map(EdgeUse::edge).toList();
    if (new HashSet<>(edges).size() < edges.size()
        || face.uses().anyMatch(use -> use.onSurface() != null)) {
      return face;
    }
    List<Vec3> points =
        edges.stream()
            .flatMap(edge -> divided.apply(edge).stream())
            .map(CadVertex::position)
            .toList();
    return new Face(
        face.name(), face.surface().clearOf(points), face.loops(), face.reversed(), face.place());
  }

  private List<CadVertex> triangles(List<List<Station>> loops) {
    List<double[]> polygons = loops.stream().map(this::onChart).toList();
    Triangulation flat = Triangulator.through(polygons, innerPoints(polygons));
    List<CadVertex> corners = new ArrayList<>();
    for (int triangle = 0; triangle < flat.triangleCount(); triangle++) {
      CadVertex a = vertex(flat.corner(triangle, 0));
      CadVertex b = vertex(flat.corner(triangle, face.reversed() ? 2 : 1));
      CadVertex c = vertex(flat.corner(triangle, face.reversed() ? 1 : 2));
      if (a != b && b != c && c != a) {
        Collections.addAll(corners, a, b, c);
      }
    }
    return corners;
  }

  private CadVertex vertex(Vec2 point) {
    return vertexAt.computeIfAbsent(
        point,
        at -> new CadVertex(surface.position(across.parameter(at.x()), along.parameter(at.y()))));
  }

  /** A side along a pole gets a point for each cell, all of which are the pole's vertex. */
  private double[] onChart(List<Station> loop) {
    DoubleList polygon = new DoubleList();
    for (int i = 0; i < loop.size(); i++) {
      Station station = loop.get(i);
      Station next = loop.get((i + 1) % loop.size());
      Vec2 from = onChart(station.uv());
      Vec2 to = onChart(next.uv());
      long steps = station.vertex() == next.vertex() ? Math.round(from.distance(to)) : 1;
      for (int step = 0; step < Math.max(1, steps); step++) {
        Vec2 point = step == 0 ? from : from.towards(to, (double) step / steps);
        vertexAt.put(point, station.vertex());
        polygon.add(point.x());
        polygon.add(point.y());
      }
    }
    return polygon.toArray();
  }

  private Vec2 onChart(Vec2 uv) {
    Vec2 point = new Vec2(across.onChart(uv.x()), along.onChart(uv.y()));
    if (!(point.length() < 1e6)) {
      throw new IllegalArgumentException("the face has no width");
    }
    return point;
  }

  /**
   * The grid's crossings that lie well inside the polygons, by the count of sides to their left.
   */
  private double[] innerPoints(List<double[]> polygons) {
    int columns = across.cuts().length;
    int rows = along.cuts().length;
    BitSet near = new BitSet();
    BitSet crossed = new BitSet();
    for (double[] polygon : polygons) {
      for (int i = 0; i < polygon.length / 2; i++) {
        Vec2 from = Vec2.at(polygon, i);
        Vec2 to = Vec2.at(polygon, (i + 1) % (polygon.length / 2));
        int steps = 1 + (int) (4 * from.distance(to));
        for (int step = 0; step < steps; step++) {
          Vec2 at = from.towards(to, (double) step / steps);
          for (int corner = 0; corner < 4; corner++) {
            int column = (int) at.x() + corner % 2;
            int row = (int) at.y() + corner / 2;
            if (column < columns && at.distance(new Vec2(column, row)) < CLEARANCE) {
              near.set(row * columns + column);
            }
          }
        }
        double high = Math.max(from.y(), to.y());
        for (int row = (int) Math.ceil(Math.min(from.y(), to.y())); row < high; row++) {
          double x = from.towards(to, (row - from.y()) / (to.y() - from.y())).x();
          crossed.flip(row * columns + Math.min(columns - 1, (int) x + 1));
        }
      }
    }
    DoubleList inner = new DoubleList();
    for (int row = 1; row < rows - 1; row++) {
      boolean inside = false;
      for (int column = 1; column < columns - 1; column++) {
        inside ^= crossed.get(row * columns + column);
        if (inside && !near.get(row * columns + column)) {
          inner.add(column);
          inner.add(row);
        }
      }
    }
    return inner.toArray();
  }
}
