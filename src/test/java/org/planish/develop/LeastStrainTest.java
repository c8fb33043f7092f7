package org.planish.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.OptionalDouble;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.material.StrainLimits;
import org.planish.piece.NeutralLayer;
import org.planish.piece.measure.Measures;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

/** A pattern uses no more strain than it needs, on seeded shapes whose blanks are known. */
class LeastStrainTest {
  private static final Material LEATHER = Material.withStrain(1).with(StrainLimits.of(0.05, 0.02));
  private static final Material PAPER =
      new Material("paper", StrainLimits.even(0.005), 0, 0, 0, true);
  private static final Material CLOTH =
      Material.withStrain(1).with(new StrainLimits(0.15, 0.15, 0.02, 0.02));

  /** A blank of 200 x 120 mm, bent through an angle along a line that slants across it. */
  private static Shape bent(double radius, double angle, double slant) {
    return Shapes.rectangle(200, 120, 2)
        .moved(
            p -> {
              Vec2 flat = new Vec2(p.x(), p.y()).turned(slant);
              double turn =
                  Math.copySign(Math.min(angle / 2, Math.abs(flat.x()) / radius), flat.x());
              double leg = flat.x() - radius * turn;
              return new Vec3(
                  radius * Math.sin(turn) + leg * Math.cos(turn),
                  flat.y(),
                  radius * Math.cos(turn) - leg * Math.sin(turn));
            });
  }

  /** A flat square of 200 mm with a dome of the given height and radius. */
  private static Mesh domed(double height, double radius) {
    return Shapes.rectangle(200, 200, 2)
        .moved(
            p -> {
              double out = Math.min(1, Math.hypot(p.x() - 20, p.y() + 15) / radius);
              return new Vec3(p.x(), p.y(), height * Math.pow(Math.cos(Math.PI / 2 * out), 2));
            })
        .mesh();
  }

  private static void assertKeepsItsLimits(Made made, Material material) {
    Measures measures = made.measures();
    assertThat(measures.strain().stretch().max()).isLessThanOrEqualTo(material.strain().stretch());
    assertThat(measures.strain().compression().max())
        .isLessThanOrEqualTo(material.strain().compression());
  }

  @ParameterizedTest
  @ValueSource(longs = {1, 2})
  void aBentSheetGivesItsBlankWithoutStrainInAnyMaterial(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    Mesh scan =
        bent(random.nextDouble(12, 30), random.nextDouble(0.8, 2), random.nextDouble(0, 0.6))
            .posed(seed)
            .mesh();
    FittedSheet sheet = Made.fit(scan);
    for (Material material : List.of(seed % 2 == 0 ? CLOTH : PAPER, LEATHER)) {
      Made made = Made.of(scan, sheet, DevelopOptions.of(Method.AUTO, material));
      assertThat(made.worstStrain()).isLessThan(0.001);
      EnclosingRectangle blank = EnclosingRectangle.smallest(made.piece().mesh().flat());
      assertThat(blank.width()).isCloseTo(200, withinPercentage(0.05));
      assertThat(blank.height()).isCloseTo(120, withinPercentage(0.05));
    }
  }

  @ParameterizedTest
  @ValueSource(longs = {3, 4})
  void aLooserLimitIsNeverFartherAndSpareRoomIsNotUsed(long seed) {
    SplittableRandom random = new SplittableRandom(seed);
    double[] waves = random.doubles(3, 0.7, 1.3).toArray();
    Mesh scan =
        Shapes.rectangle(200, 150, 4)
            .moved(
                p ->
                    new Vec3(
                        p.x(),
                        p.y(),
                        9
                            * waves[0]
                            * Math.sin(waves[1] * p.x() / 50)
                            * Math.cos(waves[2] * p.y() / 50)))
            .posed(seed)
            .mesh();
    FittedSheet sheet = Made.fit(scan);
    double needed =
        Made.of(
                scan,
                sheet,
                DevelopOptions.of(Method.NONE, Material.withStrain(Double.POSITIVE_INFINITY)))
            .worstStrain();
    double before = Double.POSITIVE_INFINITY;
    for (double share : new double[] {0.3, 0.7, 1.2, 20}) {
      Material material = Material.withStrain(share * needed);
      Made made = Made.of(scan, sheet, DevelopOptions.of(Method.AUTO, material));
      assertKeepsItsLimits(made, material);
      assertThat(made.worstStrain()).isLessThan(1.05 * needed);
      assertThat(made.deviation()).isLessThan(1.05 * before);
      before = made.deviation();
    }
  }

  @Test
  void aSmallDomeDoesNotChangeTheSizeOfTheWholeBlank() {
    Made made = Made.of(domed(5, 20), DevelopOptions.of(Method.AUTO, Material.withStrain(0.01)));
    assertThat(made.worstStrain()).isBetween(0.009, 0.01);
    assertThat(made.blank().width()).isCloseTo(200, withinPercentage(0.25));
  }

  @ParameterizedTest
  @ValueSource(longs = 5)
  void aThickSheetPassesRoundASharpCrease(long seed) {
    double angle = new SplittableRandom(seed).nextDouble(0.8, 1.3);
    Mesh scan = bent(1e-6, angle, 0).posed(seed).mesh();
    FittedSheet sheet =
        SurfaceFitter.fit(
            scan, FitOptions.DEFAULT.withoutFolds().withLeastRadius(6), Progress.NONE);
    NeutralLayer layer = ScannedSide.OUTSIDE.layer(sheet, 2, OptionalDouble.empty());
    Made made = Made.of(scan, sheet, DevelopOptions.of(Method.AUTO, PAPER).with(layer));
    assertKeepsItsLimits(made, PAPER);
    assertThat(made.measures().deviation().p99()).isLessThan(0.5);
    assertThat(made.blank().height()).isCloseTo(120, withinPercentage(0.05));
    // The layer lies 1 to 1.35 mm inside the crease, and so cuts the corner.
    assertThat(200 - made.blank().width()).isBetween(angle, 1.35 * angle + 0.5);
  }

  @ParameterizedTest
  @ValueSource(longs = 6)
  void theGaussImageMethodKeepsItsLimitOnANoisyFold(long seed) {
    Mesh scan =
        bent(1e-6, new SplittableRandom(seed).nextDouble(2.2, 2.4), 0)
            .noisy(0.1, seed)
            .posed(seed)
            .mesh();
    Made made = Made.of(scan, DevelopOptions.of(Method.GAUSS_IMAGE, PAPER));

    assertKeepsItsLimits(made, PAPER);
    assertThat(made.deviation()).isLessThan(0.2);
  }

  @Test
  void theFitFollowsAFeatureThatTheLargestDeviationCounts() {
    Mesh scan = domed(2, 7);
    FittedSheet sheet =
        SurfaceFitter.fit(scan, FitOptions.DEFAULT.withMaxDeviation(0.5), Progress.NONE);
    assertThat(sheet.points().feetOn(sheet.surface(), 2).quantile(1)).isLessThan(0.5);
    FittedSheet plain = Made.fit(scan);
    assertThat(plain.points().feetOn(plain.surface(), 2).quantile(1)).isGreaterThan(1);
  }

  @Test
  void meanClosenessIsGivenUpForTheLargestDeviation() {
    Mesh scan = Shapes.leather(6).mesh();
    FittedSheet sheet = Made.fit(scan);
    DevelopOptions options = DevelopOptions.of(Method.AUTO, Material.withStrain(0.008));
    double most = 0.8 * Made.of(scan, sheet, options).measures().deviation().max();
    Made made = Made.of(scan, sheet, options.withMaxDeviation(most));
    assertThat(made.measures().deviation().max()).isLessThanOrEqualTo(most);
    assertThat(made.worstStrain()).isLessThanOrEqualTo(0.008);
  }
}
