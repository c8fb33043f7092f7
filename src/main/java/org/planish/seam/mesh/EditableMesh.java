package org.planish.seam.mesh;

import static org.planish.geometry.MeshTopology.NONE;
import static org.planish.geometry.MeshTopology.next;
import static org.planish.geometry.MeshTopology.previous;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/**
 * A manifold mesh whose edges can be split, flipped, collapsed and labelled. Half-edges are
 * numbered as in {@link MeshTopology}. Vertices keep their numbers through every change.
 */
final class EditableMesh {
  private double[] points;
  private int[] outgoing;
  private int[] corners;
  private int[] opposite;
  private int[] labels;
  private int vertexCount;
  private int halfEdgeCount;

  EditableMesh(Mesh mesh) {
    MeshTopology topology = MeshTopology.of(mesh);
    points = mesh.points().clone();
    corners = mesh.triangles().clone();
    vertexCount = mesh.vertexCount();
    halfEdgeCount = corners.length;
    opposite = new int[halfEdgeCount];
    labels = new int[halfEdgeCount];
    outgoing = new int[vertexCount];
    Arrays.fill(outgoing, NONE);
    for (int halfEdge = 0; halfEdge < halfEdgeCount; halfEdge++) {
      opposite[halfEdge] = topology.opposite(halfEdge);
      outgoing[corners[halfEdge]] = halfEdge;
    }
  }

  int vertexCount() {
    return vertexCount;
  }

  /** Counts those of collapsed triangles too. */
  int halfEdgeCount() {
    return halfEdgeCount;
  }

  int triangleCount() {
    return halfEdgeCount / 3;
  }

  boolean exists(int halfEdge) {
    return corners[halfEdge] != NONE;
  }

  /** True for one half-edge of every edge. */
  boolean standsForEdge(int halfEdge) {
    return exists(halfEdge) && opposite[halfEdge] < halfEdge;
  }

  int from(int halfEdge) {
    return corners[halfEdge];
  }

  int to(int halfEdge) {
    return corners[next(halfEdge)];
  }

  /** The corner that faces a half-edge. */
  int apex(int halfEdge) {
    return corners[previous(halfEdge)];
  }

  int opposite(int halfEdge) {
    return opposite[halfEdge];
  }

  Vec3 point(int vertex) {
    return Vec3.at(points, vertex);
  }

  void move(int vertex, Vec3 point) {
    point.store(points, vertex);
  }

  Vec3 middle(int halfEdge) {
    return point(from(halfEdge)).plus(point(to(halfEdge))).times(0.5);
  }

  double length(int halfEdge) {
    return point(from(halfEdge)).distance(point(to(halfEdge)));
  }

  /** The normal of a half-edge's triangle, as long as its area. */
  Vec3 areaVector(int halfEdge) {
    Vec3 start = point(from(halfEdge));
    return point(to(halfEdge)).minus(start).cross(point(apex(halfEdge)).minus(start)).times(0.5);
  }

  /** The half-edges that leave a vertex, counter-clockwise; on a border, that one comes first. */
  int[] fan(int vertex) {
    int first = outgoing[vertex];
    if (first == NONE) {
      return new int[0];
    }
    while (opposite[first] != NONE && next(opposite[first]) != outgoing[vertex]) {
      first = next(opposite[first]);
    }
    int count = 1;
    for (int at = opposite[previous(first)]; at != NONE && at != first; count++) {
      at = opposite[previous(at)];
    }
    int[] fan = new int[count];
    fan[0] = first;
    for (int k = 1; k < count; k++) {
      fan[k] = opposite[previous(fan[k - 1])];
    }
    return fan;
  }

  /** One half-edge of each edge at a vertex. All leave it, but for the last one on a border. */
  int[] edgesAt(int vertex) {
    int[] fan = fan(vertex);
    if (fan.length == 0 || opposite[fan[0]] != NONE) {
      return fan;
    }
    int[] edges = Arrays.copyOf(fan, fan.length + 1);
    edges[fan.length] = previous(fan[fan.length - 1]);
    return edges;
  }

  int otherEnd(int halfEdge, int vertex) {
    return from(halfEdge) + to(halfEdge) - vertex;
  }

  /** A half-edge between two vertices, from the first if there is one; or NONE. */
  int edgeBetween(int first, int second) {
    for (int halfEdge : edgesAt(first)) {
      if (otherEnd(halfEdge, first) == second) {
        return halfEdge;
      }
    }
    return NONE;
  }

  boolean onBorder(int vertex) {
    int[] fan = fan(vertex);
    return fan.length > 0 && opposite[fan[0]] == NONE;
  }

  /** The label of a half-edge: zero for none, and the negative of its opposite's. */
  int label(int halfEdge) {
    return labels[halfEdge];
  }

  /** Labels an inner edge. The label survives splits and collapses. */
  void setLabel(int halfEdge, int label) {
    link(halfEdge, opposite[halfEdge], label);
  }

  /** Whether an edge is labelled or on the border. */
  boolean isFeature(int halfEdge) {
    return opposite[halfEdge] == NONE || labels[halfEdge] != 0;
  }

  /** The x, y and z of all vertices, for kernels to read. A split may replace the array. */
  double[] coordinates() {
    return points;
  }

  /** Puts a new vertex on an edge, and returns it. */
  int split(int halfEdge, Vec3 point) {
    int vertex = addVertex(point);
    int across = opposite[halfEdge];
    int label = labels[halfEdge];
    int onward = halve(halfEdge, vertex);
    if (across != NONE) {
      link(halfEdge, halve(across, vertex), label);
      link(across, onward, -label);
    }
    return vertex;
  }

  /** Turns an inner edge so that it joins the two apexes, which must not be joined yet. */
  void flip(int halfEdge) {
    int across = opposite[halfEdge];
    int left = apex(halfEdge);
    int right = apex(across);
    int[] outer = {opposite[next(halfEdge)], opposite[next(across)]};
    int[] label = {labels[next(halfEdge)], labels[next(across)]};
    outgoing[from(halfEdge)] = halfEdge;
    outgoing[from(across)] = across;
    corners[next(halfEdge)] = right;
    corners[next(across)] = left;
    link(halfEdge, outer[1], label[1]);
    link(across, outer[0], label[0]);
    link(next(halfEdge), next(across), 0);
  }

  /** Whether merging the ends of an edge leaves the same kind of surface. */
  boolean canCollapse(int halfEdge) {
    int across = opposite[halfEdge];
    if ((across != NONE && onBorder(from(halfEdge)) && onBorder(to(halfEdge)))
        || !canLose(halfEdge)
        || (across != NONE && !canLose(across))) {
      return false;
    }
    int shared = 0;
    int[] atEnd = edgesAt(to(halfEdge));
    for (int first : edgesAt(from(halfEdge))) {
      for (int second : atEnd) {
        shared += otherEnd(first, from(halfEdge)) == otherEnd(second, to(halfEdge)) ? 1 : 0;
      }
    }
    return shared == (across == NONE ? 1 : 2);
  }

  /** Merges one end of an edge into the other. */
  void collapse(int halfEdge, int gone) {
    int kept = otherEnd(halfEdge, gone);
    int across = opposite[halfEdge];
    for (int leaving : fan(gone)) {
      corners[leaving] = kept;
    }
    outgoing[gone] = NONE;
    removeTriangle(halfEdge);
    if (across != NONE) {
      removeTriangle(across);
    }
  }

  int[] triangles() {
    return IntStream.range(0, triangleCount()).filter(t -> exists(3 * t)).toArray();
  }

  private boolean canLose(int halfEdge) {
    int[] fan = fan(apex(halfEdge));
    return fan.length > (opposite[fan[0]] == NONE ? 1 : 3)
        && !(isFeature(next(halfEdge)) && isFeature(previous(halfEdge)));
  }

  private void removeTriangle(int halfEdge) {
    int[] sides = {opposite[next(halfEdge)], opposite[previous(halfEdge)]};
    int label = labels[previous(halfEdge)] - labels[next(halfEdge)];
    for (int k = 0; k < 2; k++) {
      if (sides[k] != NONE) {
        labels[sides[k]] = k == 0 ? label : -label;
        opposite[sides[k]] = sides[1 - k];
        outgoing[from(sides[k])] = sides[k];
        outgoing[to(sides[k])] = next(sides[k]);
      }
    }
    int first = halfEdge - halfEdge % 3;
    Arrays.fill(corners, first, first + 3, NONE);
  }

  /** Ends a half-edge at the vertex, and returns the new one that goes on from there. */
  private int halve(int halfEdge, int vertex) {
    int following = next(halfEdge);
    int onward = addTriangle(vertex, to(halfEdge), apex(halfEdge));
    link(onward + 1, opposite[following], labels[following]);
    corners[following] = vertex;
    link(following, onward + 2, 0);
    return onward;
  }

  private void link(int first, int second, int label) {
    opposite[first] = second;
    labels[first] = label;
    if (second != NONE) {
      opposite[second] = first;
      labels[second] = -label;
    }
  }

  private int addVertex(Vec3 point) {
    if (vertexCount == outgoing.length) {
      outgoing = Arrays.copyOf(outgoing, vertexCount + vertexCount / 8 + 64);
      points = Arrays.copyOf(points, 3 * outgoing.length);
    }
    point.store(points, vertexCount);
    return vertexCount++;
  }

  private int addTriangle(int... vertices) {
    if (halfEdgeCount + 3 > corners.length) {
      corners = Arrays.copyOf(corners, halfEdgeCount + halfEdgeCount / 8 + 192);
      opposite = Arrays.copyOf(opposite, corners.length);
      labels = Arrays.copyOf(labels, corners.length);
    }
    for (int vertex : vertices) {
      outgoing[vertex] = halfEdgeCount;
      opposite[halfEdgeCount] = NONE;
      corners[halfEdgeCount++] = vertex;
    }
    return halfEdgeCount - 3;
  }
}
