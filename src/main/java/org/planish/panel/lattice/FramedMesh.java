package org.planish.panel.lattice;

import java.util.Arrays;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/** An even mesh with a tangent frame at each vertex, in which directions are angles. */
public final class FramedMesh {
  /** A blunt triangle's cotangent is negative, and would let a smoothed field overshoot. */
  private static final double LEAST_COUPLING = 0.02;

  private static final double MOST_COUPLING = 10;

  private final MeshTopology topology;
  private final Vec3[] normals;
  private final Vec3[] tangents;
  private final double[] areas;

  /** Takes the unit normals of the smooth surface that the mesh stands for. */
  public FramedMesh(Mesh mesh, Vec3[] normals) {
    topology = MeshTopology.of(mesh);
    this.normals = normals;
    tangents = Arrays.stream(normals).map(Vec3::perpendicular).toArray(Vec3[]::new);
    areas = new double[normals.length];
    for (int corner = 0; corner < topology.halfEdgeCount(); corner++) {
      areas[topology.from(corner)] += mesh.area(corner / 3) / 3;
    }
  }

  public MeshTopology topology() {
    return topology;
  }

  public int vertexCount() {
    return normals.length;
  }

  public Vec3 point(int vertex) {
    return topology.mesh().vertex(vertex);
  }

  Vec3 normal(int vertex) {
    return normals[vertex];
  }

  double area(int vertex) {
    return areas[vertex];
  }

  Vec3 step(int halfEdge) {
    return point(topology.to(halfEdge)).minus(point(topology.from(halfEdge)));
  }

  /** A vector's part in the frame of a vertex. */
  Vec2 local(int vertex, Vec3 vector) {
    return new Vec2(
        vector.dot(tangents[vertex]), vector.dot(normals[vertex].cross(tangents[vertex])));
  }

  double angle(int vertex, Vec3 vector) {
    Vec2 local = local(vertex, vector);
    return Math.atan2(local.y(), local.x());
  }

  Vec3 direction(int vertex, double angle) {
    return tangents[vertex]
        .times(Math.cos(angle))
        .plus(normals[vertex].cross(tangents[vertex]).times(Math.sin(angle)));
  }

  /** What a direction's angle gains when it is carried along a half-edge. */
  double transport(int halfEdge) {
    int from = topology.from(halfEdge);
    int to = topology.to(halfEdge);
    // Both halves of an edge measure by the same vector, and so agree to the last digit.
    Vec3 step = point(Math.max(from, to)).minus(point(Math.min(from, to)));
    return angle(to, step) - angle(from, step);
  }

  /** A half-edge's share of its edge's weight in the Laplacian. */
  double coupling(int halfEdge) {
    Vec3 a = step(MeshTopology.previous(halfEdge));
    Vec3 b = step(MeshTopology.next(halfEdge));
    double cotangent = -a.dot(b) / (a.cross(b).length() + Double.MIN_NORMAL);
    return Math.max(LEAST_COUPLING, Math.min(MOST_COUPLING, cotangent / 2));
  }
}
