package org.planish.seam.plan;

import java.util.Optional;
import java.util.OptionalInt;
import org.planish.geometry.Vec3;

/**
 * Which cuts the planner may add.
 *
 * @param folds whether the material can be folded sharply
 * @param mostPieces empty when the user set no limit
 * @param pieceCost the length of seam that one piece is worth, over the root of the scan's area
 * @param symmetric whether seams are mirrored
 * @param mirrorNormal empty to mirror only where the scan is symmetric
 */
public record PlanOptions(
    boolean darts,
    boolean folds,
    OptionalInt mostPieces,
    double pieceCost,
    boolean symmetric,
    Optional<Vec3> mirrorNormal,
    BlankSize blank) {
  /**
   * The rectangle that every piece's pattern must fit, in mm.
   *
   * @param length along the grain; infinite for a roll
   * @param turns whether a piece may lie on it at any angle, or must keep its x along the length
   */
  public record BlankSize(double length, double width, boolean turns) {
    public static final BlankSize ANY =
        new BlankSize(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true);
  }
}
