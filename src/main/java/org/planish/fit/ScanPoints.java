package org.planish.fit;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.spline.Projector;
import org.planish.spline.SplineSurface;
import org.planish.support.Parallel;

/**
 * The points that stand for a scan from the fit on, so that its size matters only once: first
 * points spread evenly over its area, then those of its border, loop by loop.
 *
 * @param positions x, y and z of each
 * @param parameters u and v of each one's foot on the surface
 * @param innerCount how many are spread over the area
 * @param loops for each border loop, the mesh vertex of each of its points, or -1 between vertices
 */
public record ScanPoints(
    double[] positions, double[] parameters, int innerCount, List<int[]> loops) {
  /** The border's weight in a fit, as a share of the area's. It steadies half-empty knot spans. */
  private static final double BORDER_SHARE = 0.02;

  public int count() {
    return positions.length / 3;
  }

  /** A point's weight in a fit. The inner points' sum to one. */
  double weight(int point) {
    return point < innerCount ? 1.0 / innerCount : BORDER_SHARE / (count() - innerCount);
  }

  ScanPoints at(double[] newParameters) {
    return new ScanPoints(positions, newParameters, innerCount, loops);
  }

  double[] borderParameters() {
    return Arrays.copyOfRange(parameters, 2 * innerCount, parameters.length);
  }

  /** The points' feet on a surface, each sought in at most so many steps from its last one. */
  public Feet feetOn(SplineSurface surface, int steps) {
    double[] feet = parameters.clone();
    double[] distances = new double[count()];
    double[] normals = new double[3 * count()];
    Parallel.forRanges(
        count(),
        1024,
        (from, to) -> {
          Projector projector = new Projector(surface);
          for (int i = from; i < to; i++) {
            double distance = projector.descend(Vec3.at(positions, i), feet, i, steps);
            Vec3 normal = projector.normal();
            normal.store(normals, i);
            distances[i] = Math.copySign(distance, normal.dot(projector.offset()));
          }
        });
    return new Feet(surface, at(feet), distances, normals);
  }
}
