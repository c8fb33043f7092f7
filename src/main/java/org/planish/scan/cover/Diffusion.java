package org.planish.scan.cover;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.support.Cancellation;
import org.planish.support.Parallel;

/**
 * Blurs values at a mesh's vertices along its surface, nearly as a Gaussian would. It takes the
 * fast semi-iterative steps of Hafner and others (2016), so the work grows with the width of the
 * blur in edges, and not with its square.
 */
final class Diffusion {
  /** Each cycle is a box filter, and three of them are close to a Gaussian. */
  private static final int CYCLES = 3;

  /** The share of the way to its neighbours' mean that a vertex goes; over 1 is unstable. */
  private static final double STEP = 0.7;

  /** The finest share of the area is blurred less than it should be, rather than set the step. */
  private static final double FINEST = 0.02;

  /** A vertex with less than this share of its first area belongs to a thread. */
  private static final double SHRUNK = 0.1;

  /** Enough, with this factor, for a thread that is some forty edges long. */
  private static final int SWEEPS = 100;

  private static final double OVER_RELAXATION = 1.85;

  private static final int GRAIN = 8192;

  private final int[] triangles;
  private final int[] first;
  private final int[] neighbours;
  private final boolean[] border;

  /** For each vertex, that of even triangles with the same area: a needle is fine, however long. */
  private final double[] squaredEdges;

  private final double finest;

  private Diffusion(Mesh mesh, int[] first, int[] neighbours, boolean[] border) {
    this.first = first;
    this.neighbours = neighbours;
    this.border = border;
    triangles = mesh.triangles();
    squaredEdges = new double[border.length];
    for (int corner = 0; corner < triangles.length; corner++) {
      squaredEdges[triangles[corner]] +=
          mesh.area(corner / 3) * 2 / Math.sqrt(27) * (border[triangles[corner]] ? 2 : 1);
    }
    double[] sorted = squaredEdges.clone();
    Arrays.sort(sorted);
    double left = FINEST * DoubleStream.of(sorted).sum();
    int index = 0;
    while (index + 1 < sorted.length && left > sorted[index]) {
      left -= sorted[index++];
    }
    finest = sorted[index];
  }

  static Diffusion on(Mesh mesh) {
    MeshTopology topology = MeshTopology.of(mesh);
    int[] first = new int[mesh.vertexCount() + 1];
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      first[topology.from(edge) + 1]++;
      first[topology.to(edge) + 1] += topology.isBorder(edge) ? 1 : 0;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    int[] neighbours = new int[first[mesh.vertexCount()]];
    int[] next = first.clone();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      neighbours[next[topology.from(edge)]++] = topology.to(edge);
      if (topology.isBorder(edge)) {
        neighbours[next[topology.to(edge)]++] = topology.from(edge);
      }
    }
    return new Diffusion(mesh, first, neighbours, topology.borderVertices());
  }

  /** The same for the mesh with its vertices moved. */
  Diffusion at(double[] points) {
    return new Diffusion(new Mesh(points, triangles), first, neighbours, border);
  }

  /**
   * Draws in the threads that a blur leaves of laces and hairs, whose length it hardly shortens.
   * Each vertex that has lost most of its area goes to the middle of its neighbours.
   */
  void retract(double[] points, Diffusion original) {
    int[] shrunk =
        IntStream.range(0, border.length)
            .filter(
                vertex ->
                    !border[vertex]
                        && squaredEdges[vertex] < SHRUNK * original.squaredEdges[vertex])
            .toArray();
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      for (int vertex : shrunk) {
        for (int k = 0; k < 3; k++) {
          points[3 * vertex + k] +=
              OVER_RELAXATION * (mean(points, 3, vertex, k) - points[3 * vertex + k]);
        }
      }
    }
  }

  private double mean(double[] values, int each, int vertex, int k) {
    double sum = 0;
    for (int i = first[vertex]; i < first[vertex + 1]; i++) {
      sum += values[each * neighbours[i] + k];
    }
    return sum / (first[vertex + 1] - first[vertex]);
  }

  /** The length of an edge where the mesh is fine. */
  double edge() {
    return Math.sqrt(finest);
  }

  /**
   * The blurred values, of which each vertex has equally many.
   *
   * @param width the Gaussian's standard deviation, in mm
   * @param holdsBorder whether the border keeps its values
   */
  double[] blurred(double[] values, double width, boolean holdsBorder) {
    // The way to the neighbours' mean is the Laplacian times a quarter of the squared edge.
    double cycle = 2 * width * width / CYCLES;
    int steps = (int) Math.ceil(Math.sqrt(3 * cycle / (STEP * finest) + 0.25) - 0.5);
    double rate = 3 * cycle / (steps * (steps + 1.0));
    double[] now = values.clone();
    for (int round = 0; round < CYCLES; round++) {
      double[] before = now.clone();
      for (int step = 0; step < steps; step++) {
        Cancellation.check();
        double[] after = before;
        advance(now, after, rate, (4 * step + 2.0) / (2 * step + 3), holdsBorder);
        before = now;
        now = after;
      }
    }
    return now;
  }

  /** Overwrites the values of the step before with those of the next. */
  private void advance(
      double[] now, double[] other, double rate, double weight, boolean holdsBorder) {
    int each = now.length / border.length;
    Parallel.forRanges(
        border.length,
        GRAIN,
        (from, to) -> {
          for (int vertex = from; vertex < to; vertex++) {
            double share =
                holdsBorder && border[vertex] ? 0 : rate / Math.max(finest, squaredEdges[vertex]);
            for (int k = 0; k < each; k++) {
              int own = each * vertex + k;
              double stepped = now[own] + share * (mean(now, each, vertex, k) - now[own]);
              other[own] = weight * stepped + (1 - weight) * other[own];
            }
          }
        });
  }
}
