package org.planish.develop;

import java.util.OptionalInt;
import org.planish.material.Material;
import org.planish.piece.NeutralLayer;

/**
 * How to develop and flatten a sheet.
 *
 * @param tolerance the deviation in mm that 99% of the scan should keep; infinite when none is
 *     given
 * @param maxDeviation the deviation in mm that every feature should keep; infinite for any
 * @param iterations the most steps of the optimisation; under each weight, where one is sought
 * @param flattening what only the pattern depends on
 */
public record DevelopOptions(
    Method method,
    Material material,
    double tolerance,
    double maxDeviation,
    OptionalInt iterations,
    Thinning thinning,
    Holds holds,
    Flattening flattening) {
  /** Which strains the flattening of an unchanged shape may use. */
  public enum Sense {
    BOTH,
    STRETCH_ONLY,
    COMPRESS_ONLY
  }

  /**
   * The settings of the pattern.
   *
   * @param grainAngle from the sheet's longer side to the grain, counter-clockwise, in radians
   */
  public record Flattening(Sense sense, NeutralLayer layer, double grainAngle) {
    public static final Flattening DEFAULT = new Flattening(Sense.BOTH, NeutralLayer.SURFACE, 0);
  }

  public static DevelopOptions of(Method method, Material material) {
    return new DevelopOptions(
        method,
        material,
        Double.POSITIVE_INFINITY,
        Double.POSITIVE_INFINITY,
        OptionalInt.empty(),
        Thinning.DEFAULT,
        Holds.NONE,
        Flattening.DEFAULT);
  }

  public DevelopOptions with(Material other) {
    return new DevelopOptions(
        method, other, tolerance, maxDeviation, iterations, thinning, holds, flattening);
  }

  public DevelopOptions with(Method other) {
    return new DevelopOptions(
        other, material, tolerance, maxDeviation, iterations, thinning, holds, flattening);
  }

  public DevelopOptions with(NeutralLayer layer) {
    return with(new Flattening(flattening.sense(), layer, flattening.grainAngle()));
  }

  public DevelopOptions with(Flattening other) {
    return new DevelopOptions(
        method, material, tolerance, maxDeviation, iterations, thinning, holds, other);
  }

  public DevelopOptions withTolerance(double millimetres) {
    return new DevelopOptions(
        method, material, millimetres, maxDeviation, iterations, thinning, holds, flattening);
  }

  public DevelopOptions withMaxDeviation(double millimetres) {
    return new DevelopOptions(
        method, material, tolerance, millimetres, iterations, thinning, holds, flattening);
  }
}
