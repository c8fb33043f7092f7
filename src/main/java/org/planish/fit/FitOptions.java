package org.planish.fit;

import org.jspecify.annotations.Nullable;
import org.planish.spline.GridSize;

/**
 * How to fit.
 *
 * @param net the control points, on even knots and without folds; null lets the fit place knots
 * @param tolerance the deviation in mm that the job allows, which the fit stays well within if it
 *     can; infinite when there is none
 * @param keepsFolds whether sharp creases become folds, rather than tight bends
 */
public record FitOptions(@Nullable GridSize net, double tolerance, boolean keepsFolds) {
  public static final FitOptions DEFAULT = new FitOptions(null, Double.POSITIVE_INFINITY, true);

  public FitOptions withNet(GridSize newNet) {
    return new FitOptions(newNet, tolerance, keepsFolds);
  }

  public FitOptions withTolerance(double millimetres) {
    return new FitOptions(net, millimetres, keepsFolds);
  }

  public FitOptions withoutFolds() {
    return new FitOptions(net, tolerance, false);
  }
}
