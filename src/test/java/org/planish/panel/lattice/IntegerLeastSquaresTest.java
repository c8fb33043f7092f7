package org.planish.panel.lattice;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.planish.panel.lattice.IntegerLeastSquares.Row;

class IntegerLeastSquaresTest {
  @Test
  void theBestDeterminedIsRoundedFirstAndTheRestFollow() {
    // x = m firmly, m = 2.4 firmly, and n - m = 0.3. Rounded alone, n = 2.7 would be 3.
    List<Row> rows =
        List.of(
            new Row(new int[] {0, 1}, new double[] {1, -1}, 100),
            new Row(new int[] {1}, new double[] {1}, 100),
            new Row(new int[] {1, 2}, new double[] {-1, 1}, 1));
    assertThat(new IntegerLeastSquares(rows, 1, 2).solve(new double[] {0, 2.4, 0.3}))
        .containsExactly(new double[] {2, 2, 2}, within(1e-6));
  }
}
