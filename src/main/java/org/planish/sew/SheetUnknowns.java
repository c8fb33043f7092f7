package org.planish.sew;

import java.util.Arrays;
import java.util.BitSet;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.seam.mesh.SeamedMesh;
import org.planish.support.IntList;

/**
 * The formed and the flat vertices of all pieces, as unknowns. Each is a move in mm from where the
 * vertex started. Pieces share their formed vertices along a seam, so seams close exactly; faces
 * share their flat ones along a fold, so folds do.
 *
 * <p>A formed vertex moves only across the surface. That keeps the mesh even, the border where it
 * was scanned and a seam where it was drawn. On a crease it may also move sideways, to where the
 * two faces meet.
 */
final class SheetUnknowns {
  /** Directions that vary slowly do not cross when a small detail is pressed flat. */
  private static final int SMOOTHINGS = 6;

  /**
   * On a thin rim, such a direction crosses a triangle at a lesser cosine. That vertex moves
   * freely.
   */
  private static final double ASLANT = 0.7;

  private final SeamedMesh sheet;
  private final Mesh mesh;
  private final int[] flatCorners;
  private final double[] flatStart;
  private final int[] firsts;
  private final int[] freedoms;
  private final double[] directions;
  private final int[] flatFirsts;
  private final BitSet loose = new BitSet();
  private int count;

  /** Takes the vertices that move every way, wherever they lie. */
  SheetUnknowns(SeamedMesh sheet, BitSet free) {
    this.sheet = sheet;
    mesh = sheet.mesh();
    SeamedMesh.Grouping flat = sheet.flatVertices();
    flatCorners = flat.of();
    flatStart = new double[2 * flat.count()];
    freedoms = new int[mesh.vertexCount()];
    directions = new double[9 * mesh.vertexCount()];
    chooseDirections();
    loose.or(free);
    loose.stream().forEach(vertex -> freedoms[vertex] = 3);
    firsts = new int[mesh.vertexCount()];
    flatFirsts = new int[flat.count()];
    Arrays.fill(firsts, -1);
    Arrays.fill(flatFirsts, -1);
    for (int corner = 0; corner < flatCorners.length; corner++) {
      int vertex = mesh.triangles()[corner];
      firsts[vertex] = firsts[vertex] < 0 ? take(freedoms[vertex]) : firsts[vertex];
      int twin = flatCorners[corner];
      flatFirsts[twin] = flatFirsts[twin] < 0 ? take(2) : flatFirsts[twin];
    }
  }

  private int take(int unknowns) {
    count += unknowns;
    return count - unknowns;
  }

  private void chooseDirections() {
    double[] normals = smoothedNormals();
    Vec3[][] creases = new Vec3[mesh.vertexCount()][];
    MeshTopology topology = sheet.topology();
    for (int halfEdge = 0; halfEdge < topology.halfEdgeCount(); halfEdge++) {
      if (isCrease(halfEdge)) {
        Vec3 along =
            mesh.vertex(topology.to(halfEdge)).minus(mesh.vertex(topology.from(halfEdge))).unit();
        for (int end : new int[] {topology.from(halfEdge), topology.to(halfEdge)}) {
          Vec3 sum = creases[end] == null ? Vec3.ZERO : creases[end][0];
          creases[end] = new Vec3[] {sum.plus(along.times(sum.dot(along) < 0 ? -1 : 1))};
        }
      }
    }
    for (int vertex = 0; vertex < freedoms.length; vertex++) {
      Vec3 normal = Vec3.at(normals, vertex);
      Vec3 along = creases[vertex] == null ? normal.perpendicular() : creases[vertex][0].unit();
      Vec3 first = creases[vertex] == null ? normal : along.perpendicular();
      freedoms[vertex] = creases[vertex] == null ? 1 : 2;
      first.store(directions, 3 * vertex);
      along.cross(first).store(directions, 3 * vertex + 1);
      along.store(directions, 3 * vertex + 2);
    }
    for (int corner = 0; corner < topology.halfEdgeCount(); corner++) {
      int vertex = topology.from(corner);
      if (freedoms[vertex] == 1
          && direction(vertex).dot(mesh.areaVector(corner / 3).unit()) < ASLANT) {
        loose.set(vertex);
      }
    }
    for (int node = 0; node < sheet.graph().nodes().size(); node++) {
      int vertex = sheet.vertexOfNode(node);
      if (vertex >= 0 && (freedoms[vertex] == 2 || sheet.graph().nodes().get(node).coneTip())) {
        freedoms[vertex] = 3;
      }
    }
  }

  private boolean isCrease(int halfEdge) {
    int edge = sheet.graphEdge(halfEdge);
    return edge >= 0 && sheet.graph().edges().get(edge).course().crease();
  }

  private double[] smoothedNormals() {
    MeshTopology topology = sheet.topology();
    BitSet onLine = new BitSet();
    IntStream.range(0, topology.halfEdgeCount())
        .filter(h -> topology.isBorder(h) || isCrease(h))
        .forEach(halfEdge -> onLine.set(topology.from(halfEdge)));
    double[] normals = mesh.vertexNormals();
    for (int pass = 0; pass < SMOOTHINGS; pass++) {
      double[] sums = normals.clone();
      for (int halfEdge = 0; halfEdge < topology.halfEdgeCount(); halfEdge++) {
        int from = topology.from(halfEdge);
        int to = topology.to(halfEdge);
        if (!onLine.get(from)) {
          Vec3.at(sums, from).plus(Vec3.at(normals, onLine.get(to) ? from : to)).store(sums, from);
        }
      }
      for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
        Vec3.at(sums, vertex).unit().store(normals, vertex);
      }
    }
    return normals;
  }

  SeamedMesh sheet() {
    return sheet;
  }

  int count() {
    return count;
  }

  /** The flat vertex at each corner. */
  int[] flatCorners() {
    return flatCorners;
  }

  /** Whether a vertex moves every way, though no crease or tip holds it. */
  boolean isLoose(int vertex) {
    return loose.get(vertex);
  }

  /** Whether a vertex may move within the surface too. */
  boolean slides(int vertex) {
    return freedoms[vertex] > 1;
  }

  /** The unknowns of some formed vertices, and then those of some flat ones. */
  int[] of(int[] vertices, int... flatVertices) {
    IntList unknowns = new IntList(12);
    for (int vertex : vertices) {
      for (int k = 0; k < freedoms[vertex]; k++) {
        unknowns.add(firsts[vertex] + k);
      }
    }
    for (int vertex : flatVertices) {
      unknowns.add(flatFirsts[vertex]);
      unknowns.add(flatFirsts[vertex] + 1);
    }
    return unknowns.toArray();
  }

  Vec3 formed(int vertex, double[] x) {
    double[] points = mesh.points();
    double px = points[3 * vertex];
    double py = points[3 * vertex + 1];
    double pz = points[3 * vertex + 2];
    for (int k = 0, at = 9 * vertex; k < freedoms[vertex]; k++, at += 3) {
      double move = x[firsts[vertex] + k];
      px += move * directions[at];
      py += move * directions[at + 1];
      pz += move * directions[at + 2];
    }
    return new Vec3(px, py, pz);
  }

  /** The direction in which a vertex that does not slide moves. */
  Vec3 direction(int vertex) {
    return Vec3.at(directions, 3 * vertex);
  }

  /** One coordinate of a flat vertex. */
  double flatCoordinate(int vertex, int axis, double[] x) {
    return flatStart[2 * vertex + axis] + x[flatFirsts[vertex] + axis];
  }

  Vec2 flat(int vertex, double[] x) {
    return new Vec2(flatCoordinate(vertex, 0, x), flatCoordinate(vertex, 1, x));
  }

  /** Writes the derivatives of (x, y, z) dot a formed vertex, and returns the next place. */
  int derive(double[] row, int place, int vertex, double x, double y, double z) {
    for (int k = 0; k < freedoms[vertex]; k++) {
      int at = 9 * vertex + 3 * k;
      row[place + k] = x * directions[at] + y * directions[at + 1] + z * directions[at + 2];
    }
    return place + freedoms[vertex];
  }

  /** Sets a formed vertex as near to a point as its directions allow. */
  void moveTo(int vertex, Vec3 point, double[] x) {
    Vec3 move = point.minus(mesh.vertex(vertex));
    derive(x, firsts[vertex], vertex, move.x(), move.y(), move.z());
  }

  /** Sets where the flat vertices start. */
  void startFlatAt(double[] points) {
    System.arraycopy(points, 0, flatStart, 0, flatStart.length);
  }

  double[] formed(double[] x) {
    double[] points = new double[mesh.points().length];
    IntStream.range(0, freedoms.length).forEach(vertex -> formed(vertex, x).store(points, vertex));
    return points;
  }

  double[] flat(double[] x) {
    double[] points = new double[flatStart.length];
    Arrays.setAll(points, i -> flatCoordinate(i / 2, i % 2, x));
    return points;
  }

  /** The formed points again for each of some vertices, such as the flat ones, given by corner. */
  double[] formed(double[] x, SeamedMesh.Grouping vertices) {
    double[] whole = formed(x);
    double[] points = new double[3 * vertices.count()];
    for (int corner = 0; corner < flatCorners.length; corner++) {
      System.arraycopy(whole, 3 * mesh.triangles()[corner], points, 3 * vertices.of()[corner], 3);
    }
    return points;
  }
}
