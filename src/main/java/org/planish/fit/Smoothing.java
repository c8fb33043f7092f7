package org.planish.fit;

import java.util.ArrayList;
import java.util.List;
import org.planish.energy.Stencil;
import org.planish.spline.SplineBasis;

/**
 * The slight fairness of a fit. It alone holds the net in holes and outside the outline. It scales
 * with each knot span, so it damps only what the span can barely show, and it is mostly of third
 * order, so it carries a bend on past the border rather than flattening it.
 */
final class Smoothing {
  private static final double SECOND_ORDER = 1e-5;
  private static final double THIRD_ORDER = 3e-4;

  private Smoothing() {}

  /** Differences to be set against a mean squared distance, in the same unit as that distance. */
  static List<Stencil> of(SplineBasis basis, double size, double distanceUnit) {
    return of(basis, size, distanceUnit, new double[basis.count()]);
  }

  /**
   * The same, with more weight on second differences round the control points that are given some.
   */
  static List<Stencil> of(SplineBasis basis, double size, double distanceUnit, double[] stiffness) {
    List<Stencil> stencils = new ArrayList<>();
    double scale = 1 / (size * size * distanceUnit * distanceUnit);
    for (int order = 2; order <= 3; order++) {

      for (Stencil stencil : Stencil.ofOrder(basis, order)) {
        double weight =
            scale * (order == 2 ? SECOND_ORDER + stiffness[stencil.points()[1]] : THIRD_ORDER);
        double span = Math.min(stencil.span(), size / 8);
        stencils.add(stencil.weighted(weight * stencil.area() * Math.pow(span, 2 * order)));
      }
    }
    return stencils;
  }
}
