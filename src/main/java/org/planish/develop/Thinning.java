package org.planish.develop;

import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.planish.spline.GridSize;

/**
 * The settings of the Gauss-image method. Each energy is a mean on a sheet scaled to unit area, so
 * a weight means the same on every sheet.
 *
 * @param samples an even grid; null for four samples a knot span each way
 * @param patch the samples along a patch's side
 * @param overlap the rows of samples that neighbouring patches share
 * @param developability its weight; when empty, the least one that meets the strain limit
 * @param firstOrder the weight of first differences within fairness
 * @param secondOrder the weight of second differences within fairness
 * @param border the weight that holds the border, without which the sheet would shrink
 * @param toScan whether closeness is to the scan's points, not to the fitted surface
 */
public record Thinning(
    @Nullable GridSize samples,
    int patch,
    int overlap,
    OptionalDouble developability,
    double closeness,
    double fairness,
    double firstOrder,
    double secondOrder,
    double border,
    boolean toScan) {
  public static final Thinning DEFAULT =
      new Thinning(null, 5, 2, OptionalDouble.empty(), 1, 1e-8, 0, 1, 0.3, false);

  /** The weight of developability where there is no limit to find it from. */
  public static final double USUAL_WEIGHT = 1000;
}
