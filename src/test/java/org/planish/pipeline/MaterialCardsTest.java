package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.ReleasedRuns;
import org.planish.material.Material;
import org.planish.material.MaterialCard;
import org.planish.material.StrainLimits;
import org.planish.pipeline.option.MaterialCards;
import org.planish.pipeline.option.Options;
import org.planish.pipeline.option.Settings;

class MaterialCardsTest {
  @TempDir Path folder;

  private static Settings settings(String... namesAndValues) {
    Settings settings = Settings.DEFAULTS;
    for (int i = 0; i < namesAndValues.length; i += 2) {
      settings = settings.with(Options.named(namesAndValues[i], ""), namesAndValues[i + 1]);
    }
    return settings;
  }

  private static Material material(String... namesAndValues) {
    return MaterialCards.material(settings(namesAndValues));
  }

  private String card(String text) throws IOException {
    return Files.writeString(folder.resolve("mine.yaml"), text).toString();
  }

  @Test
  void everyBuiltInCardHasItsNameAndSource() {
    for (String name : MaterialCards.NAMES) {
      MaterialCard card = MaterialCards.builtIn(name);
      assertThat(card.name()).isEqualTo(name);
      assertThat(card.source()).isNotBlank();
      assertThat(card.startingValues()).isEqualTo(!name.equals("glass"));
    }
    assertThat(MaterialCards.spellings())
        .allSatisfy(
            name -> assertThat(MaterialCards.builtIn(name).name()).isIn(MaterialCards.NAMES));
  }

  @Test
  void singleOptionsOverrideTheCard() {
    assertThat(material("material", "leather").strain()).isEqualTo(StrainLimits.of(0.05, 0.02));
    assertThat(material("material", "leather", "max-strain", "3%").strain())
        .isEqualTo(StrainLimits.even(0.03));
    assertThat(material("material", "leather", "max-stretch", "8%").strain())
        .isEqualTo(StrainLimits.of(0.08, 0.02));
    assertThat(material("max-strain", "1%", "max-stretch", "3%").strain())
        .isEqualTo(StrainLimits.even(0.01));
    assertThat(material("material", "cloth").strain().alongGrain()).isEqualTo(0.02);
  }

  @Test
  void startingValuesAreFlaggedWhileOneIsInUse() {
    assertThat(MaterialCards.assumptions(settings("material", "leather", "max-stretch", "8%")))
        .singleElement()
        .asString()
        .contains("starting values");
    assertThat(MaterialCards.assumptions(settings("material", "leather", "max-strain", "3%")))
        .isEmpty();
  }

  @ParameterizedTest
  @CsvSource({"6.4mm,1520,610", "12.7mm,3660,1830", "9.55mm,2590,1220", "3.2mm,760,305"})
  void plywoodBendsMoreEasilyAcrossItsGrain(String thickness, double along, double across) {
    Material plywood = material("material", "plywood", "thickness", thickness);
    assertThat(plywood.radiusAlongGrain()).isCloseTo(along, within(1e-6));
    assertThat(plywood.radiusAcrossGrain()).isCloseTo(across, within(1e-6));
  }

  @Test
  void aRadiusBeyondTheTableGrowsFasterThanTheThicknessAndIsFlagged() {
    Settings thick = settings("material", "plywood", "thickness", "19mm");
    assertThat(MaterialCards.material(thick).radiusAcrossGrain()).isGreaterThan(1830 * 19 / 12.7);
    assertThat(MaterialCards.assumptions(thick)).anyMatch(note -> note.contains("extrapolated"));
  }

  @Test
  void metalRadiiFollowTheThickness() {
    assertThat(material("material", "steel", "thickness", "3mm").radiusAlongGrain()).isEqualTo(3);
    assertThat(material("material", "aluminum", "thickness", "12.7mm").radiusAcrossGrain())
        .isEqualTo(25.4);
    assertThat(MaterialCards.assumptions(settings("material", "steel")))
        .anyMatch(note -> note.contains("give --thickness"));
  }

  @Test
  void glassGoesByItsAllowedStress() {
    Material glass = material("material", "glass", "allowed-stress", "20MPa", "thickness", "6mm");
    assertThat(glass.radiusAlongGrain()).isCloseTo(70_000 * 6 / (2 * 20.0), within(1e-6));
    assertThat(glass.strain().stretch()).isCloseTo(20 / 70_000.0, within(1e-12));
    assertThatThrownBy(() -> material("material", "glass"))
        .hasMessageContaining("--allowed-stress");
    assertThatThrownBy(() -> material("material", "glass", "allowed-stress", "20MPa"))
        .hasMessageContaining("--thickness");
  }

  @Test
  void aUsersCardMayBuildOnABuiltInOne() throws IOException {
    Material mine =
        material(
            "material",
            card(
                "\ufeffbased-on: steel\r\nMax_Strain: 0,3 %\r\nthickness: 2 mm\r\nmin-radius: {1 mm: 2t, 3 mm: 4t}\r\n"));
    assertThat(mine).isEqualTo(new Material("mine", StrainLimits.even(0.003), 7, 7, 2, true));
  }

  @Test
  void aBadCardIsRefusedByLine() {
    assertThatThrownBy(() -> material("material", card("name: x\nmax-strech: 1%")))
        .hasMessageContaining("mine.yaml, line 2")
        .hasMessageContaining("max-stretch");
    assertThatThrownBy(() -> material("material", card("new-key: 1\nformat: 2")))
        .hasMessageContaining("later release");
    assertThatThrownBy(() -> material("material", card("name: x")))
        .hasMessageContaining("no figure");
  }

  @Test
  void aReleasedCardKeepsItsMeaning() {
    Material material =
        MaterialCards.material(Job.of(ReleasedRuns.FOLDER.resolve("1/sheet/job.yaml")).settings());
    assertThat(material.name()).isEqualTo("thin ply");
    assertThat(material.strain().stretch()).isEqualTo(0.004);
    assertThat(material.radiusAcrossGrain()).isEqualTo(40);
  }
}
