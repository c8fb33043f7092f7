package org.planish.develop;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.develop.DevelopOptions.Flattening;
import org.planish.develop.DevelopOptions.Sense;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.material.Material;
import org.planish.piece.Fold;
import org.planish.piece.NeutralLayer;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;

/** Patterns of unchanged shapes, against blanks and bounds that are known. */
class FlatteningTest {
  private static final DevelopOptions UNCHANGED =
      DevelopOptions.of(Method.NONE, Material.withStrain(Double.POSITIVE_INFINITY));

  private static DevelopOptions flattening(Sense sense, NeutralLayer layer) {
    return UNCHANGED.with(new Flattening(sense, layer, 0));
  }

  @Test
  void aCapComesNearItsProvenLeastStrain() {
    double least = Shapes.capLeastStrain();
    assertThat(Made.of(Shapes.cap(5).mesh(), UNCHANGED).worstStrain())
        .isBetween(0.99 * least, 1.05 * least);
  }

  @Test
  void aOneSidedPatternHasNoStrainOfTheOtherKind() {
    Mesh cap = Shapes.cap(6).mesh();
    Made stretched = Made.of(cap, flattening(Sense.STRETCH_ONLY, NeutralLayer.SURFACE));
    Made compressed = Made.of(cap, flattening(Sense.COMPRESS_ONLY, NeutralLayer.SURFACE));
    assertThat(stretched.measures().strain().compression().max()).isZero();
    assertThat(compressed.measures().strain().stretch().max()).isZero();
    assertThat(stretched.worstStrain()).isLessThan(2.25 * Shapes.capLeastStrain());
    assertThat(compressed.worstStrain()).isLessThan(2.25 * Shapes.capLeastStrain());
  }

  @Test
  void aNoisyConeWithAHoleGivesItsBlank() {
    Shape cone = Shapes.cone(3).noisy(0.1, 5).posed(5);
    Made made = Made.of(cone.mesh(), DevelopOptions.of(Method.AUTO, Material.withStrain(0.001)));
    assertThat(made.measures().flatArea()).isCloseTo(cone.area(), withinPercentage(0.1));
    assertThat(made.piece().trim().holes()).hasSize(1);
    assertThat(made.worstStrain()).isLessThan(0.001);
    assertThat(made.deviation()).isLessThan(0.1);
  }

  @Test
  void aFlatSheetIsItsOwnPattern() {
    Made made = Made.of(Shapes.rectangle(300, 120, 20).posed(6).mesh(), UNCHANGED);
    assertThat(made.blank().width()).isCloseTo(300, within(1e-3));
    assertThat(made.blank().height()).isCloseTo(120, within(1e-3));
  }

  @Test
  void aFoldIsMarkedWithItsAngle() {
    Made made = Made.of(Shapes.folded(3).mesh(), UNCHANGED);
    assertThat(made.piece().folds())
        .singleElement()
        .extracting(Fold::angle)
        .satisfies(angle -> assertThat(angle).isCloseTo(-Shapes.FOLD_ANGLE, within(0.01)));
    assertThat(made.blank().width()).isCloseTo(300, within(0.2));
    assertThat(made.worstStrain()).isLessThan(0.001);
  }

  @Test
  void aCurvedFoldIsKept() {
    // A cylinder with its top mirrored in a slanting plane folds along an ellipse, without strain.
    Vec3 normal = new Vec3(0, 0.6, 0.8);
    Shape folded =
        Shapes.rectangle(260, 240, 2)
            .moved(
                p ->
                    new Vec3(150 * Math.sin(p.x() / 150), p.y(), 150 * Math.cos(p.x() / 150) - 130))
            .moved(p -> p.minus(normal.times(2 * Math.max(0, p.dot(normal)))));
    Made made = Made.of(folded.mesh(), DevelopOptions.of(Method.AUTO, Material.withStrain(0.003)));
    assertThat(made.piece().folds()).hasSize(1);
    assertThat(made.worstStrain()).isLessThanOrEqualTo(0.003);
    assertThat(made.deviation()).isLessThan(0.1);
    assertThat(made.measures().flatArea()).isCloseTo(260 * 240, withinPercentage(0.4));
  }

  /** 3 mm plate bent through 1.5 radians to an inside radius of 100 is 1.5 (100 + 3 K) long. */
  @ParameterizedTest
  @CsvSource({
    "103, -1, OUTSIDE, 0.5",
    "103, 1, OUTSIDE, 0.4",
    "100, -1, INSIDE, 0.4",
    "100, 1, INSIDE, 0.5",
    "103, -1, FACE, 0.33",
    "100, 1, FACE, 0.33",
    "101.5, 1, MIDDLE, 0.5"
  })
  void rolledPlateHasTheTextbookLengthFromEitherFace(
      double radius, int hollow, ScannedSide side, double k) {
    Mesh face =
        Shapes.rectangle(150, 80, 2)
            .moved(
                p ->
                    new Vec3(
                        radius * Math.sin(p.x() / 100),
                        p.y(),
                        -hollow * radius * Math.cos(p.x() / 100)))
            .mesh();
    FittedSheet sheet = Made.fit(face);
    Made made =
        Made.of(face, sheet, flattening(Sense.BOTH, side.layer(sheet, 3, OptionalDouble.of(k))));
    assertThat(made.blank().width()).isCloseTo(1.5 * (100 + 3 * k), within(0.03));
    assertThat(made.blank().height()).isCloseTo(80, within(0.03));
  }
}
