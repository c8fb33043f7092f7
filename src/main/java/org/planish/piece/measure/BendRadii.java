package org.planish.piece.measure;

/**
 * The least radii of the surface away from marked folds, in mm; infinite where it is flat.
 *
 * @param least in any direction
 * @param alongGrain of the bend that the pattern's x axis takes
 * @param acrossGrain of the bend that its y axis takes
 */
public record BendRadii(double least, double alongGrain, double acrossGrain) {
  public static final BendRadii FLAT =
      new BendRadii(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY);

  BendRadii tighter(BendRadii other) {
    return new BendRadii(
        Math.min(least, other.least),
        Math.min(alongGrain, other.alongGrain),
        Math.min(acrossGrain, other.acrossGrain));
  }
}
