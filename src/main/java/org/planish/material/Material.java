package org.planish.material;

/**
 * What a sheet can take, with every card and option settled.
 *
 * @param radiusAlongGrain the least inside radius in mm of a bend that curves the grain; 0 for any
 * @param radiusAcrossGrain the same for a bend about the grain
 * @param thickness in mm; 0 when it does not matter
 * @param bendsOnly whether it is rolled or bent, and so needs straight rulings
 */
public record Material(
    String name,
    StrainLimits strain,
    double radiusAlongGrain,
    double radiusAcrossGrain,
    double thickness,
    boolean bendsOnly) {
  /** A thin sheet that takes the same strain in every way, and any bend. */
  public static Material withStrain(double limit) {
    return new Material("sheet", StrainLimits.even(limit), 0, 0, 0, false);
  }

  public Material with(StrainLimits limits) {
    return new Material(name, limits, radiusAlongGrain, radiusAcrossGrain, thickness, bendsOnly);
  }

  public boolean limitsBending() {
    return radiusAlongGrain > 0 || radiusAcrossGrain > 0;
  }

  /**
   * The least radius of the scanned face in a bend. Between along and across the grain it goes with
   * the squared cosine. Cards give the inside radius, so an outside face needs the thickness on
   * top.
   *
   * @param depth how far behind the scanned face the other one is
   * @param alongGrain the cosine of the angle from the grain to the direction that is bent
   */
  public double leastRadius(double depth, double curvature, double alongGrain) {
    double share = alongGrain * alongGrain;
    double inside = share * radiusAlongGrain + (1 - share) * radiusAcrossGrain;
    return inside + (curvature * depth < 0 ? Math.abs(depth) : 0);
  }
}
