package org.planish.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.piece.NeutralLayer;
import org.planish.piece.Tradeoff;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

class StrainBudgetTest {
  private static final Mesh LEATHER = Shapes.leather(6).mesh();
  private static final FittedSheet FITTED = Made.fit(LEATHER);
  private static final Mesh CAP = Shapes.cap(6).mesh();

  private static DevelopOptions strain(double limit) {
    return DevelopOptions.of(Method.STRAIN, Material.withStrain(limit));
  }

  @Test
  void everyTriangleKeepsTheLimitAndALooserOneIsCloser() {
    double before = Double.POSITIVE_INFINITY;
    for (double limit : new double[] {0.001, 0.003, 0.02}) {
      Made made = Made.of(LEATHER, FITTED, strain(limit));
      assertThat(made.worstStrain()).isLessThanOrEqualTo(limit);
      assertThat(made.measures().flipped()).isZero();
      assertThat(made.measures().formedArea()).isCloseTo(LEATHER.area(), withinPercentage(2));
      assertThat(made.deviation()).isLessThan(before);
      before = made.deviation();
    }
  }

  @Test
  void turningAndScalingTheScanChangesNothing() {
    Made plain = Made.of(LEATHER, FITTED, strain(0.003));
    Shape moved =
        Shapes.leather(6).posed(9).moved(point -> point.times(40).plus(new Vec3(4e5, 0, 0)));
    Made other = Made.of(moved.mesh(), strain(0.003));
    assertThat(other.deviation() / 40).isCloseTo(plain.deviation(), withinPercentage(3));
    assertThat(other.measures().flatArea() / 1600)
        .isCloseTo(plain.measures().flatArea(), withinPercentage(0.02));
  }

  @Test
  void stretchAndCompressionHaveTheirOwnLimits() {
    Material material = Material.withStrain(1).with(StrainLimits.of(0.03, 0.005));
    Made made = Made.of(CAP, DevelopOptions.of(Method.AUTO, material));
    assertThat(made.measures().strain().stretch().max()).isBetween(0.027, 0.03);
    assertThat(made.measures().strain().compression().max()).isLessThanOrEqualTo(0.005);
  }

  @Test
  void clothGivesByShearWhileItsThreadsKeepTheirLength() {
    Material cloth = Material.withStrain(1).with(new StrainLimits(0.15, 0.15, 0.005, 0.005));
    Made made = Made.of(CAP, DevelopOptions.of(Method.AUTO, cloth));
    assertThat(made.measures().strain().alongGrain().max()).isLessThanOrEqualTo(0.005);
    assertThat(made.measures().strain().acrossGrain().max()).isLessThanOrEqualTo(0.005);
    assertThat(made.worstStrain()).isGreaterThan(Shapes.capLeastStrain());
    assertThat(made.deviation()).isLessThan(0.1);
  }

  /** 3 mm plate bent through a right angle to an inside radius of 3.5, with legs of 50. */
  @Test
  void aTightBendInThickPlateKeepsItsLimitsAndItsTextbookLength() {
    double outside = 6.5;
    double arc = outside * Math.PI / 2;
    Mesh bracket =
        Shapes.rectangle(100 + arc, 60, 1)
            .moved(
                p -> {
                  double along = Math.max(-arc / 2, Math.min(arc / 2, p.x()));
                  double turn = along / outside;
                  double leg = p.x() - along;
                  return new Vec3(
                      outside * Math.sin(turn) + leg * Math.cos(turn),
                      p.y(),
                      outside * Math.cos(turn) - leg * Math.sin(turn));
                })
            .mesh();
    FittedSheet sheet =
        SurfaceFitter.fit(
            bracket, FitOptions.DEFAULT.withoutFolds().withLeastRadius(6), Progress.NONE);
    Material steel = new Material("steel", StrainLimits.even(0.001), 3, 3, 3, true);
    NeutralLayer layer = ScannedSide.OUTSIDE.layer(sheet, 3, OptionalDouble.of(0.35));
    Made made = Made.of(bracket, sheet, DevelopOptions.of(Method.AUTO, steel).with(layer));
    assertThat(made.worstStrain()).isLessThanOrEqualTo(0.001);
    assertThat(made.deviation()).isLessThan(0.05);
    assertThat(made.blank().width()).isCloseTo(100 + arc * (3.5 + 3 * 0.35) / outside, within(0.1));
  }

  @Test
  void theBendRadiusIsEnforcedByTheGrain() {
    Mesh rolled = Shapes.cylinder(6).mesh();
    Material plywood = new Material("plywood", StrainLimits.even(0.001), 200, 100, 0, true);
    DevelopOptions along = DevelopOptions.of(Method.AUTO, plywood);
    Made opened = Made.of(rolled, along);
    assertThat(opened.measures().bendRadii().least()).isBetween(200.0, 215.0);
    assertThat(opened.worstStrain()).isLessThanOrEqualTo(0.001);
    DevelopOptions.Flattening turned =
        new DevelopOptions.Flattening(
            DevelopOptions.Sense.BOTH, along.flattening().layer(), Math.PI / 2);
    Made across = Made.of(rolled, along.with(turned));
    assertThat(across.deviation()).isLessThan(0.05);
    assertThat(across.blank().height()).isCloseTo(300, within(0.2));
  }

  @Test
  void theStrainThatAToleranceIsSaidToNeedMeetsIt() {
    FittedSheet sheet = Made.fit(CAP);
    DevelopOptions tight = strain(0.005).withTolerance(2);
    Tradeoff tradeoff =
        TradeoffSearch.explore(
            Developer.shape(sheet, tight, Progress.NONE), tight, false, Progress.NONE);
    OptionalDouble needed = tradeoff.strainNeeded();
    assertThat(needed.orElseThrow()).isBetween(0.005, Shapes.capLeastStrain());
    Made made = Made.of(CAP, sheet, strain(needed.orElseThrow()).withTolerance(2));
    assertThat(made.measures().deviation().p99()).isBetween(1.0, 2.0);
  }
}
