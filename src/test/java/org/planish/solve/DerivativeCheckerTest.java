package org.planish.solve;

import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.planish.solve.FormulaTerm.add;

import org.junit.jupiter.api.Test;

class DerivativeCheckerTest {
  private static final double[] X = {0.7, -1.3};

  @Test
  void passesRightDerivatives() {
    Term term = FormulaTerm.of((b, x, out) -> add(out, x[0] * x[1], x[1], x[0]), 0, 1);
    assertThatCode(() -> DerivativeChecker.check(term, X)).doesNotThrowAnyException();
  }

  @Test
  void findsADerivativeThatIsOffByATenthOfAPercent() {
    assertFault(
        FormulaTerm.of((b, x, out) -> add(out, x[0] * x[1], x[1], 1.001 * x[0]), 0, 1),
        "residual 0 by its unknown 1");
  }

  @Test
  void findsAnUnlistedUnknown() {
    assertFault(FormulaTerm.of((b, x, out) -> add(out, x[0] * x[1], x[1]), 0), "unlisted");
  }

  @Test
  void findsAFalseClaimToBeLinear() {
    assertFault(
        new FormulaTerm(new int[][] {{0}}, 0, true, (b, x, out) -> add(out, x[0] * x[0], 2 * x[0])),
        "measures");
  }

  @Test
  void refusesToPassATermWithoutResiduals() {
    assertFault(FormulaTerm.of((b, x, out) -> {}, 0), "nothing was checked");
  }

  private static void assertFault(Term term, String words) {
    assertThatThrownBy(() -> DerivativeChecker.check(term, X))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining(words);
  }
}
