package org.planish.pattern;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.locationtech.jts.geom.Envelope;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.planish.geometry.Polygons;
import org.planish.geometry.Vec2;
import org.planish.piece.LineFinish.Ends;
import org.planish.support.Progress;

/** Two pieces share a seam along the x axis from 0 to 300; one lies above it, and one below. */
class MatingCornersTest {
  private static final double LENGTH = 300;

  /** A piece above the seam, by its angles in degrees at the seam's ends and its allowances. */
  private record Flap(double startAngle, double endAngle, double seam, double hem) {
    Vec2 startSide() {
      return new Vec2(70, 0).turned(Math.toRadians(startAngle));
    }

    Allowances allowances(boolean below, Ends ends) {
      Vec2 end = new Vec2(LENGTH, 0);
      Vec2 endSide = end.plus(new Vec2(-70, 0).turned(-Math.toRadians(endAngle)));
      Line outline =
          new Line(
                  Operation.SEW,
                  Line.pairs(List.of(new Vec2(0, 0), end, endSide, startSide())),
                  true)
              .placed(new Placement(below, 0, new Vec2(0, 0)));
      SeamSide side =
          new SeamSide(
              0,
              "1",
              false,
              !below,
              new double[] {0, 0, 100, 0, 200, 0, LENGTH, 0},
              new double[] {0, 100, 200, LENGTH});
      return new Allowances(
          new FlatRegion(List.of(outline.points())),
          List.of(
              new FinishedEdge(side, seam, ends, 0, FinishedEdge.Stations.NONE, !below, List.of())),
          PatternOptions.DEFAULT.with(new PatternOptions.Edges(0, hem, 0)),
          0.01);
    }
  }

  /** Both blanks, with the second turned over on to the first. */
  private static List<Geometry> faceToFace(Flap one, Flap other, Ends ends) {
    Allowances above = one.allowances(false, ends);
    Allowances below = other.allowances(true, ends);
    SeamCorners corners = new SeamCorners();
    above.addCornersTo(corners);
    below.addCornersTo(corners);
    return List.of(
        above.cutLine(corners).region().polygon(),
        AffineTransformation.scaleInstance(1, -1)
            .transform(below.cutLine(corners).region().polygon()));
  }

  private static Geometry band(Geometry blank, double from, double to) {
    return blank.intersection(Polygons.FACTORY.toGeometry(new Envelope(-500, 800, -from, -to)));
  }

  private static Flap any(Random random) {
    return new Flap(
        32 + 116 * random.nextDouble(),
        32 + 116 * random.nextDouble(),
        5 + random.nextInt(12),
        5 * random.nextInt(6));
  }

  @ParameterizedTest
  @EnumSource(Ends.class)
  void cornersMatchWhateverTheirAnglesAndAllowances(Ends ends) {
    Random random = new Random(17);
    for (int trial = 0; trial < 40; trial++) {
      List<Flap> flaps = List.of(any(random), any(random));
      List<Geometry> blanks = faceToFace(flaps.get(0), flaps.get(1), ends);
      double shared = Math.min(flaps.get(0).seam(), flaps.get(1).seam());

      assertThat(
              band(blanks.get(0), 0.01, shared)
                  .symDifference(band(blanks.get(1), 0.01, shared))
                  .getArea())
          .as("%s", flaps)
          .isLessThan(0.1);
      for (int k = 0; k < 2; k++) {
        Flap flap = flaps.get(k);
        Vec2 onHem = flap.startSide().unit().times(2 * flap.hem() + 1);
        Vec2 cutEdge = onHem.plus(onHem.unit().turned(Math.PI / 2).times(flap.hem() - 0.02));
        assertThat(blanks.get(k).isValid()).isTrue();
        assertThat(blanks.get(k).getEnvelopeInternal().getMinY())
            .as("%s", flaps)
            .isCloseTo(-flap.seam(), within(0.01));
        assertThat(blanks.get(k).covers(Polygons.FACTORY.createPoint(Polygons.coordinate(cutEdge))))
            .isTrue();
      }
    }
  }

  /** A straight edge crosses the seam at a slope of 4 in 3, and all allowances are 10 mm. */
  @ParameterizedTest
  @CsvSource({"MITRE, 5", "SQUARE, 12.5", "TURN_BACK, 20"})
  void theSeamsCutEdgeRunsPastTheCornerByAKnownLength(Ends ends, double past) {
    double sharp = Math.toDegrees(Math.atan2(4, 3));
    for (Geometry blank :
        faceToFace(new Flap(sharp, 90, 10, 10), new Flap(180 - sharp, 90, 10, 10), ends)) {
      Envelope edge = band(blank, 9.999, 10).getEnvelopeInternal();

      assertThat(edge.getMinX()).isCloseTo(-past, within(0.01));
      assertThat(edge.getMaxX()).isCloseTo(LENGTH + 10, within(0.01));
    }
  }

  @Test
  void aJagBesideTheSeamCutsNothingFromATurnedBackHem() {
    double[] jagged = {0, 0, LENGTH, 0, LENGTH, 100, -40, 100, 5, 4};
    Finishing plain = Finishing.PLAIN;
    Finishing turned =
        new Finishing(
            plain.joining(),
            Ends.MITRE,
            Ends.TURN_BACK,
            plain.notches(),
            plain.stitching(),
            plain.mirroring());

    Blank blank =
        PatternMaker.make(
                TestPieces.sewnAlong(
                    TestPieces.flat("a", jagged),
                    List.of(new double[] {0, 0, 100, 0, 200, 0, LENGTH, 0})),
                new PatternOptions(
                    new PatternOptions.Edges(8, 25, 0),
                    PatternOptions.Layout.ROWS,
                    0,
                    false,
                    true,
                    0,
                    turned),
                Progress.NONE)
            .blanks()
            .get(0);
    FlatRegion cut = new FlatRegion(blank.cutLoops());

    for (double share = 0.2; share < 1; share += 0.05) {
      Vec2 onHem = blank.placement().apply(new Vec2(5, 4).towards(new Vec2(-40, 100), share));
      assertThat(cut.distanceToBorder(onHem)).isGreaterThan(20);
    }
  }
}
