package org.planish.sheetmetal;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.CommonOps_DDRM;

/**
 * Finds where points that are strewn at random over a sheet end. They are taken for a Poisson
 * process whose density falls to nothing across the edge, blurred by the noise, and the edge is the
 * one under which they are likeliest.
 */
final class LikeliestEdge {
  /** The logistic curve that is nearest to the normal distribution's is so many times as steep. */
  private static final double STEEPNESS = 1.7;

  private static final int STEPS = 6;

  private final double[] depths;
  private final double[][] modes;
  private final List<double[]> stations;
  private final double perDepth;
  private final double[] shift;

  /**
   * Takes the points near a rough edge, which can move by a sum of a few modes. The first mode is 1
   * all along.
   *
   * @param depths how far each point lies inside the rough edge
   * @param modes their values beside each point
   * @param stations their values at even steps along the edge
   * @param perDepth how many points there are in each mm of depth
   */
  LikeliestEdge(double[] depths, double[][] modes, List<double[]> stations, double perDepth) {
    this.depths = depths;
    this.modes = modes;
    this.stations = stations;
    this.perDepth = perDepth;
    shift = new double[stations.get(0).length];
  }

  /**
   * How far the edge lies outside the rough one at each station. The blur is narrowed by degrees to
   * the noise.
   */
  double[] outward(double blur, double noise) {
    for (double width = blur; width > noise; width /= 2) {
      settle(width / STEEPNESS);
    }
    settle(noise / STEEPNESS);
    // Each mode lets the edge dodge half a point, and so come to lie too far in.
    double bias = shift.length / (2 * perDepth);
    return stations.stream().mapToDouble(at -> SmallFit.dot(at, shift) + bias).toArray();
  }

  /** Newton's method, on a function that is convex. */
  private void settle(double width) {
    int count = shift.length;
    for (int round = 0; round < STEPS; round++) {
      DMatrixRMaj matrix = new DMatrixRMaj(count, count);
      DMatrixRMaj push = new DMatrixRMaj(count, 1);
      for (int i = 0; i < count; i++) {
        for (double[] at : stations) {
          push.data[i] -= perDepth * at[i] / stations.size();
          // Where no point is near the edge, this keeps the step in bounds.
          for (int j = 0; j < count; j++) {
            matrix.add(i, j, 0.1 * perDepth / width * at[i] * at[j] / stations.size());
          }
        }
      }
      for (int point = 0; point < depths.length; point++) {
        double outside =
            1 / (1 + Math.exp((depths[point] + SmallFit.dot(modes[point], shift)) / width));
        for (int i = 0; i < count; i++) {
          push.data[i] += modes[point][i] * outside / width;
          for (int j = 0; j < count; j++) {
            matrix.add(
                i,
                j,
                modes[point][i] * modes[point][j] * outside * (1 - outside) / (width * width));
          }
        }
      }
      DMatrixRMaj step = new DMatrixRMaj(count, 1);
      if (!CommonOps_DDRM.solve(matrix, push, step)) {
        return;
      }
      double farthest =
          stations.stream()
              .mapToDouble(at -> Math.abs(SmallFit.dot(at, step.data)))
              .max()
              .orElse(0);
      double before = cost(shift, width);
      for (double share = Math.min(1, 4 * width / farthest);
          share * farthest > width / 100;
          share /= 2) {
        double[] trial = new double[count];
        for (int i = 0; i < count; i++) {
          trial[i] = shift[i] + share * step.data[i];
        }
        if (cost(trial, width) < before) {
          System.arraycopy(trial, 0, shift, 0, count);
          break;
        }
      }
    }
  }

  /** The negative logarithm of the likelihood. */
  private double cost(double[] trial, double width) {
    double cost =
        perDepth
            * stations.stream().mapToDouble(at -> SmallFit.dot(at, trial)).average().orElseThrow();
    for (int point = 0; point < depths.length; point++) {
      double outside = -(depths[point] + SmallFit.dot(modes[point], trial)) / width;
      cost += outside < -20 ? 0 : Math.max(0, outside) + Math.log1p(Math.exp(-Math.abs(outside)));
    }
    return cost;
  }
}
