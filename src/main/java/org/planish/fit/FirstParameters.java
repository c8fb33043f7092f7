package org.planish.fit;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.solve.MeshUnfolding;
import org.planish.support.DisjointSets;

/**
 * Rough parameters for every vertex of a scan, from an unfolding of a coarse stand-in. A plane
 * would be a bad guess: rolled and wrapped sheets are no height fields.
 */
final class FirstParameters {
  private static final int CLUSTERS = 900;
  private static final int SMALL_MESH = 1500;

  private final Mesh mesh;
  private final VertexClusters clusters;
  private final double[] flat;

  /** For each cluster, the gradients in space of its u and of its v. */
  private final double[] gradients;

  private FirstParameters(Mesh mesh, VertexClusters clusters) {
    this.mesh = mesh;
    this.clusters = clusters;
    Mesh coarse = clusters.coarse();
    flat = MeshUnfolding.unfold(coarse);
    gradients = new double[6 * coarse.vertexCount()];
    double[] areas = new double[coarse.vertexCount()];
    for (int triangle = 0; triangle < coarse.triangleCount(); triangle++) {
      addGradients(coarse, triangle, areas);
    }
    for (int i = 0; i < gradients.length; i++) {
      gradients[i] = areas[i / 6] > 0 ? gradients[i] / areas[i / 6] : 0;
    }
  }

  static FirstParameters of(Mesh mesh, List<int[]> borderLoops, double area) {
    double radius = Math.sqrt(area / CLUSTERS);
    // Straps narrower than a cluster would fall apart, so then the clusters shrink.
    for (int count = CLUSTERS; count + SMALL_MESH < mesh.vertexCount(); count *= 4) {
      VertexClusters clusters = VertexClusters.grow(mesh, borderLoops, radius);
      if (clusters.coarse().area() > area / 2 && hangsTogether(clusters.coarse())) {
        return new FirstParameters(mesh, clusters);
      }
      radius /= 2;
    }
    return new FirstParameters(mesh, VertexClusters.trivial(mesh));
  }

  Vec2 ofVertex(int vertex) {
    int cluster = clusters.ofVertex()[vertex];
    Vec3 offset = mesh.vertex(vertex).minus(clusters.coarse().vertex(cluster));
    return new Vec2(
        flat[2 * cluster] + offset.dot(Vec3.at(gradients, 2 * cluster)),
        flat[2 * cluster + 1] + offset.dot(Vec3.at(gradients, 2 * cluster + 1)));
  }

  private void addGradients(Mesh coarse, int triangle, double[] areas) {
    Vec3 areaVector = coarse.areaVector(triangle);
    Vec3 normal = areaVector.unit();
    Vec3 ofU = Vec3.ZERO;
    Vec3 ofV = Vec3.ZERO;
    for (int corner = 0; corner < 3; corner++) {
      Vec3 opposite =
          coarse
              .corner(triangle, (corner + 2) % 3)
              .minus(coarse.corner(triangle, (corner + 1) % 3));
      Vec3 hat = normal.cross(opposite).times(0.5);
      Vec2 at = Vec2.at(flat, coarse.triangles()[3 * triangle + corner]);
      ofU = ofU.plus(hat.times(at.x()));
      ofV = ofV.plus(hat.times(at.y()));
    }
    for (int corner = 0; corner < 3; corner++) {
      int vertex = coarse.triangles()[3 * triangle + corner];
      Vec3.at(gradients, 2 * vertex).plus(ofU).store(gradients, 2 * vertex);
      Vec3.at(gradients, 2 * vertex + 1).plus(ofV).store(gradients, 2 * vertex + 1);
      areas[vertex] += areaVector.length();
    }
  }

  /** Whether triangles that are joined edge to edge reach every vertex. */
  private static boolean hangsTogether(Mesh coarse) {
    int[] triangles = coarse.triangles();
    DisjointSets groups = new DisjointSets(coarse.triangleCount());
    Map<Long, Integer> triangleOfEdge = new HashMap<>();
    boolean[] used = new boolean[coarse.vertexCount()];
    int unused = used.length;
    for (int i = 0; i < triangles.length; i++) {
      int a = triangles[i];
      int b = triangles[i % 3 == 2 ? i - 2 : i + 1];
      long edge = (long) Math.min(a, b) * used.length + Math.max(a, b);
      Integer other = triangleOfEdge.putIfAbsent(edge, i / 3);
      if (other != null) {
        groups.join(other, i / 3);
      }
      unused -= used[a] ? 0 : 1;
      used[a] = true;
    }
    return unused == 0 && groups.sets().size() == 1;
  }
}
