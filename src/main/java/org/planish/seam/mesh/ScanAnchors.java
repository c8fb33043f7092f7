package org.planish.seam.mesh;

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
    for (int anchor : new int[] {worst, held[gone], gone}) {
      Vec3 point = Vec3.at(points, anchor);
      double distance = height(anchor, goal);
      if (distance > slack / 2) {
        distance =
            Math.min(
                distance,
                Math.min(fromFan(point, gone, gone, goal), fromFan(point, kept, gone, goal)));
      }
      worst = distance > most ? anchor : worst;
      most = Math.max(most, distance);
    }
    held[kept] = most <= slack ? worst : held[kept];
    return most <= slack;
  }

  /** Whether the scan stays near if a vertex moves. */
  boolean allowsMove(int vertex, Vec3 goal) {
    return height(held[vertex], goal) <= slack
        || fromFan(Vec3.at(points, held[vertex]), vertex, vertex, goal) <= slack;
  }

  /** How far a point lies from the scan's tangent plane at an anchor. */
  private double height(int anchor, Vec3 point) {
    return Math.abs(point.minus(Vec3.at(points, anchor)).dot(Vec3.at(normals, anchor)));
  }

  /** Whether it does if an edge is flipped: the old and the new one must pass near each other. */
  boolean allowsFlip(int edge) {
    Vec3 from = mesh.point(mesh.from(edge));
    Vec3 left = mesh.point(mesh.apex(edge));
    Vec3 across = mesh.point(mesh.apex(mesh.opposite(edge))).minus(left);
    return Math.abs(
            mesh.point(mesh.to(edge)).minus(from).cross(across).unit().dot(left.minus(from)))
        <= slack;
  }

  /** The distance from the triangles round a vertex, once one of their corners has moved. */
  private double fromFan(Vec3 point, int vertex, int moved, Vec3 goal) {
    double least = Double.POSITIVE_INFINITY;
    for (int edge : mesh.fan(vertex)) {
      Vec3 a = vertex == moved ? goal : mesh.point(vertex);
      Vec3 b = mesh.to(edge) == moved ? goal : mesh.point(mesh.to(edge));
      Vec3 c = mesh.apex(edge) == moved ? goal : mesh.point(mesh.apex(edge));
      Vec3 normal = b.minus(a).cross(c.minus(a));
      boolean over =
          b.minus(a).cross(point.minus(a)).dot(normal) > 0
              && c.minus(b).cross(point.minus(b)).dot(normal) > 0
              && a.minus(c).cross(point.minus(c)).dot(normal) > 0;
      least =
          Math.min(
              least,
              over
                  ? Math.abs(normal.unit().dot(point.minus(a)))
                  : Math.min(
                      point.distance(SpaceCurve.onSegment(point, a, b)),
                      point.distance(SpaceCurve.onSegment(point, b, c))));
    }
    return least;
  }

  double slack() {
    return slack;
  }
}
