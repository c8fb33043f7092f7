package org.planish.fit;

import java.util.Arrays;
import java.util.Comparator;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.spline.SplineSurface;

/**
 * How a scan's points stand over a surface.
 *
 * @param points the points, with the parameters of their closest points
 * @param distances in mm, positive on the face side
 * @param normals the surface's unit normal at each foot
 */
public record Feet(SplineSurface surface, ScanPoints points, double[] distances, double[] normals) {
  /** A feature has so many points within so many mean spacings of one of them. */
  private static final int FEATURE_POINTS = 4;

  private static final double FEATURE_REACH = 2.5;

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

  /**
   * How far the farthest feature stands off, of those beyond a distance; zero if there is none. A
   * feature is several neighbouring points on one side of the surface, which a lone outlier is not.
   *
   * @param size the root of the sheet's area
   */
  public double farthestFeature(double beyond, double size) {
    double reach = FEATURE_REACH * size / Math.sqrt(points.innerCount());
    int[] far =
        IntStream.range(0, distances.length)
            .filter(i -> Math.abs(distances[i]) > beyond)
            .boxed()
            .sorted(Comparator.comparingDouble(i -> -Math.abs(distances[i])))
            .mapToInt(i -> i)
            .toArray();
    for (int point : far) {
      Vec2 at = Vec2.at(points.parameters(), point);
      long near =
          IntStream.of(far)
              .filter(
                  i ->
                      distances[i] * distances[point] > 0
                          && Vec2.at(points.parameters(), i).distance(at) < reach)
              .count();
      if (near >= FEATURE_POINTS) {
        return Math.abs(distances[point]);
      }
    }
    return 0;
  }

  /** The distance beyond which a point may be a spike: four deviations of a normal noise. */
  double spikeDistance(double size) {
    int stride = 1 + points.innerCount() / 2000;
    return Math.max(4 * 1.4826 * quantile(0.5, stride), 5e-4 * size);
  }

  /**
   * The points' weights under Huber's loss, with which a spike pulls no harder than a near point.
   */
  double[] robustWeights(double spike) {
    double[] weights = new double[distances.length];
    Arrays.setAll(weights, i -> points.weight(i) * Math.min(1, spike / Math.abs(distances[i])));
    return weights;
  }
}
