package org.planish.report.scene;

import org.planish.spline.SurfacePoint;

/** A piece's shape at some step of the optimisation, over the piece's own parameters. */
@FunctionalInterface
public interface Surface {
  SurfacePoint at(double u, double v);
}
