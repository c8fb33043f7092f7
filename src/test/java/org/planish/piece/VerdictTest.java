package org.planish.piece;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class VerdictTest {
  @ParameterizedTest
  @CsvSource({"0.004, true, pass", "0.006, true, fail", "0.006, false, pass", "0.06, false, fail"})
  void anAssumedLimitFailsOnlyWhenGrosslyMissed(double strain, boolean given, String word) {
    Check check = new Check(Check.Kind.STRETCH, 0.005, strain, given, null);
    assertThat(new Verdict("", List.of(check), List.of(), List.of()).word()).isEqualTo(word);
  }
}
