package org.planish.geometry;

import java.util.Arrays;
import org.locationtech.jts.algorithm.CGAlgorithmsDD;

/**
 * A constrained Delaunay triangulation that grows by edge flips. Edge {@code 3 t + i} leaves corner
 * i of triangle t, which lies on its left.
 */
final class DelaunayMesh {
  static final int NONE = -1;

  /** Marks an edge that is never flipped. */
  static final byte FIXED = 1;

  /** Marks an edge with material on one side only. */
  static final byte BORDER = 2;

  /** Far above rounding, so that points on one circle are never flipped back and forth. */
  private static final double CIRCLE_SLACK = 1e-12;

  double[] xy = new double[128];
  int vertexCount;
  int[] origin = new int[192];
  int[] twin = new int[192];
  byte[] marks = new byte[192];
  int edgeCount;

  /** For each vertex, one edge that leaves it. */
  int[] leaving = new int[64];

  private int[] suspects = new int[64];
  private int suspectCount;

  static int next(int edge) {
    return edge % 3 == 2 ? edge - 2 : edge + 1;
  }

  static int previous(int edge) {
    return edge % 3 == 0 ? edge + 2 : edge - 1;
  }

  int target(int edge) {
    return origin[next(edge)];
  }

  /** The corner that faces an edge. */
  int apex(int edge) {
    return origin[previous(edge)];
  }

  double x(int vertex) {
    return xy[2 * vertex];
  }

  double y(int vertex) {
    return xy[2 * vertex + 1];
  }

  /** 1 if the point is left of the line from a to b, -1 if right, 0 if on it. */
  int side(int a, int b, double x, double y) {
    double left = (xy[2 * a] - x) * (xy[2 * b + 1] - y);
    double right = (xy[2 * a + 1] - y) * (xy[2 * b] - x);
    if (Math.abs(left - right) > 1e-15 * (Math.abs(left) + Math.abs(right))) {
      return left > right ? 1 : -1;
    }
    return CGAlgorithmsDD.orientationIndex(x(a), y(a), x(b), y(b), x, y);
  }

  int side(int a, int b, int vertex) {
    return side(a, b, x(vertex), y(vertex));
  }

  int addVertex(double x, double y) {
    if (vertexCount == leaving.length) {
      leaving = Arrays.copyOf(leaving, 2 * vertexCount);
      xy = Arrays.copyOf(xy, 4 * vertexCount);
    }
    xy[2 * vertexCount] = x;
    xy[2 * vertexCount + 1] = y;
    return vertexCount++;
  }

  /** Adds a triangle without neighbours, and returns its edge from a to b. */
  int addTriangle(int a, int b, int c) {
    if (edgeCount == origin.length) {
      origin = Arrays.copyOf(origin, 2 * edgeCount);
      twin = Arrays.copyOf(twin, 2 * edgeCount);
      marks = Arrays.copyOf(marks, 2 * edgeCount);
    }
    int edge = edgeCount;
    edgeCount += 3;
    start(edge, a);
    start(edge + 1, b);
    start(edge + 2, c);
    twin[edge] = NONE;
    twin[edge + 1] = NONE;
    twin[edge + 2] = NONE;
    return edge;
  }

  private void start(int edge, int vertex) {
    origin[edge] = vertex;
    leaving[vertex] = edge;
  }

  void link(int edge, int other, int mark) {
    twin[edge] = other;
    marks[edge] = (byte) mark;
    if (other != NONE) {
      twin[other] = edge;
      marks[other] = (byte) mark;
    }
  }

  /** Puts a vertex inside the triangle of an edge. */
  int splitTriangle(int edge, double x, double y) {
    int vertex = addVertex(x, y);
    int second = splitCorner(edge, vertex);
    int third = addTriangle(origin[previous(edge)], origin[edge], vertex);
    int last = previous(edge);
    link(third, twin[last], marks[last]);
    // The first triangle keeps its edge, and takes the new vertex as its apex.
    start(last, vertex);
    link(next(edge), second + 2, 0);
    link(second + 1, third + 2, 0);
    link(third + 1, last, 0);
    suspect(edge);
    suspect(second);
    suspect(third);
    restoreAround();
    return vertex;
  }

  /** Moves the edge after the given one to a new triangle with the vertex as its apex. */
  private int splitCorner(int edge, int vertex) {
    int after = next(edge);
    int moved = addTriangle(origin[after], apex(edge), vertex);
    link(moved, twin[after], marks[after]);
    return moved;
  }

  /**
   * Whether a point that rounding has put beside an edge can split it without flipping a triangle.
   */
  boolean canSplit(int edge, double x, double y) {
    return seesApex(edge, x, y) && (twin[edge] == NONE || seesApex(twin[edge], x, y));
  }

  private boolean seesApex(int edge, double x, double y) {
    return side(target(edge), apex(edge), x, y) > 0 && side(apex(edge), origin[edge], x, y) > 0;
  }

  /** Puts a vertex on an edge. Both halves keep its marks. */
  int splitEdge(int edge, double x, double y) {
    int vertex = addVertex(x, y);
    int other = twin[edge];
    int mark = marks[edge];
    int half = halve(edge, vertex);
    link(half, other, mark);
    if (other != NONE) {
      link(edge, halve(other, vertex), mark);
    }
    restoreAround();
    return vertex;
  }

  /** Ends an edge at the vertex, and returns its other half. */
  private int halve(int edge, int vertex) {
    int moved = splitCorner(edge, vertex);
    start(next(edge), vertex);
    link(next(edge), moved + 1, 0);
    suspect(previous(edge));
    suspect(moved);
    return moved + 2;
  }

  private void suspect(int edge) {
    if (suspectCount == suspects.length) {
      suspects = Arrays.copyOf(suspects, 2 * suspectCount);
    }
    suspects[suspectCount++] = edge;
  }

  /** Flips the edges that face a new vertex until all are Delaunay. */
  private void restoreAround() {
    while (suspectCount > 0) {
      int edge = suspects[--suspectCount];
      if (wantsFlip(edge)) {
        int other = twin[edge];
        flip(edge);
        suspect(edge);
        suspect(next(other));
      }
    }
  }

  /** Flips edges anywhere until all that are not fixed are Delaunay. */
  void restoreAll() {
    for (int first = 0; first < edgeCount; first++) {
      suspect(first);
      while (suspectCount > 0) {
        int edge = suspects[--suspectCount];
        if (wantsFlip(edge)) {
          int other = twin[edge];
          flip(edge);
          suspect(edge);
          suspect(next(edge));
          suspect(other);
          suspect(next(other));
        }
      }
    }
  }

  private boolean wantsFlip(int edge) {
    if (marks[edge] != 0 || twin[edge] == NONE) {
      return false;
    }
    int a = 2 * origin[edge];
    int b = 2 * origin[next(edge)];
    int c = 2 * origin[previous(edge)];
    int d = 2 * origin[previous(twin[edge])];
    double ax = xy[a] - xy[d];
    double ay = xy[a + 1] - xy[d + 1];
    double bx = xy[b] - xy[d];
    double by = xy[b + 1] - xy[d + 1];
    double cx = xy[c] - xy[d];
    double cy = xy[c + 1] - xy[d + 1];
    double aa = ax * ax + ay * ay;
    double bb = bx * bx + by * by;
    double cc = cx * cx + cy * cy;
    double inside = aa * (bx * cy - by * cx) + bb * (cx * ay - cy * ax) + cc * (ax * by - ay * bx);
    return inside > CIRCLE_SLACK * (aa * bb + bb * cc + cc * aa) && canFlip(edge);
  }

  boolean canFlip(int edge) {
    int near = apex(edge);
    int far = apex(twin[edge]);
    return side(near, far, origin[edge]) < 0 && side(near, far, target(edge)) > 0;
  }

  /** Swaps the diagonal of two triangles; the new one is the edge before the given one. */
  void flip(int edge) {
    int other = twin[edge];
    int before = previous(edge);
    int otherBefore = previous(other);
    int outer = twin[before];
    int outerMark = marks[before];
    leaving[origin[edge]] = next(other);
    leaving[origin[other]] = next(edge);
    origin[edge] = origin[otherBefore];
    origin[other] = origin[before];
    link(edge, twin[otherBefore], marks[otherBefore]);
    link(other, outer, outerMark);
    link(before, otherBefore, 0);
  }

  Triangulation triangulation() {
    return new Triangulation(Arrays.copyOf(xy, 2 * vertexCount), Arrays.copyOf(origin, edgeCount));
  }
}
