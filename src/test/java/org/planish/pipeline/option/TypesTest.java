package org.planish.pipeline.option;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.support.InputException;

class TypesTest {
  private static <T> T read(Type<T> type, String text) {
    return type.read(Given.typed("--option", text));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2mm|2",
        "0.1in|2.54",
        "1.5 M|1500",
        "2,5cm|25",
        ".5mm|0.5",
        "1e3mm|1000",
        "4ft|1219.2",
        "0|0",
        "0,125in|3.175",
        "3\u00a0mm|3"
      })
  void lengthsComeOutInMillimetres(String text, double millimetres) {
    assertThat(read(Types.LENGTH, text)).isEqualTo(millimetres);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2|has no unit",
        "2%|wrong unit",
        "2 yards|wrong unit",
        "-1mm|out of range",
        "NaN|cannot be read",
        "1e999mm|too large",
        "1,250mm|Write 1.250 or 1250",
        "1.2.3mm|cannot be read"
      })
  void aDoubtfulLengthIsRefusedWithItsCause(String text, String cause) {
    assertThatThrownBy(() -> read(Types.LENGTH, text))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("--option: ")
        .hasMessageContaining(cause);
  }

  @Test
  void aPercentageNeedsItsSign() {
    assertThat(read(Types.PERCENT, "0.5%")).isEqualTo(0.005);
    assertThat(read(Types.PERCENT, "0,50 %")).isEqualTo(0.005);
    assertThatThrownBy(() -> read(Types.PERCENT, "0.5")).hasMessageContaining("such as 0.5%");
  }

  @Test
  void aDistanceIsALengthOrAShareOfTheDiagonal() {
    assertThat(read(Types.DISTANCE, "2mm").millimetres(1000)).isEqualTo(2);
    assertThat(read(Types.DISTANCE, "0.5%").millimetres(1000)).isEqualTo(5);
    assertThatThrownBy(() -> read(Types.DISTANCE, "0mm")).hasMessageContaining("above zero");
  }

  @Test
  void countsComeInEitherOrderAndWithinBounds() {
    Type<Counts> net = Types.counts(4, 200);
    assertThat(read(net, "7x13")).isEqualTo(read(net, "13 × 7")).isEqualTo(new Counts(13, 7));
    for (String bad : List.of("3x9", "7x99999999999", "7", "7x", "7.5x9", "7x9x4")) {
      assertThatThrownBy(() -> read(net, bad)).isInstanceOf(InputException.class);
    }
  }

  @Test
  void aCountWithThousandsMarksIsNotTakenForASmallOne() {
    assertThat(read(Types.count(0, 9999), "６０"))
        .isEqualTo(read(Types.count(0, 9999), "60.0"))
        .isEqualTo(60);
    assertThatThrownBy(() -> read(Types.count(0, 9999), "1.000"))
        .hasMessageContaining("plain whole number");
  }

  @Test
  void aSizeKeepsItsOrderAndSharesItsUnit() {
    assertThat(read(Types.SIZE, "2.5x1.25m")).isEqualTo(new Size(2500, 1250));
    assertThat(read(Types.SIZE, "4ft x 96in")).isEqualTo(new Size(1219.2, 2438.4));
  }

  @Test
  void anglesAndStressesAreConverted() {
    assertThat(read(Types.ANGLE, "90°")).isEqualTo(Math.PI / 2);
    assertThat(read(Types.STRESS, "70GPa")).isEqualTo(70_000);
  }

  @Test
  void aListIsWrittenWithCommasOrBrackets() {
    Type<List<String>> types = Types.list(Types.choice("plane", "cone"));
    assertThat(read(types, "Plane, cone"))
        .isEqualTo(read(types, "[plane, cone]"))
        .containsExactly("plane", "cone");
    assertThatThrownBy(() -> read(types, "plane,cnoe"))
        .hasMessageContaining("Did you mean \"cone\"?");
  }
}
