package org.planish.flatten;

import org.planish.energy.Net;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.solve.Problem;
import org.planish.spline.FlatMap;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;

/**
 * Keeps a pattern from turning, which a solver would otherwise do to suit the grain to the shape.
 */
public final class GrainPin {
  private GrainPin() {}

  /** Fixes y of two control points that lie well inside the pattern and far apart along x. */
  public static void addTo(Problem problem, Net net, FlatMap flat, Region region) {
    SplineBasis basis = net.basis();
    double[] outline = region.trim().outline().clone();
    for (int i = 0; i < outline.length / 2; i++) {
      flat.position(outline[2 * i], outline[2 * i + 1]).store(outline, i);
    }
    EnclosingRectangle box = EnclosingRectangle.turned(outline, 0);
    for (double share : new double[] {0.2, 0.8}) {
      Vec2 wanted = box.min().plus(new Vec2(share * box.width(), box.height() / 2));
      int nearest = -1;
      double least = Double.POSITIVE_INFINITY;
      for (int point = 0; point < basis.count(); point++) {
        double distance = Vec2.at(flat.points(), point).distance(wanted);
        double u = basis.u().anchor(point / basis.v().count());
        double v = basis.v().anchor(point % basis.v().count());
        if (distance < least && region.index().contains(u, v)) {
          least = distance;
          nearest = point;
        }
      }
      if (nearest >= 0) {
        problem.fix(net.flatUnknown(nearest, 1));
      }
    }
  }
}
