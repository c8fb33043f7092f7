package org.planish.piece.measure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpreadTest {
  @Test
  void findsThePercentileThatSortingFinds() {
    Random random = new Random(1);
    for (int count : new int[] {1, 7, 150, 5001}) {
      double[] values = random.doubles(count).map(r -> (r - 0.5) * Math.exp(20 * r)).toArray();
      double[] sizes = Arrays.stream(values).map(Math::abs).sorted().toArray();
      double expected = sizes[(int) Math.ceil(0.99 * count) - 1];
      assertThat(Spread.of(values).p99()).isCloseTo(expected, withinPercentage(1e-4));
    }
  }

  @Test
  void weighsByAreaAndIgnoresWhatHasNone() {
    Spread spread = Spread.of(new double[] {1, -10, 99}, new double[] {995, 5, 0});
    assertThat(spread.rms()).isCloseTo(Math.sqrt(1.495), within(1e-12));
    assertThat(spread.p99()).isEqualTo(1);
    assertThat(spread.max()).isEqualTo(10);
    assertThat(Spread.of(new double[0])).isEqualTo(Spread.ZERO);
  }
}
