package org.planish.scan.cover;

import java.util.Arrays;
import org.planish.support.Cancellation;
import java.util.stream.DoubleStream;
import org.planish.geometry.MeshTopology;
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

  private static final int GRAIN = 8192;

  private final int[] first;
  private final int[] neighbours;
  private final double[] squaredEdges;
  private final boolean[] border;
  private final double finest;

  Diffusion(MeshTopology topology) {
    int count = topology.mesh().vertexCount();
    border = topology.borderVertices();
    first = new int[count + 1];
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      first[topology.from(edge) + 1]++;
      first[topology.to(edge) + 1] += topology.isBorder(edge) ? 1 : 0;
    }
    Arrays.parallelPrefix(first, Integer::sum);
    neighbours = new int[first[count]];
    squaredEdges = new double[count];
    int[] next = first.clone();
    for (int edge = 0; edge < topology.halfEdgeCount(); edge++) {
      double length = topology.mesh().edgeLength(edge);
      for (int end = 0; end < (topology.isBorder(edge) ? 2 : 1); end++) {
        int vertex = end == 0 ? topology.from(edge) : topology.to(edge);
        neighbours[next[vertex]++] = topology.from(edge) + topology.to(edge) - vertex;
        squaredEdges[vertex] += length * length / (first[vertex + 1] - first[vertex]);
      }
    }
    double[] sorted = squaredEdges.clone();
    Arrays.sort(sorted);
    double left = FINEST * DoubleStream.of(sorted).sum();
    int index = 0;
    while (index + 1 < count && (left -= sorted[index]) > 0) {
      index++;
    }
    finest = sorted[index];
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
  private void advance(double[] now, double[] other, double rate, double weight, boolean holdsBorder) {
    int each = now.length / border.length;
    Parallel.forRanges(border.length, GRAIN, (from, to) -> {
      for (int vertex = from; vertex < to; vertex++) {
        double share = holdsBorder && border[vertex] ? 0 : Math.min(STEP, rate / squaredEdges[vertex]);
        for (int k = 0; k < each; k++) {
          double sum = 0;
          for (int i = first[vertex]; i < first[vertex + 1]; i++) {
            sum += now[each * neighbours[i] + k];
          }
          int own = each * vertex + k;
          double stepped = now[own] + share * (sum / (first[vertex + 1] - first[vertex]) - now[own]);
          other[own] = weight * stepped + (1 - weight) * other[own];
        }
      }
    });
  }
}
