package org.planish.geometry;

import static org.planish.geometry.DelaunayMesh.BORDER;
import static org.planish.geometry.DelaunayMesh.FIXED;
import static org.planish.geometry.DelaunayMesh.NONE;
import static org.planish.geometry.DelaunayMesh.next;
import static org.planish.geometry.DelaunayMesh.previous;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.noding.NodedSegmentString;
import org.locationtech.jts.noding.SegmentString;
import org.locationtech.jts.noding.snap.SnappingNoder;

/** The constrained Delaunay triangulation of loops and lines, on their own points. */
final class PolygonMesher {
  private static final int NODINGS = 4;

  private final DelaunayMesh mesh = new DelaunayMesh();

  private PolygonMesher(Envelope bounds) {
    double reach = bounds.getDiameter();
    Coordinate centre = bounds.centre();
    mesh.addTriangle(
        mesh.addVertex(centre.x - 4 * reach, centre.y - 2 * reach),
        mesh.addVertex(centre.x + 4 * reach, centre.y - 2 * reach),
        mesh.addVertex(centre.x, centre.y + 4 * reach));
  }

  /** Points within {@code snap} of another point or of an edge are merged with it. */
  static DelaunayMesh mesh(List<double[]> loops, List<double[]> lines, double snap) {
    return mesh(loops, lines, new double[0], snap);
  }

  /** The same with inner points, which must lie in the material, clear of loops and lines. */
  static DelaunayMesh mesh(
      List<double[]> loops, List<double[]> lines, double[] inner, double snap) {
    List<SegmentString> chains = new ArrayList<>();
    loops.forEach(loop -> chains.add(chain(loop, true)));
    lines.stream().filter(line -> line.length >= 4).forEach(line -> chains.add(chain(line, false)));
    Envelope bounds = new Envelope();
    for (SegmentString chain : chains) {
      Arrays.stream(chain.getCoordinates()).forEach(bounds::expandToInclude);
    }
    List<SegmentString> parts = noded(chains, snap, NODINGS);
    PolygonMesher mesher = new PolygonMesher(bounds);
    List<int[]> vertices = parts.stream().map(p -> mesher.insert(p.getCoordinates())).toList();
    if (inner.length > 0) {
      mesher.insert(Polygons.coordinates(inner, false));
    }
    for (int part = 0; part < parts.size(); part++) {
      int[] chain = vertices.get(part);
      for (int i = 1; i < chain.length; i++) {
        mesher.constrain(chain[i - 1], chain[i], (Boolean) parts.get(part).getData());
      }
    }
    DelaunayMesh material = mesher.material();
    material.restoreAll();
    return material;
  }

  /** Snapping moves lines, which can make them cross anew where several nearly meet. */
  private static List<SegmentString> noded(List<SegmentString> chains, double snap, int rounds) {
    SnappingNoder noder = new SnappingNoder(snap);
    noder.computeNodes(chains);
    List<SegmentString> parts = new ArrayList<>();
    for (Object part : noder.getNodedSubstrings()) {
      parts.add((SegmentString) part);
    }
    return rounds > 1 && parts.size() > chains.size() ? noded(parts, snap, rounds - 1) : parts;
  }

  private static SegmentString chain(double[] xy, boolean closed) {
    return new NodedSegmentString(Polygons.coordinates(xy, closed), closed);
  }

  /** Inserts from coarse to fine, since points taken in order along a curve cause many flips. */
  private int[] insert(Coordinate[] points) {
    int[] vertices = new int[points.length];
    vertices[0] = insert(points[0].x, points[0].y, mesh.vertexCount - 1);
    for (int step = Integer.highestOneBit(points.length); step > 0; step /= 2) {
      for (int i = step; i < points.length; i += 2 * step) {
        vertices[i] = insert(points[i].x, points[i].y, vertices[i - step]);
      }
    }
    return vertices;
  }

  private int insert(double x, double y, int nearby) {
    int edge = mesh.leaving[nearby];
    int passed = 0;
    while (passed < 3) {
      boolean beyond = mesh.side(mesh.origin[edge], mesh.target(edge), x, y) < 0;
      passed = beyond ? 1 : passed + 1;
      edge = next(beyond ? mesh.twin[edge] : edge);
    }
    int under = NONE;
    for (int i = 0; i < 3; i++, edge = next(edge)) {
      int corner = mesh.origin[edge];
      if (mesh.x(corner) == x && mesh.y(corner) == y) {
        return corner;
      }
      if (mesh.side(corner, mesh.target(edge), x, y) == 0) {
        under = edge;
      }
    }
    return under == NONE ? mesh.splitTriangle(edge, x, y) : mesh.splitEdge(under, x, y);
  }

  /** Makes the way between two vertices a run of fixed edges. */
  private void constrain(int start, int end, boolean border) {
    int from = start;
    while (from != end) {
      int to = clearWay(from, end);
      int edge = edgeBetween(from, to);
      // A border that is run twice, as along a slit without width, has material on both sides.
      mesh.link(edge, mesh.twin[edge], (mesh.marks[edge] | FIXED) ^ (border ? BORDER : 0));
      from = to;
    }
  }

  /** Flips edges out of the way (Sloan, 1993), up to the first vertex on it, and returns that. */
  private int clearWay(int from, int end) {
    int edge = mesh.leaving[from];
    while (mesh.side(from, end, mesh.target(edge)) > 0
        || mesh.side(from, end, mesh.apex(edge)) <= 0) {
      edge = mesh.twin[previous(edge)];
    }
    if (mesh.side(from, end, mesh.target(edge)) == 0) {
      return mesh.target(edge);
    }
    Deque<int[]> crossing = new ArrayDeque<>();
    int to;
    for (edge = next(edge); ; ) {
      if (mesh.marks[edge] != 0) {
        throw new IllegalStateException("lines cross near " + Vec2.at(mesh.xy, mesh.origin[edge]));
      }
      crossing.add(new int[] {mesh.origin[edge], mesh.target(edge)});
      edge = mesh.twin[edge];
      to = mesh.apex(edge);
      int side = mesh.side(from, end, to);
      if (side == 0) {
        break;
      }
      edge = side > 0 ? next(edge) : previous(edge);
    }
    while (!crossing.isEmpty()) {
      int[] ends = crossing.remove();
      edge = edgeBetween(ends[0], ends[1]);
      if (mesh.canFlip(edge)) {
        ends = new int[] {mesh.apex(edge), mesh.apex(mesh.twin[edge])};
        mesh.flip(edge);
      }
      if (mesh.side(from, end, ends[0]) * mesh.side(from, end, ends[1]) < 0) {
        crossing.add(ends);
      }
    }
    return to;
  }

  private int edgeBetween(int a, int b) {
    // The enclosing triangle's corners come first, and no ring of triangles closes round them.
    int edge = mesh.leaving[Math.max(a, b)];
    while (mesh.target(edge) != Math.min(a, b)) {
      edge = mesh.twin[previous(edge)];
    }
    return edge;
  }

  /** The triangles that an odd number of borders parts from the outside. */
  private DelaunayMesh material() {
    int count = mesh.edgeCount / 3;
    boolean[] seen = new boolean[count];
    boolean[] inside = new boolean[count];
    int[] queue = new int[count];
    queue[0] = mesh.leaving[0] / 3;
    seen[queue[0]] = true;
    for (int head = 0, tail = 1; head < tail; head++) {
      for (int edge = 3 * queue[head]; edge < 3 * queue[head] + 3; edge++) {
        int other = mesh.twin[edge] / 3;
        if (mesh.twin[edge] != NONE && !seen[other]) {
          seen[other] = true;
          inside[other] = inside[edge / 3] ^ ((mesh.marks[edge] & BORDER) != 0);
          queue[tail++] = other;
        }
      }
    }
    return copyOf(inside);
  }

  private DelaunayMesh copyOf(boolean[] kept) {
    DelaunayMesh copy = new DelaunayMesh();
    int[] newVertex = new int[mesh.vertexCount];
    int[] newEdge = new int[mesh.edgeCount];
    Arrays.fill(newVertex, NONE);
    Arrays.fill(newEdge, NONE);
    for (int first = 0; first < mesh.edgeCount; first += 3) {
      if (!kept[first / 3]) {
        continue;
      }
      int[] corners = Arrays.copyOfRange(mesh.origin, first, first + 3);
      for (int corner : corners) {
        if (newVertex[corner] == NONE) {
          newVertex[corner] = copy.addVertex(mesh.x(corner), mesh.y(corner));
        }
      }
      int added =
          copy.addTriangle(newVertex[corners[0]], newVertex[corners[1]], newVertex[corners[2]]);
      for (int i = 0; i < 3; i++) {
        newEdge[first + i] = added + i;
        copy.link(added + i, newEdge[mesh.twin[first + i]], mesh.marks[first + i]);
      }
    }
    return copy;
  }
}
