package org.planish.scan.repair;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Triangles over one hole: the set with the shortest edges in which none faces backwards, found by
 * dynamic programming, then subdivided and lifted to the curvature of the surface round the hole.
 */
final class HolePatch {
  /** The search is cubic, so longer loops are first halved at their narrowest. */
  private static final int MOST_CORNERS = 80;

  private static final int STEPS_ACROSS = 12;

  private final Loop loop;
  private final VertexRings rings;
  private final Vec3 normal;
  private final double forbidden;

  /** The loop's points, then the new ones. */
  private final List<Vec3> points = new ArrayList<>();

  private IntList triangles = new IntList();

  HolePatch(Loop loop, VertexRings rings) {
    this.loop = loop;
    this.rings = rings;
    normal = loop.areaVector().unit();
    forbidden = 10 * loop.length() * loop.length();
    for (int i = 0; i < loop.size(); i++) {
      points.add(loop.point(i));
    }
    span(IntStream.range(0, loop.size()).toArray());
  }

  double area() {
    double sum = 0;
    for (int i = 0; i < triangles.size(); i += 3) {
      sum += twiceArea(triangles.get(i), triangles.get(i + 1), triangles.get(i + 2)).length() / 2;
    }
    return sum;
  }

  /** Appends the bridge, numbering new vertices on from those of the mesh and the list. */
  void addTo(DoubleList newPoints, IntList newTriangles) {
    curve();
    int offset = loop.topology().mesh().vertexCount() + newPoints.size() / 3 - loop.size();
    for (Vec3 point : points.subList(loop.size(), points.size())) {
      newPoints.add(point.x(), point.y(), point.z());
    }
    // Backwards, because the loop has the old surface on its left.
    for (int i = triangles.size() - 1; i >= 0; i--) {
      int corner = triangles.get(i);
      newTriangles.add(corner < loop.size() ? loop.vertex(corner) : offset + corner);
    }
  }

  private void span(int[] corners) {
    int count = corners.length;
    if (count > MOST_CORNERS) {
      halve(corners);
      return;
    }
    double[][] cost = new double[count][count];
    int[][] apex = new int[count][count];
    for (int first = count - 3; first >= 0; first--) {
      int[] joined = rings.neighbours(loop.vertex(corners[first]));
      for (int last = first + 2; last < count; last++) {
        double best = Double.POSITIVE_INFINITY;
        apex[first][last] = first + 1;
        for (int middle = first + 1; middle < last; middle++) {
          double sum = cost[first][middle] + cost[middle][last];
          sum += sum < best ? cost(corners[first], corners[middle], corners[last]) : 0;
          if (sum < best) {
            best = sum;
            apex[first][last] = middle;
          }
        }
        int end = loop.vertex(corners[last]);
        boolean taken = Arrays.stream(joined).anyMatch(vertex -> vertex == end);
        cost[first][last] = best + (taken ? count * forbidden : 0);
      }
    }
    collect(corners, apex, 0, count - 1);
  }

  private void collect(int[] corners, int[][] apex, int first, int last) {
    if (last - first >= 2) {
      int middle = apex[first][last];
      triangles.add(corners[first], corners[middle], corners[last]);
      collect(corners, apex, first, middle);
      collect(corners, apex, middle, last);
    }
  }

  private void halve(int[] corners) {
    int count = corners.length;
    int stride = 1 + count / 200;
    int from = 0;
    int to = count / 2;
    double shortest = Double.POSITIVE_INFINITY;
    for (int i = 0; i < count; i += stride) {
      for (int j = i + count / 3; j < Math.min(count, i + 2 * count / 3); j += stride) {
        double length = points.get(corners[i]).distance(points.get(corners[j]));
        if (length < shortest) {
          shortest = length;
          from = i;
          to = j;
        }
      }
    }
    span(Arrays.copyOfRange(corners, from, to + 1));
    span(IntStream.rangeClosed(to, from + count).map(i -> corners[i % count]).toArray());
  }

  private double cost(int a, int b, int c) {
    double squares = squaredLength(a, b) + squaredLength(b, c) + squaredLength(c, a);
    return squares + (twiceArea(a, b, c).dot(normal) > 0.01 * squares ? 0 : forbidden);
  }

  private double squaredLength(int a, int b) {
    Vec3 edge = points.get(b).minus(points.get(a));
    return edge.dot(edge);
  }

  private Vec3 twiceArea(int a, int b, int c) {
    return points.get(b).minus(points.get(a)).cross(points.get(c).minus(points.get(a)));
  }

  private void curve() {
    double longest = IntStream.range(0, loop.size()).mapToDouble(loop::edgeLength).max().orElse(0);
    double width = loop.width();
    double limit = Math.max(2 * longest, width / STEPS_ACROSS);
    IntList coarse = triangles;
    triangles = new IntList();
    Map<Long, Integer> middles = new HashMap<>();
    for (int i = 0; i < coarse.size(); i += 3) {
      subdivide(coarse.get(i), coarse.get(i + 1), coarse.get(i + 2), limit * limit, middles);
    }
    if (middles.isEmpty()) {
      return;
    }
    int[] rim = Arrays.stream(loop.edges()).map(edge -> edge / 3).toArray();
    int[] near = Neighbourhood.around(loop.topology(), rim, loop.size() * (4 + loop.size() / 20));
    HeightPatch patch =
        new HeightPatch(loop.topology().mesh().points(), near, near.length, HeightPatch.CUBIC);
    if (patch.scatter() < 0.03 * width) {
      points.subList(loop.size(), points.size()).replaceAll(patch::project);
    }
  }

  /** Halves the longest edge until all are short. Neighbours agree, since only length decides. */
  private void subdivide(int a, int b, int c, double limit, Map<Long, Integer> middles) {
    double longest = squaredLength(a, b);
    if (squaredLength(b, c) > longest || squaredLength(c, a) > longest) {
      subdivide(b, c, a, limit, middles);
    } else if (longest > limit) {
      long edge = (long) Math.min(a, b) << 32 | Math.max(a, b);
      int middle = middles.computeIfAbsent(edge, unused -> points.size());
      if (middle == points.size()) {
        points.add(points.get(a).plus(points.get(b)).times(0.5));
      }
      subdivide(a, middle, c, limit, middles);
      subdivide(middle, b, c, limit, middles);
    } else {
      triangles.add(a, b, c);
    }
  }
}
