package org.planish.cut;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.api.Test;
import org.planish.geometry.Vec3;
import org.planish.material.StrainLimits;

class TriangleGaugesTest {
  private final TriangleGauges triangle =
      new TriangleGauges(
          new int[] {0, 1, 2},
          new Vec3(1.05, 0, 0),
          new Vec3(0, 0, 0.98),
          new StrainLimits(0.05, 0.02, 0.01, 0.01));

  @Test
  void strainsAtTheLimitsReadOne() {
    double[] flat = {0, 0, 1, 0, 0, 1};
    assertThat(triangle.at(flat).get(0).value()).isCloseTo(-1, within(1e-9));
    assertThat(triangle.at(flat).get(1).value()).isCloseTo(1, within(1e-9));
  }

  @Test
  void slopesAgreeWithFiniteDifferences() {
    double[] flat = {0.02, -0.01, 1.1, 0.2, -0.1, 0.9};
    for (int gauge : new int[] {0, 1, 3, 4}) {
      Gauge here = triangle.at(flat).get(gauge);
      for (int k = 0; k < flat.length; k++) {
        double[] moved = flat.clone();
        moved[k] += 1e-7;
        double slope = (triangle.at(moved).get(gauge).value() - here.value()) / 1e-7;
        assertThat(here.slopes()[k]).isCloseTo(slope, within(1e-3));
      }
    }
  }
}
