package org.planish.cut;

import java.util.OptionalInt;
import org.planish.material.StrainLimits;

/**
 * What the pieces must meet, and which cuts may be made for that.
 *
 * @param automatic whether cuts may be added beyond the given ones and those that open tubes
 * @param darts whether those may be darts
 * @param tolerance the distance in mm that 99% of the scan must keep
 * @param keepsShape whether the pieces are flattened as they are fitted
 * @param mostPieces empty when the user set no limit
 */
public record CutOptions(
    boolean automatic,
    boolean darts,
    StrainLimits strain,
    double tolerance,
    boolean keepsShape,
    OptionalInt mostPieces,
    BlankSize largestBlank,
    GivenSeams given) {
  /** The widest gap, beside the scan's diagonal, at which pieces still count as meeting. */
  private static final double MOST_GAP = 9.5e-4;

  /** Automatic darts and seams, with no limit on the pieces' number or size. */
  public static CutOptions automatic(StrainLimits strain, double tolerance) {
    return new CutOptions(
        true, true, strain, tolerance, false, OptionalInt.empty(), BlankSize.ANY, GivenSeams.NONE);
  }

  /** The widest gap, in mm, at which the pieces of a scan with this diagonal count as meeting. */
  double widestGap(double diagonal) {
    return Math.min(MOST_GAP * diagonal, tolerance);
  }
}
