package org.planish.fit;

import org.planish.spline.FlatMap;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;

/**
 * A scan as a trimmed spline. Its parameters are roughly flat millimetres, and a triple knot is a
 * fold.
 *
 * @param flat a first guess at the pattern
 * @param points points of the scan, with their feet on the surface
 * @param size the root of the sheet's area in mm
 * @param keepsKnots whether the user chose the knots, so that later stages must not add any
 * @param rms the root mean square of the points' distances from the surface, in mm
 * @param iterations how often the surface was solved for
 */
public record FittedSheet(
    SplineSurface surface,
    FlatMap flat,
    Trim trim,
    ScanPoints points,
    double size,
    boolean keepsKnots,
    double rms,
    int iterations) {}
