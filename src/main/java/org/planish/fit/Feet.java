package org.planish.fit;

import java.util.Arrays;
import org.planish.spline.SplineSurface;

/**
 * How a scan's points stand over a surface.
 *
 * @param points the points, with the parameters of their closest points
 * @param distances in mm, positive on the face side
 * @param normals the surface's unit normal at each foot
 */
public record Feet(SplineSurface surface, ScanPoints points, double[] distances, double[] normals) {
  public double rms() {
    return clippedRms(Double.POSITIVE_INFINITY);
  }

  /** The root mean square, with no distance counted as more than the given one. */
  double clippedRms(double most) {
    double sum = 0;
    for (int i = 0; i < points.innerCount(); i++) {
      sum += Math.min(distances[i] * distances[i], most * most);
    }
    return Math.sqrt(sum / points.innerCount());
  }

  /** The distance that the given share of the area stays within. */
  public double quantile(double share) {
    return quantile(share, 1);
  }

  private double quantile(double share, int stride) {
    double[] sizes = new double[points.innerCount() / stride];
    Arrays.setAll(sizes, i -> Math.abs(distances[i * stride]));
    Arrays.sort(sizes);
    return sizes[(int) Math.round(share * (sizes.length - 1))];
  }

  /** The distance beyond which a point may be a spike: four deviations of a normal noise. */
  double spikeDistance(double size) {
    int stride = 1 + points.innerCount() / 2000;
    return Math.max(4 * 1.4826 * quantile(0.5, stride), 5e-4 * size);
  }

  /**
   * The points' weights under Huber's loss, with which a spike pulls no harder than a near point.
   */
  double[] robustWeights(double size) {
    double spike = spikeDistance(size);
    double[] weights = new double[distances.length];
    Arrays.setAll(weights, i -> points.weight(i) * Math.min(1, spike / Math.abs(distances[i])));
    return weights;
  }
}
