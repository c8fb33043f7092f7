package org.planish.fit;

import org.planish.spline.FlatMap;
import org.planish.spline.Region;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;

/**
 * A scan as a trimmed spline. Its parameters are roughly flat millimetres, and a triple knot is a
 * fold.
 *
 * @param flat a first guess at the pattern
 * @param points points of the scan, with their feet on the surface
 * @param size the root of the sheet's area in mm, or more for a piece of a larger whole
 * @param keepsKnots whether the user chose the knots, so that later stages must not add any
 * @param rms the root mean square of the points' distances from the surface, in mm
 * @param iterations how often the surface was solved for
 * @param asScanned the first fit, which stays when the sheet is given another shape
 */
public record FittedSheet(
    SplineSurface surface,
    FlatMap flat,
    Trim trim,
    ScanPoints points,
    double size,
    boolean keepsKnots,
    double rms,
    int iterations,
    SplineSurface asScanned) {
  /** A sheet whose shape is still that of the scan. */
  FittedSheet(
      SplineSurface surface,
      FlatMap flat,
      Trim trim,
      ScanPoints points,
      double size,
      boolean keepsKnots,
      double rms,
      int iterations) {
    this(surface, flat, trim, points, size, keepsKnots, rms, iterations, surface);
  }

  /** Whether the sheet has been given another shape since it was fitted. */
  public boolean isReshaped() {
    return !surface.equals(asScanned);
  }

  /** In how many knot cells the surface pinches or doubles back. */
  public int pinchCount() {
    return Pinches.of(surface, Region.of(trim, size)).length;
  }

  /** The same sheet in another shape, over the same parameters. */
  public FittedSheet with(SplineSurface shape, FlatMap pattern) {
    return new FittedSheet(
        shape, pattern, trim, points, size, keepsKnots, rms, iterations, asScanned);
  }

  /** The u, v pairs of the given vertices of the fitted mesh, which must lie on its border. */
  public double[] parametersOf(int[] borderVertices) {
    return points.parametersOf(borderVertices);
  }
}
