package org.planish.panel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.panel.layout.Address;
import org.planish.panel.layout.LayoutReader;
import org.planish.panel.layout.QuadLayout;
import org.planish.support.InputException;

class LayoutReaderTest {
  private static final String SIX = "v 0 0 0;v 1 0 0;v 2 0 0;v 0 1 0;v 1 1 0;v 2 1 0;";

  @TempDir Path folder;

  private QuadLayout read(String lines) throws IOException {
    return LayoutReader.read(
        Files.writeString(folder.resolve("layout.obj"), lines.replace(";", "\r\n")), 10);
  }

  @Test
  void weldsScalesAndWindsAlike() throws IOException {
    QuadLayout layout = read(SIX + "v 1 -0 0 # again;f 1/1 2/2 5/3 4/4;f -1 5 6 3");
    assertThat(layout.points()).hasSize(18).contains(20.0);
    assertThat(layout.quads()).containsExactly(0, 1, 2, 3, 1, 5, 4, 2);
  }

  @ParameterizedTest
  @CsvSource({
    "f 1 2 5, line 7, 3 corners",
    "f 1 2 5 9, line 7, not there",
    "f 1 2 2 4, line 7, coincide",
    "v 1 x 2, line 7, number",
    "f 1 2 5 4;f 2 3 6 5;f 2 5 3 4, line 9, third face",
    "v 5 0 0;v 5 1 0;f 1 2 5 4;f 3 7 8 6, line 10, not joined",
    "g empty, layout.obj, no OBJ faces"
  })
  void refusesWithThePlaceAndTheCause(String lines, String place, String cause) {
    assertThatThrownBy(() -> read(SIX + lines))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(place)
        .hasMessageContaining(cause);
  }

  @Test
  void addressesReadAsTheyAreWritten() {
    for (String name : List.of("A1", "Z20", "AA3", "17")) {
      assertThat(Address.parse(name).name()).isEqualTo(name);
    }
    assertThat(Address.parse("ab2")).isEqualTo(new Address(28, 2));
  }
}
