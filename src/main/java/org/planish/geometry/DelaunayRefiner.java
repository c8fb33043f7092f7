package org.planish.geometry;

import static org.planish.geometry.DelaunayMesh.NONE;
import static org.planish.geometry.DelaunayMesh.next;
import static org.planish.geometry.DelaunayMesh.previous;

import java.util.Arrays;

/** Splits the worst triangle at its circumcentre until none is too coarse (Chew, 1993). */
final class DelaunayRefiner {
  private final DelaunayMesh mesh;
  private final Triangulator.Gauge gauge;
  private final double shortest;
  private float[] excess = new float[64];

  /** A heap of excess and triangle in one number; entries for changed triangles are skipped. */
  private long[] heap = new long[64];

  private int heapSize;

  /** No edge shorter than {@code shortest} is split, which ends the work at sharp corners. */
  DelaunayRefiner(DelaunayMesh mesh, Triangulator.Gauge gauge, double shortest) {
    this.mesh = mesh;
    this.gauge = gauge;
    this.shortest = shortest;
  }

  void refine(int mostTriangles) {
    for (int vertex = 0; vertex < mesh.vertexCount; vertex++) {
      gauge.addVertex(mesh.x(vertex), mesh.y(vertex), true);
    }
    for (int triangle = 0; triangle < mesh.edgeCount / 3; triangle++) {
      judge(triangle);
    }
    while (heapSize > 0 && mesh.edgeCount / 3 < mostTriangles) {
      long worst = pop();
      int triangle = (int) worst;
      if (worst == key(triangle) && split(3 * triangle)) {
        judgeAround(mesh.vertexCount - 1);
        if (worst == key(triangle)) {
          push(worst);
        }
      }
    }
  }

  private void judgeAround(int vertex) {
    int first = mesh.leaving[vertex];
    int edge = first;
    do {
      judge(edge / 3);
      edge = mesh.twin[previous(edge)];
    } while (edge != first && edge != NONE);
    if (edge == NONE) {
      for (edge = mesh.twin[first]; edge != NONE; edge = mesh.twin[next(edge)]) {
        judge(edge / 3);
      }
    }
  }

  private void judge(int triangle) {
    if (triangle >= excess.length) {
      excess = Arrays.copyOf(excess, 2 * triangle);
    }
    int[] origin = mesh.origin;
    int edge = 3 * triangle;
    excess[triangle] = (float) gauge.excess(origin[edge], origin[edge + 1], origin[edge + 2]);
    if (excess[triangle] > 1) {
      push(key(triangle));
    }
  }

  private long key(int triangle) {
    return (long) Float.floatToRawIntBits(excess[triangle]) << 32 | triangle;
  }

  /** Adds one vertex to improve a triangle, if there is room for one. */
  private boolean split(int first) {
    int longest = first;
    for (int edge = first + 1; edge < first + 3; edge++) {
      longest = squaredLength(edge) > squaredLength(longest) ? edge : longest;
    }
    Vec2 apex = Vec2.at(mesh.xy, mesh.apex(longest));
    Vec2 a = Vec2.at(mesh.xy, mesh.origin[longest]).minus(apex);
    Vec2 b = Vec2.at(mesh.xy, mesh.target(longest)).minus(apex);
    if (mesh.marks[longest] != 0 && a.dot(b) < -0.5 * a.length() * b.length()) {
      // Halving a line beside a near point would only leave a smaller sliver.
      return splitLine(longest, a.dot(a.minus(b)) / squaredLength(longest));
    }
    double twice = 2 * a.cross(b);
    double x = (b.y() * a.dot(a) - a.y() * b.dot(b)) / twice;
    double y = (a.x() * b.dot(b) - b.x() * a.dot(a)) / twice;
    if (!(twice > 0) || 4 * (x * x + y * y) < shortest * shortest) {
      return false;
    }
    return walk(longest, apex.x() + x, apex.y() + y);
  }

  /** Goes straight from an edge's apex to the point, and adds that or splits a line in the way. */
  private boolean walk(int start, double x, double y) {
    int from = mesh.apex(start);
    int edge = start;
    while (mesh.side(mesh.origin[edge], mesh.target(edge), x, y) < 0) {
      if (mesh.marks[edge] != 0) {
        return splitLine(edge, 0.5);
      }
      int entry = mesh.twin[edge];
      edge = mesh.side(from, mesh.apex(entry), x, y) < 0 ? next(entry) : previous(entry);
    }
    int under = NONE;
    for (int i = 0; i < 3; i++, edge = next(edge)) {
      int a = mesh.origin[edge];
      int b = mesh.target(edge);
      if (mesh.marks[edge] != 0
          && (mesh.x(a) - x) * (mesh.x(b) - x) + (mesh.y(a) - y) * (mesh.y(b) - y) < 0) {
        return splitLine(edge, 0.5);
      }
      under = mesh.side(a, b, x, y) <= 0 ? edge : under;
    }
    if (under == NONE) {
      mesh.splitTriangle(edge, x, y);
    } else if (mesh.canSplit(under, x, y)) {
      mesh.splitEdge(under, x, y);
    } else {
      return false;
    }
    gauge.addVertex(x, y, false);
    return true;
  }

  private boolean splitLine(int edge, double share) {
    int a = mesh.origin[edge];
    int b = mesh.target(edge);
    double x = mesh.x(a) + share * (mesh.x(b) - mesh.x(a));
    double y = mesh.y(a) + share * (mesh.y(b) - mesh.y(a));
    if (squaredLength(edge) < shortest * shortest || !mesh.canSplit(edge, x, y)) {
      return false;
    }
    mesh.splitEdge(edge, x, y);
    gauge.addVertex(x, y, true);
    return true;
  }

  private double squaredLength(int edge) {
    double x = mesh.x(mesh.origin[edge]) - mesh.x(mesh.target(edge));
    double y = mesh.y(mesh.origin[edge]) - mesh.y(mesh.target(edge));
    return x * x + y * y;
  }

  private void push(long key) {
    if (heapSize == heap.length) {
      heap = Arrays.copyOf(heap, 2 * heapSize);
    }
    int at = heapSize++;
    for (; at > 0 && heap[(at - 1) / 2] < key; at = (at - 1) / 2) {
      heap[at] = heap[(at - 1) / 2];
    }
    heap[at] = key;
  }

  private long pop() {
    long top = heap[0];
    long last = heap[--heapSize];
    int at = 0;
    for (int child = 1; child < heapSize; child = 2 * at + 1) {
      if (child + 1 < heapSize && heap[child + 1] > heap[child]) {
        child++;
      }
      if (heap[child] <= last) {
        break;
      }
      heap[at] = heap[child];
      at = child;
    }
    heap[at] = last;
    return top;
  }
}
