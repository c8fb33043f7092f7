package org.planish.cut;

import static org.planish.geometry.MeshTopology.NONE;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import org.planish.geometry.KdTree;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/**
 * Cuts a mesh along courses, straight through its triangles. Edges are first split where a course
 * crosses them, and the cut is then the path of edges that stays nearest to the course. So it is as
 * smooth as the course, and is still a proper cut where noise or a hole confuses the crossings.
 * Earlier cuts get no new vertices.
 */
final class Tracer {
  /** The least bend of an edge that counts as a crease. */
  static final double SHARP = Math.toRadians(30);

  /** A crossing this near the end of an edge, as a share of it, draws the vertex there. */
  private static final double SNAP = 0.25;

  private final EditableMesh mesh;
  private final double spacing;

  /** A tracer for a mesh with no edge longer than the spacing. */
  Tracer(EditableMesh mesh, double spacing) {
    this.mesh = mesh;
    this.spacing = spacing;
  }

  /** Cuts along all the courses, which must lie on the given patch of the mesh as it is now. */
  void cut(List<Course> courses, Patch patch) {
    Map<Vec3, Integer> ends = placeEnds(courses, patch);
    MeshLocator surface = MeshLocator.of(patch.mesh());
    for (Course course : courses) {
      List<Vec3> points = course.points();
      int start = ends.getOrDefault(points.get(0), NONE);
      int end = ends.getOrDefault(points.get(points.size() - 1), NONE);
      if (start != end) {
        Guide guide = new Guide(points, mesh.point(start), mesh.point(end), surface, spacing);
        cut(guide, start, end, course.alongCrease());
      }
    }
  }

  private Map<Vec3, Integer> placeEnds(List<Course> courses, Patch patch) {
    Map<Vec3, Course.End> kinds = new LinkedHashMap<>();
    for (Course course : courses) {
      kinds.put(course.points().get(0), course.start());
      kinds.put(course.points().get(course.points().size() - 1), course.end());
    }
    KdTree vertices = KdTree.of(patch.mesh().points());
    Map<Vec3, Integer> ends = new HashMap<>();
    kinds.forEach(
        (point, kind) -> {
          int near = patch.sources()[vertices.nearest(point)];
          ends.put(point, kind == Course.End.EDGE ? onEdge(point, near) : onFace(point, near));
        });
    return ends;
  }

  /** The vertices that can be reached from one without going far from a point. */
  private List<Integer> around(int seed, Predicate<Vec3> near) {
    Map<Integer, Boolean> seen = new HashMap<>(Map.of(seed, true));
    List<Integer> found = new ArrayList<>();
    Deque<Integer> queue = new ArrayDeque<>(List.of(seed));
    while (!queue.isEmpty()) {
      int vertex = queue.remove();
      found.add(vertex);
      for (int halfEdge : mesh.edgesAt(vertex)) {
        int other = mesh.otherEnd(halfEdge, vertex);
        if (seen.put(other, true) == null && near.test(mesh.point(other))) {
          queue.add(other);
        }
      }
    }
    return found;
  }

  private int onEdge(Vec3 point, int near) {
    int best = NONE;
    double least = Double.POSITIVE_INFINITY;
    for (int vertex : around(near, other -> other.distance(point) < 2.5 * spacing)) {
      for (int halfEdge : mesh.fan(vertex)) {
        if (mesh.isOpen(halfEdge) && foot(point, halfEdge).distance(point) < least) {
          least = foot(point, halfEdge).distance(point);
          best = halfEdge;
        }
      }
    }
    if (best == NONE) {
      return onFace(point, near);
    }
    return junctionNear(vertexOn(best, foot(point, best)));
  }

  /** A cut that nearly meets another across a seam meets it: a cross is easier to sew. */
  private int junctionNear(int vertex) {
    Vec3 point = mesh.point(vertex);
    if (mesh.cutsAt(vertex).length > 0) {
      for (int other : around(vertex, place -> place.distance(point) < spacing)) {
        int cuts = mesh.cutsAt(other).length;
        if (cuts > 0 && (cuts != 2 || mesh.onBorder(other))) {
          return other;
        }
      }
    }
    return vertex;
  }

  private Vec3 foot(Vec3 point, int halfEdge) {
    return Polyline.closestOnSegment(
        point, mesh.point(mesh.from(halfEdge)), mesh.point(mesh.to(halfEdge)));
  }

  private int vertexOn(int halfEdge, Vec3 point) {
    double share = point.distance(mesh.point(mesh.from(halfEdge))) / mesh.length(halfEdge);
    if (mesh.isCut(halfEdge) || !(Math.min(share, 1 - share) > 0.02)) {
      return share < 0.5 ? mesh.from(halfEdge) : mesh.to(halfEdge);
    }
    return mesh.split(halfEdge, point);
  }

  private int onFace(Vec3 point, int near) {
    int[] triangles =
        around(near, other -> other.distance(point) < 1.1 * spacing).stream()
            .flatMapToInt(vertex -> Arrays.stream(mesh.fan(vertex)))
            .map(halfEdge -> halfEdge / 3)
            .distinct()
            .sorted()
            .toArray();
    MeshLocator.Hit hit = MeshLocator.of(Patch.of(mesh, triangles).mesh()).closest(point);
    int triangle = triangles[hit.triangle()];
    for (int corner = 0; corner < 3; corner++) {
      if (hit.weight(corner) < 0.03) {
        int facing = 3 * triangle + (corner + 1) % 3;
        return vertexOn(facing, foot(hit.point(), facing));
      }
    }
    return mesh.splitTriangle(triangle, hit.point());
  }

  private void cut(Guide guide, int start, int end, boolean alongCrease) {
    if (!alongCrease) {
      splitCrossings(guide, start, end);
    }
    for (double reach : new double[] {1.5 * spacing, Double.POSITIVE_INFINITY}) {
      List<Integer> path =
          EdgePaths.cheapest(
              mesh,
              new int[] {start},
              vertex -> vertex == end,
              halfEdge -> cost(halfEdge, guide, alongCrease, reach));
      if (!path.isEmpty()) {
        EdgePaths.cut(mesh, path);
        return;
      }
    }
  }

  private double cost(int halfEdge, Guide guide, boolean alongCrease, double reach) {
    double away = guide.distance(mesh.middle(halfEdge));
    if (away > reach) {
      return Double.POSITIVE_INFINITY;
    }
    double sideways = Math.abs(guide.side(mesh.middle(halfEdge)));
    double factor =
        alongCrease
            ? (Math.abs(mesh.bend(halfEdge)) > 0.7 * SHARP ? 1 : 8) * (1 + 2 * away / spacing)
            : 1 + (200 * sideways + 10 * away) / spacing;
    // Brushing a border or another cut would pinch off a sliver.
    int brushes = (isFixed(mesh.from(halfEdge)) ? 1 : 0) + (isFixed(mesh.to(halfEdge)) ? 1 : 0);
    return mesh.length(halfEdge) * factor + (mesh.isOpen(halfEdge) ? 1 : 20) * brushes * spacing;
  }

  private boolean isFixed(int vertex) {
    for (int halfEdge : mesh.fan(vertex)) {
      if (mesh.isOpen(halfEdge)) {
        return true;
      }
    }
    return false;
  }

  private void splitCrossings(Guide guide, int start, int end) {
    Map<Integer, Double> sides = new LinkedHashMap<>();
    for (int seed : new int[] {start, end}) {
      if (!sides.containsKey(seed)) {
        for (int vertex : around(seed, point -> guide.distance(point) < 1.1 * spacing)) {
          double side = guide.side(mesh.point(vertex));
          sides.put(vertex, Math.abs(side) < 1e-4 * spacing ? 0 : side);
        }
      }
    }
    sides.put(start, 0.0);
    sides.put(end, 0.0);
    for (boolean snapping : new boolean[] {true, false}) {
      for (int vertex : List.copyOf(sides.keySet())) {
        int[] others =
            Arrays.stream(mesh.edgesAt(vertex)).map(edge -> mesh.otherEnd(edge, vertex)).toArray();
        for (int other : others) {
          double here = sides.getOrDefault(vertex, 0.0);
          double there = sides.getOrDefault(other, 0.0);
          if (here * there >= 0) {
            continue;
          }
          double share = here / (here - there);
          Vec3 from = mesh.point(vertex);
          Vec3 crossing = from.plus(mesh.point(other).minus(from).times(share));
          if (!guide.passes(crossing, 0.5 * spacing)) {
            continue;
          }
          int edge = mesh.edgeBetween(vertex, other);
          if (snapping && share < SNAP && canMove(vertex, crossing)) {
            mesh.move(vertex, crossing);
            sides.put(vertex, 0.0);
          } else if (!snapping && !mesh.isCut(edge) && Math.min(share, 1 - share) > 0.01) {
            mesh.split(edge, crossing);
          }
        }
      }
    }
  }

  private boolean canMove(int vertex, Vec3 target) {
    for (int halfEdge : mesh.fan(vertex)) {
      Vec3 before = mesh.areaVector(halfEdge);
      Vec3 first = mesh.point(mesh.to(halfEdge)).minus(target);
      Vec3 after = first.cross(mesh.point(mesh.apex(halfEdge)).minus(target)).times(0.5);
      if (mesh.isOpen(halfEdge)
          || after.dot(before) < 0.3 * before.dot(before)
          || Math.abs(before.unit().dot(target.minus(mesh.point(vertex)))) > 0.003 * spacing) {
        return false;
      }
    }
    return true;
  }
}
