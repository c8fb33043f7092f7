package org.planish.seam.mesh;

import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/**
 * Keeps a mesh near its scan while it is coarsened, or thin parts such as ears would be eaten away.
 * Each vertex holds one point of the scan: of those that it stands for, the one furthest from it.
 */
final class ScanAnchors {
  private final EditableMesh mesh;
  private final double[] points;
  private final double[] normals;

  /** For each vertex, the one at whose first place its anchor lies. */
  private final int[] held;

  private double slack;

  /** Takes the scan's normal at each vertex; zero where that has none and holds nothing. */
  ScanAnchors(EditableMesh mesh, double[] normals) {
    this.mesh = mesh;
    this.normals = normals.clone();
    points = mesh.coordinates().clone();
    held = IntStream.range(0, mesh.vertexCount()).toArray();
  }

  /** Sets how far an anchor may lie from the mesh, in mm. */
  void allow(double distance) {
    slack = distance;
  }

  /**
   * Whether the scan stays near if a vertex is merged into another. If so, it passes its anchor on.
   */
  boolean merge(int gone, int kept) {
    Vec3 goal = mesh.point(kept);
    int worst = held[kept];
    double most = 0;
    for (int anchor : new int[] {held[kept], held[gone], gone}) {
      Vec3 point = Vec3.at(points, anchor);
      worst = height(anchor, goal) > height(worst, goal) ? anchor : worst;
      if (height(anchor, goal) > slack) {
        most =
            Math.max(
                most, Math.min(fromFan(point, gone, gone, goal), fromFan(point, kept, gone, goal)));
      }
    }
    boolean allowed = most <= slack && neighboursHold(gone, goal);
    held[kept] = allowed ? worst : held[kept];
    return allowed;
  }

  /** Whether the scan stays near if a vertex moves. */
  boolean allowsMove(int vertex, Vec3 goal) {
    return holds(vertex, vertex, goal) && neighboursHold(vertex, goal);
  }

  private boolean neighboursHold(int moved, Vec3 goal) {
    for (int edge : mesh.fan(moved)) {
      if (!holds(mesh.to(edge), moved, goal)) {
        return false;
      }
    }
    return true;
  }

  /**
   * Whether a vertex's anchor is near enough once some vertex has moved, or at least no further.
   */
  private boolean holds(int vertex, int moved, Vec3 goal) {
    if (height(held[vertex], vertex == moved ? goal : mesh.point(vertex)) <= slack) {
      return true;
    }
    Vec3 anchor = Vec3.at(points, held[vertex]);
    double distance = fromFan(anchor, vertex, moved, goal);
    return distance <= slack || distance <= fromFan(anchor, vertex, moved, mesh.point(moved));
  }

  /** How far a point lies from the scan's tangent plane at an anchor. */
  private double height(int anchor, Vec3 point) {
    return Math.abs(point.minus(Vec3.at(points, anchor)).dot(Vec3.at(normals, anchor)));
  }

  /** Whether it does if an edge is flipped. */
  boolean allowsFlip(int edge) {
    Vec3 left = mesh.point(mesh.apex(edge));
    Vec3 right = mesh.point(mesh.apex(mesh.opposite(edge)));
    return IntStream.of(mesh.from(edge), mesh.to(edge))
        .anyMatch(end -> fromTriangle(mesh.middle(edge), mesh.point(end), left, right) <= slack);
  }

  /** The distance from the triangles round a vertex, once one of their corners has moved. */
  private double fromFan(Vec3 point, int vertex, int moved, Vec3 goal) {
    IntFunction<Vec3> place = corner -> corner == moved ? goal : mesh.point(corner);
    double least = Double.POSITIVE_INFINITY;
    for (int edge : mesh.fan(vertex)) {
      least =
          Math.min(
              least,
              fromTriangle(
                  point,
                  place.apply(vertex),
                  place.apply(mesh.to(edge)),
                  place.apply(mesh.apex(edge))));
    }
    return least;
  }

  private static double fromTriangle(Vec3 point, Vec3... corners) {
    Vec3 normal = corners[1].minus(corners[0]).cross(corners[2].minus(corners[0]));
    double fromSides = Double.POSITIVE_INFINITY;
    for (int k = 0; k < 3; k++) {
      Vec3 next = corners[(k + 1) % 3];
      if (next.minus(corners[k]).cross(point.minus(corners[k])).dot(normal) <= 0) {
        fromSides =
            Math.min(fromSides, point.distance(SpaceCurve.onSegment(point, corners[k], next)));
      }
    }
    return Double.isFinite(fromSides)
        ? fromSides
        : Math.abs(normal.unit().dot(point.minus(corners[0])));
  }

  double slack() {
    return slack;
  }
}
