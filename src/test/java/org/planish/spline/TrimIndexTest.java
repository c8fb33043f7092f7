package org.planish.spline;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class TrimIndexTest {
  @Test
  void knowsATriangleWithASquareHole() {
    Trim trim =
        new Trim(List.of(new double[] {0, 0, 10, 0, 0, 10}, new double[] {1, 1, 1, 3, 3, 3, 3, 1}));
    TrimIndex index = new TrimIndex(trim);
    assertThat(trim.area()).isEqualTo(46);
    Random random = new Random(5);
    for (int i = 0; i < 2000; i++) {
      double u = random.nextDouble(-1, 11);
      double v = random.nextDouble(-1, 11);
      boolean inside = u > 0 && v > 0 && u + v < 10 && !(u > 1 && u < 3 && v > 1 && v < 3);
      assertThat(index.contains(u, v)).isEqualTo(inside);
      assertThat(trim.contains(u, v)).isEqualTo(inside);
    }
  }
}
