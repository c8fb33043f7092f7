package org.planish.report.figure;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.locationtech.jts.geom.Coordinate;
import org.locationtech.jts.geom.GeometryFactory;
import org.locationtech.jts.geom.LineString;
import org.planish.geometry.Vec2;

class PathTest {
  private static String through(double... points) {
    return new Path().through(points, false, point -> point).data();
  }

  @Test
  void straightRunsLoseTheirInnerPointsButNotTheirTurns() {
    assertThat(through(0, 0, 1, 0, 2, 0, 2, -1.26, 2, -3.04)).isEqualTo("M0 0L2 0L2 -3");
    assertThat(through(0, 0, 5, 0, 1, 0)).isEqualTo("M0 0L5 0L1 0");
    assertThat(through(-0.04, 1.5, -0.04, 1.5)).isEqualTo("M0 1.5L0 1.5");
  }

  @Test
  void aThinnedCurveStaysWithinAThirdOfAPixel() {
    double[] spiral = new double[2 * 3000];
    for (int i = 0; i < 3000; i++) {
      new Vec2(i / 20.0, 0).turned(i / 200.0).store(spiral, i);
    }
    GeometryFactory factory = new GeometryFactory();
    LineString kept =
        factory.createLineString(
            Arrays.stream(through(spiral).substring(1).split("L"))
                .map(pair -> pair.split(" "))
                .map(
                    pair ->
                        new Coordinate(Double.parseDouble(pair[0]), Double.parseDouble(pair[1])))
                .toArray(Coordinate[]::new));
    assertThat(kept.getNumPoints()).isLessThan(300);
    for (int i = 0; i < spiral.length; i += 2) {
      assertThat(kept.distance(factory.createPoint(new Coordinate(spiral[i], spiral[i + 1]))))
          .isLessThan(0.33);
    }
  }
}
