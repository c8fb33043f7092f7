package org.planish.sheetmetal;

import java.util.Optional;
import java.util.OptionalDouble;
import java.util.function.Function;
import org.planish.develop.ScannedSide;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.sew.SewOptions;

/**
 * How a shop bends. Lengths are in mm and angles in radians.
 *
 * @param kFactor when empty, by DIN 6935's rule from each bend's radius
 * @param table takes the place of the K-factor
 * @param angleStep angles are rounded to multiples of this; 0 leaves them as measured
 * @param radiusStep the same for inside radii
 * @param strokeAngle of each stroke in a rolled face; 0 for none
 * @param grainAngle from the blank's longer side to the grain, which the pattern has along x
 * @param sewing what the neutral layers of free-form faces must keep to
 * @param mayBeCut whether a part is left to the planner of cuts if a free-form face misses a limit
 * @param place words that lead the user to a point of the scan
 */
public record SheetMetalOptions(
    Material material,
    double tolerance,
    ScannedSide side,
    OptionalDouble kFactor,
    Optional<DeductionTable> table,
    double angleStep,
    double radiusStep,
    double weldGap,
    double strokeAngle,
    double grainAngle,
    SewOptions sewing,
    boolean mayBeCut,
    Function<Vec3, String> place) {}
