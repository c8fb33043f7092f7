package org.planish.export.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.junit.jupiter.api.Test;

class NamesTest {
  @Test
  void asciiDropsAccentsAndSpellsOutOtherLetters() {
    assertThat(Names.ascii("Flügel e\u0301\n中😀")).isEqualTo("Flugel e <U+4E2D><U+1F600>");
  }

  @Test
  void wordsForFilesAndBlocksDifferEvenWhereCaseIsIgnored() {
    assertThat(
            Names.distinctWords(List.of("a b", "A/B", "../x", ""), Names::isAsciiLetterOrDigit, 9))
        .containsExactly("a_b", "A_B_2", "___x", "piece");
  }
}
