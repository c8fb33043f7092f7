package org.planish.sew;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.Set;
import org.planish.develop.DevelopOptions;
import org.planish.develop.Holds;
import org.planish.develop.Method;
import org.planish.develop.ScannedSide;
import org.planish.flatten.StrainBounds;
import org.planish.material.Material;
import org.planish.seam.mesh.MeshSizing;

/**
 * What sewn pieces must keep to.
 *
 * @param method with none the shape stays as scanned, and the pattern has the least worst strain
 * @param material with the strain that the fit's reduction leaves
 * @param tolerance the deviation in mm that 99% of each piece should keep; may be infinite
 * @param maxDeviation the same for all of it
 * @param iterations the most steps of the optimisation
 * @param heldSides the sides of each pattern at which the scan's border stays where it is
 */
public record SewOptions(
    Method method,
    Material material,
    double tolerance,
    double maxDeviation,
    OptionalInt iterations,
    DevelopOptions.Sense sense,
    double grainAngle,
    ScannedSide side,
    OptionalDouble kFactor,
    Set<Holds.Side> heldSides,
    CoverFit fit) {
  /** About so many vertices hold a whole scan where it bends gently. */
  private static final int VERTICES = 2400;

  /** No edge turns by more, in radians, or the pieces would look faceted. */
  private static final double WIDEST_TURN = 0.3;

  /** A thin sheet, made by the usual method. */
  public static SewOptions of(Material material, double tolerance) {
    return new SewOptions(
        Method.AUTO,
        material,
        tolerance,
        3 * tolerance,
        OptionalInt.empty(),
        DevelopOptions.Sense.BOTH,
        0,
        ScannedSide.MIDDLE,
        OptionalDouble.empty(),
        Set.of(),
        CoverFit.PLAIN);
  }

  /** Whether the shape is only flattened. */
  public boolean keepsShape() {
    return method == Method.NONE
        || !(material.strain().limitsAnything() || material.limitsBending());
  }

  /** Whether the pieces should have straight rulings, rather than use their strain. */
  public boolean straightensRulings() {
    return method == Method.GAUSS_IMAGE || (method == Method.AUTO && material.bendsOnly());
  }

  /** The mesh to solve on. A chord is shorter than its arc by a 24th of the squared turn. */
  public MeshSizing sizing(double area) {
    double strain = strainScale();
    return MeshSizing.of(
            area, VERTICES, Math.max(0.1, Math.min(WIDEST_TURN, 5 * Math.sqrt(strain))))
        .forMoves(Double.isFinite(tolerance) && !keepsShape() ? tolerance : 0);
  }

  /** The strain that the material's limits are about; infinite if it has none. */
  public double strainScale() {
    return StrainBounds.of(material.strain()).scale();
  }

  /** Whether it matters which way a pattern lies on the material. */
  public boolean hasGrain() {
    return grainAngle != 0
        || fit.hasGrain()
        || material.strain().hasGrain()
        || material.radiusAlongGrain() != material.radiusAcrossGrain();
  }
}
