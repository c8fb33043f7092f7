package org.planish.fit;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;

/**
 * A coarse stand-in for a mesh, made in linear time. Clusters grow along edges, so layers of a roll
 * and the two sides of a slit stay apart. The coarse mesh need not be manifold.
 *
 * @param coarse one vertex a cluster, and a triangle wherever three meet
 * @param ofVertex the cluster of each vertex of the fine mesh
 */
record VertexClusters(Mesh coarse, int[] ofVertex) {
  /** Each vertex as a cluster of its own. */
  static VertexClusters trivial(Mesh mesh) {
    return new VertexClusters(mesh, IntStream.range(0, mesh.vertexCount()).toArray());
  }

  /** Clusters whose seeds are at least the radius apart. The border gets its seeds first. */
  static VertexClusters grow(Mesh mesh, List<int[]> borderLoops, double radius) {
    Growth growth = new Growth(mesh, radius);
    for (int[] loop : borderLoops) {
      for (int vertex : loop) {
        growth.seedIfFree(vertex);
      }
    }
    for (int vertex : mesh.triangles()) {
      growth.seedIfFree(vertex);
    }
    int[] ofVertex = growth.cluster;
    int[] seeds = growth.seeds.build().toArray();
    double[] points = new double[3 * seeds.length];
    for (int cluster = 0; cluster < seeds.length; cluster++) {
      mesh.vertex(seeds[cluster]).store(points, cluster);
    }
    IntStream.Builder triangles = IntStream.builder();
    int[] fine = mesh.triangles();
    for (int i = 0; i < fine.length; i += 3) {
      int a = ofVertex[fine[i]];
      int b = ofVertex[fine[i + 1]];
      int c = ofVertex[fine[i + 2]];
      if (a != b && b != c && c != a) {
        triangles.add(a).add(b).add(c);
      }
    }
    return new VertexClusters(new Mesh(points, triangles.build().toArray()), ofVertex);
  }

  /** The state of one clustering. */
  private static final class Growth {
    private final double[] points;
    private final double squaredRadius;
    private final int[] starts;
    private final int[] neighbours;
    private final int[] cluster;
    private final double[] squaredDistance;
    private final IntStream.Builder seeds = IntStream.builder();
    private int[] queue = new int[1024];
    private int clusterCount;

    Growth(Mesh mesh, double radius) {
      points = mesh.points();
      squaredRadius = radius * radius;
      int[] triangles = mesh.triangles();
      starts = new int[mesh.vertexCount() + 2];
      for (int vertex : triangles) {
        starts[vertex + 2]++;
      }
      for (int i = 1; i < starts.length; i++) {
        starts[i] += starts[i - 1];
      }
      // Each corner leads to the next one only: that reaches all, in half the memory.
      neighbours = new int[triangles.length];
      for (int i = 0; i < triangles.length; i++) {
        neighbours[starts[triangles[i] + 1]++] = triangles[i % 3 == 2 ? i - 2 : i + 1];
      }
      cluster = new int[mesh.vertexCount()];
      squaredDistance = new double[cluster.length];
      Arrays.fill(squaredDistance, Double.POSITIVE_INFINITY);
    }

    void seedIfFree(int seed) {
      if (squaredDistance[seed] <= squaredRadius) {
        return;
      }
      seeds.add(seed);
      int end = claim(seed, 0, 0);
      for (int next = 0; next < end; next++) {
        int vertex = queue[next];
        for (int k = starts[vertex]; k < starts[vertex + 1]; k++) {
          int other = neighbours[k];
          double dx = points[3 * other] - points[3 * seed];
          double dy = points[3 * other + 1] - points[3 * seed + 1];
          double dz = points[3 * other + 2] - points[3 * seed + 2];
          double distance = dx * dx + dy * dy + dz * dz;
          // The margin makes ties on regular grids fall the same way in every pose.
          if (distance < 0.999 * Math.min(squaredRadius, squaredDistance[other])) {
            end = claim(other, distance, end);
          }
        }
      }
      clusterCount++;
    }

    private int claim(int vertex, double distance, int end) {
      cluster[vertex] = clusterCount;
      squaredDistance[vertex] = distance;
      if (end == queue.length) {
        queue = Arrays.copyOf(queue, 2 * end);
      }
      queue[end] = vertex;
      return end + 1;
    }
  }
}
