package org.planish.pattern.nest;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.locationtech.jts.geom.Geometry;
import org.locationtech.jts.geom.util.AffineTransformation;
import org.planish.geometry.Polygons;

class OverlapTableTest {
  private static final List<double[]> ARROW = List.of(new double[] {0, 0, 30, 8, 0, 20, 9, 9});
  private static final List<double[]> FRAME =
      List.of(
          new double[] {0, 0, 80, 0, 70, 60, 0, 50}, new double[] {10, 10, 10, 42, 60, 48, 65, 10});

  private static NestPose pose(List<double[]> loops) {
    Bin roll = Bin.rectangle(Double.POSITIVE_INFINITY, 1000, 0, 0);
    return new NestShape(new Nester.Item(loops, new Turns(1, 0)), List.of(roll), 1).pose(0);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 3})
  void itCallsPosesApartOnlyWhenTheyAre(double gap) {
    NestPose arrow = pose(ARROW);
    Body frame = new Body(pose(FRAME), 0, 0, 0, gap);
    OverlapTable table = new OverlapTable(arrow, frame.pose(), gap, 1e-9, 16);
    Penetration direct = new Penetration(1e-9);
    Random random = new Random(1);
    int inTheHole = 0;
    for (int i = 0; i < 2000; i++) {
      double x = -40 + 130 * random.nextDouble();
      double y = -30 + 100 * random.nextDouble();
      boolean apart = table.overlap(x, y) == 0;
      assertThat(apart).isEqualTo(direct.overlap(arrow, x, y, frame) == 0);
      Geometry moved = AffineTransformation.translationInstance(x, y).transform(Polygons.of(ARROW));
      double distance = moved.distance(Polygons.of(FRAME));
      // A sharp corner keeps a little more than the gap.
      assertThat(apart ? distance > 0 && distance >= gap : distance <= 1.1 * gap).isTrue();
      inTheHole += apart && x > 10 && x < 35 && y > 10 && y < 28 ? 1 : 0;
    }
    assertThat(inTheHole).isPositive();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, -1})
  void theSlopeIsThatOfTheEstimate(double sign) {
    OverlapTable table = new OverlapTable(pose(ARROW), pose(FRAME), 0, 1e-9, 16);
    Slope slope = new Slope();
    table.addTo(slope, sign * 55.3, sign * 20.7, sign);
    double here = table.estimate(55.3, 20.7);
    assertThat(slope.value).isPositive().isCloseTo(here, within(1e-9));
    assertThat(sign * slope.alongX)
        .isCloseTo((table.estimate(55.3 + 1e-6, 20.7) - here) / 1e-6, within(1e-4));
    assertThat(sign * slope.alongY)
        .isCloseTo((table.estimate(55.3, 20.7 + 1e-6) - here) / 1e-6, within(1e-4));
  }
}
