package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.locationtech.jts.geom.Polygon;
import org.locationtech.jts.geom.prep.PreparedGeometry;
import org.locationtech.jts.geom.prep.PreparedGeometryFactory;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Network.Cell;
import org.planish.panel.layout.Network.Edge;
import org.planish.support.DoubleList;

/** Glues cells into a network wherever they share two corners. */
final class NetworkBuilder {
  private final List<Cell> cells = new ArrayList<>();
  private final List<Edge> edges = new ArrayList<>();
  private final Map<Integer, Integer> pointOfCorner = new HashMap<>();
  private final Map<List<Integer>, Integer> edgeOfCorners = new HashMap<>();
  private final DoubleList positions = new DoubleList();
  private final DoubleList normals = new DoubleList();
  private final DoubleList places = new DoubleList();
  private final @Nullable PreparedGeometry material;
  private final Reference reference;
  private boolean loose;

  NetworkBuilder(Reference reference) {
    this.reference = reference;
    SurfaceChart chart = reference.chart();
    material = chart == null ? null : PreparedGeometryFactory.prepare(chart.material());
  }

  /**
   * Adds the patch through a cell's posts, if any of the reference is in it.
   *
   * @param corners the layout's numbers for its corners, counter-clockwise from (0, 0)
   * @param posts the reference at the cell's parameters
   */
  void add(Address address, int[] corners, Function<Vec2, Post> posts) {
    Post[] nodes = new Post[16];
    Arrays.setAll(nodes, k -> posts.apply(new Vec2(Bezier.NODES[k >> 2], Bezier.NODES[k & 3])));
    if (material != null && !material.intersects(outline(nodes))) {
      return;
    }
    int[] points = new int[16];
    for (int side = 0; side < 4; side++) {
      int k = Bezier.onSide(side, 0);
      points[k] = pointOfCorner.computeIfAbsent(corners[side], corner -> addPoint(nodes, k));
    }
    for (int side = 0; side < 4; side++) {
      glue(side, corners[side], corners[(side + 1) % 4], points, nodes);
    }
    for (int k = 0; k < 16; k++) {
      points[k] = Bezier.isInner(k) ? addPoint(nodes, k) : points[k];
    }
    cells.add(new Cell(address, points, point -> true));
  }

  /**
   * An edge of a cell, by the layout's numbers for its ends, and posts along it from end to end.
   */
  record Side(int from, int to, List<Post> way) {
    Post at(double share, Reference reference) {
      double[] lengths = new double[way.size()];
      for (int i = 1; i < lengths.length; i++) {
        lengths[i] = lengths[i - 1] + way.get(i).point().distance(way.get(i - 1).point());
      }
      double wanted = share * lengths[lengths.length - 1];
      int next = 1;
      while (lengths[next] < wanted) {
        next++;
      }
      return reference.between(
          way.get(next - 1),
          way.get(next),
          (wanted - lengths[next - 1]) / (lengths[next] - lengths[next - 1] + Double.MIN_NORMAL));
    }
  }

  /** Adds a cell with any number of edges. */
  void addLoose(Address address, List<Side> sides, CellPolygon polygon) {
    loose = true;
    List<Post> span = polygon.span(reference);
    Post[] nodes = new Post[16];
    Arrays.setAll(
        nodes,
        k ->
            reference.between(
                reference.between(span.get(0), span.get(1), Bezier.NODES[k >> 2]),
                reference.between(span.get(3), span.get(2), Bezier.NODES[k >> 2]),
                Bezier.NODES[k & 3]));
    int[] points = new int[16];
    Arrays.setAll(points, k -> addPoint(nodes, k));
    Vec3 along = span.get(1).point().minus(span.get(0).point()).unit();
    Vec3 up = span.get(3).point().minus(span.get(0).point()).unit();
    for (Side edge : sides) {
      Vec3 step = edge.way.get(edge.way.size() - 1).point().minus(edge.way.get(0).point());
      int side = Math.abs(step.dot(along)) > Math.abs(step.dot(up)) ? 0 : 1;
      if (!joinsMate(edge.from, edge.to, side)) {
        Post[] line = new Post[16];
        Arrays.setAll(line, k -> k < 4 ? edge.at(Bezier.NODES[k], reference) : line[k & 3]);
        int[] curve = {
          pointOfCorner.computeIfAbsent(edge.from, corner -> addPoint(line, 0)),
          addPoint(line, 1),
          addPoint(line, 2),
          pointOfCorner.computeIfAbsent(edge.to, corner -> addPoint(line, 3))
        };
        addEdge(edge.from, edge.to, curve, side);
      }
    }
    cells.add(new Cell(address, points, polygon.holds()));
  }

  private void addEdge(int from, int to, int[] curve, int side) {
    edgeOfCorners.put(List.of(from, to), edges.size());
    edges.add(new Edge(curve, cells.size(), side, Network.NONE, 0, false));
  }

  /** Puts the new cell on the right of the edge that runs the other way, if there is one. */
  private boolean joinsMate(int from, int to, int side) {
    Integer mate = edgeOfCorners.get(List.of(to, from));
    if (mate != null) {
      Edge edge = edges.get(mate);
      edges.set(
          mate, new Edge(edge.points(), edge.left(), edge.leftSide(), cells.size(), side, false));
    }
    return mate != null;
  }

  private static Polygon outline(Post[] nodes) {
    double[] loop = new double[24];
    for (int i = 0; i < 12; i++) {
      nodes[Bezier.onSide(i / 3, i % 3)].uv().store(loop, i);
    }
    return Polygons.of(List.of(loop));
  }

  private void glue(int side, int from, int to, int[] points, Post[] nodes) {
    Integer mate = edgeOfCorners.get(List.of(to, from));
    for (int k = 1; k < 3; k++) {
      int at = Bezier.onSide(side, k);
      points[at] = mate == null ? addPoint(nodes, at) : edges.get(mate).points()[3 - k];
    }
    if (!joinsMate(from, to, side)) {
      int[] curve = new int[4];
      Arrays.setAll(curve, k -> points[Bezier.onSide(side, k)]);
      addEdge(from, to, curve, side);
    }
  }

  private int addPoint(Post[] nodes, int k) {
    double[] factors = Bezier.product(Bezier.FROM_NODES[k >> 2], Bezier.FROM_NODES[k & 3]);
    Vec3 position = Vec3.ZERO;
    Vec2 place = new Vec2(0, 0);
    for (int node = 0; node < 16; node++) {
      position = position.plus(nodes[node].point().times(factors[node]));
      place = place.plus(nodes[node].uv().times(factors[node]));
    }
    positions.add(position.x(), position.y(), position.z());
    normals.add(nodes[k].normal().x(), nodes[k].normal().y(), nodes[k].normal().z());
    places.add(place.x());
    places.add(place.y());
    return places.size() / 2 - 1;
  }

  /** The network, whose borders yield where their ends and middle all pass the test. */
  Network build(Predicate<Vec2> isAtOutline) {
    Network network =
        new Network(cells, edges, positions.toArray(), normals.toArray(), places.toArray(), loose);
    List<Edge> marked = new ArrayList<>();
    for (Edge edge : edges) {
      boolean yields = edge.isBorder();
      for (int half = 0; half <= 2 && yields; half++) {
        yields = isAtOutline.test(network.place(edge.points(), Bezier.values(half / 2.0)));
      }
      marked.add(
          new Edge(
              edge.points(), edge.left(), edge.leftSide(), edge.right(), edge.rightSide(), yields));
    }
    return new Network(
        List.copyOf(cells),
        List.copyOf(marked),
        network.start(),
        network.normals(),
        network.places(),
        loose);
  }
}
