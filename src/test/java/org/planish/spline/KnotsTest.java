package org.planish.spline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;

class KnotsTest {
  private static final List<Knots> AWKWARD =
      List.of(
          Knots.uniform(4, 0, 1),
          Knots.clamped(-2, 5, 0, 0.001, 3),
          Knots.clamped(0, 4, 1, 1, 2, 2, 2, 3),
          Knots.clamped(0, 2, 1, 1, 1, 1),
          Knots.of(0, 1, 2, 3, 4.5, 5, 6, 7, 9),
          Knots.of(0, 1, 2, 2, 2, 3, 4, 4, 5, 6, 7));

  /** The textbook recursion of Cox and de Boor, and that for its derivatives. */
  private static double recursive(double[] k, int i, int degree, int order, double t) {
    if (degree == 0) {
      return k[i] <= t && t < k[i + 1] ? 1 : 0;
    }
    double sum = 0;
    for (int j = i; j <= i + 1; j++) {
      double width = k[j + degree] - k[j];
      double plain = j == i ? t - k[j] : k[j + degree] - t;
      double factor = order > 0 ? (j == i ? degree : -degree) : plain;
      sum +=
          width > 0 ? factor / width * recursive(k, j, degree - 1, Math.max(0, order - 1), t) : 0;
    }
    return sum;
  }

  @Test
  void valuesAndDerivativesAreThoseOfTheRecursion() {
    double[] out = new double[12];
    for (Knots knots : AWKWARD) {
      for (int step = 0; step < 40; step++) {
        double t = knots.start() + (knots.end() - knots.start()) * step / 40;
        int first = knots.firstPoint(t);
        knots.evaluate(first, t, out, 0);
        for (int k = 0; k < 12; k++) {
          double expected = recursive(knots.values(), first + k % 4, 3, k / 4, t);
          assertThat(out[k]).isCloseTo(expected, within(1e-9 * (1 + Math.abs(expected))));
        }
      }
    }
  }

  @Test
  void theEndOfTheDomainHasAWholeBasis() {
    double[] out = new double[12];
    for (Knots knots : AWKWARD) {
      knots.evaluate(knots.firstPoint(knots.end()), knots.end(), out, 0);
      assertThat(out[0] + out[1] + out[2] + out[3]).isCloseTo(1, within(1e-12));
    }
  }

  @Test
  void onlyTripleKnotsAreKinks() {
    Knots knots = Knots.clamped(0, 4, 1, 1, 2, 2, 2, 3);
    assertThat(knots.kinks()).containsExactly(2);
    for (int point = 0; point < knots.count(); point++) {
      assertThat(knots.kinksAt(point)).isEqualTo(knots.anchor(point) == 2);
    }
  }

  @Test
  void refusesKnotsOutOfOrder() {
    assertThatIllegalArgumentException().isThrownBy(() -> Knots.of(0, 0, 0, 0, 2, 1, 3, 3, 3, 3));
  }
}
