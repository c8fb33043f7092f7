package org.planish.fit;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec3;
import org.planish.spline.GridSize;

/**
 * How to fit.
 *
 * @param net the control points, on even knots and without folds; null lets the fit place knots
 * @param tolerance the deviation in mm that the job allows, which the fit stays well within if it
 *     can; infinite when there is none
 * @param keepsFolds whether the creases become folds, rather than tight bends
 * @param leastRadius of the material's bends, in mm, or 0. Knots that lay much closer than this
 *     would only fit what cannot be made
 * @param maxDeviation how far in mm any feature may stand off, however small it is; or infinite
 * @param creases the scan's open creases, each as points along it. Those that meet share an end
 */
public record FitOptions(
    @Nullable GridSize net,
    double tolerance,
    boolean keepsFolds,
    double leastRadius,
    double maxDeviation,
    List<List<Vec3>> creases) {
  public static final FitOptions DEFAULT = new FitOptions(null, Double.POSITIVE_INFINITY, true);

  /** Options without creases, a least radius or a largest deviation. */
  public FitOptions(@Nullable GridSize net, double tolerance, boolean keepsFolds) {
    this(net, tolerance, keepsFolds, 0, Double.POSITIVE_INFINITY, List.of());
  }

  public FitOptions withNet(GridSize newNet) {
    return new FitOptions(newNet, tolerance, keepsFolds, leastRadius, maxDeviation, creases);
  }

  public FitOptions withTolerance(double millimetres) {
    return new FitOptions(net, millimetres, keepsFolds, leastRadius, maxDeviation, creases);
  }

  public FitOptions withLeastRadius(double millimetres) {
    return new FitOptions(net, tolerance, keepsFolds, millimetres, maxDeviation, creases);
  }

  public FitOptions withMaxDeviation(double millimetres) {
    return new FitOptions(net, tolerance, keepsFolds, leastRadius, millimetres, creases);
  }

  public FitOptions withCreases(List<List<Vec3>> lines) {
    return new FitOptions(net, tolerance, keepsFolds, leastRadius, maxDeviation, lines);
  }

  public FitOptions withoutFolds() {
    return new FitOptions(net, tolerance, false, leastRadius, maxDeviation, creases);
  }
}
