package org.planish.export.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.Random;
import org.junit.jupiter.api.Test;

class DecimalsTest {
  @Test
  void numbersOfEverySizeAgreeWithExactArithmetic() {
    Random random = new Random(3);
    for (int trial = 0; trial < 5000; trial++) {
      double value = random.nextGaussian() * Math.pow(10, random.nextInt(24) - 10);
      int places = random.nextInt(10);
      BigDecimal rounded = new BigDecimal(value).setScale(places, RoundingMode.HALF_UP);

      assertThat(Decimals.fixed(value, places))
          .isEqualTo(rounded.stripTrailingZeros().toPlainString());
      assertThat(Double.parseDouble(Decimals.significant(value, 7)))
          .isCloseTo(value, withinPercentage(1e-4));
    }
  }

  @Test
  void aRealAlwaysHasItsPointAndNeverASignedZero() {
    assertThat(Decimals.real(1e-7, 9)).isEqualTo("0.0000001");
    assertThat(Decimals.real(9.99996, 4)).isEqualTo("10.");
    assertThat(Decimals.real(-1e-9, 4)).isEqualTo("0.");
  }

  @Test
  void whatIsNotANumberIsNeverWrittenAsOne() {
    assertThatThrownBy(() -> Decimals.fixed(Double.NaN, 3))
        .isInstanceOf(IllegalArgumentException.class);
  }
}
