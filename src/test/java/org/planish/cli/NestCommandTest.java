package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.planish.pattern.dxf.DxfText.box;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.pattern.dxf.DxfText;
import org.planish.pipeline.Scans;

class NestCommandTest {
  @TempDir Path folder;

  private Path tiles() throws IOException {
    return DxfText.write(
        folder.resolve("tiles.dxf"),
        4,
        "",
        box("0", 500, 500, 100, 50),
        "0 TEXT 10 510 20 510 40 5 1 <b>tile");
  }

  @Test
  void aRunAndADrawingAreNestedTogether() throws IOException {
    Path run = folder.resolve("run");
    Invocation.of(
        "run", Scans.rolled(folder.resolve("roll.ply")), "--out", run, "--skip", "export,report");
    Path out = folder.resolve("out");
    Invocation nest =
        Invocation.of(
            "nest", run, tiles(), "--copies", "2,3", "--roll", "1m", "--effort", "0", "--out", out);
    assertThat(nest.exit()).as(nest.err()).isZero();
    assertThat(nest.out()).startsWith("5 pieces on ");
    assertThat(Files.readAllLines(out.resolve("placements.csv"))).hasSize(6);
    assertThat(out.resolve("report.html"))
        .content()
        .contains("&#60;b&#62;tile")
        .doesNotContain("<b>");
    assertThat(Invocation.of("nest", run, "--roll", "1m", "--out", run).err())
        .contains("holds a run");
  }

  @Test
  void piecesArePlacedWhereTheHideLies() throws IOException {
    Path hides =
        DxfText.write(
            folder.resolve("hides.dxf"),
            4,
            "",
            box("HIDE", 1000, 0, 200, 100),
            box("FLAW", 1000, 0, 100, 50));
    Path out = folder.resolve("out");
    Invocation.of(
        "nest",
        tiles(),
        "--copies",
        "3",
        "--hides",
        hides,
        "--spacing",
        "0",
        "--effort",
        "0",
        "--out",
        out);
    JsonObject pattern = Invocation.summary(out).getAsJsonObject("pattern");
    assertThat(pattern.get("yield").getAsDouble()).isCloseTo(75, within(1e-6));
    assertThat(pattern.get("sheets").getAsInt()).isEqualTo(1);
    assertThat(out.resolve("placements.csv"))
        .content()
        .contains(",1050,75,", ",1150,25,", ",1150,75,");
  }

  @Test
  void aRunKeepsItsHidesAndSaysWhenTheyHaveNoRoom() throws IOException {
    Path hides =
        DxfText.write(
            folder.resolve("hides.dxf"),
            4,
            "",
            box("HIDE", 0, 0, 20, 20),
            box("HIDE", 5000, 0, 900, 900),
            box("FLAW", 5000, 0, 300, 900));
    Path run = folder.resolve("run");
    Path scan = Scans.rolled(folder.resolve("roll.ply"));
    Invocation.of("run", scan, "--out", run, "--hides", hides, "--skip", "export,report");
    DxfText.write(hides, 4, "", box("HIDE", 0, 0, 20, 20));

    assertThat(Invocation.of("export", run, "--formats", "dxf", "--skip", "report").exit())
        .isZero();
    assertThat(Invocation.summary(run).getAsJsonObject("pattern").get("hides").getAsString())
        .isEqualTo("hide 2");

    assertThat(run.resolve("pattern.dxf")).content().contains("5300");

    Invocation cramped = Invocation.of("export", run, "--hides", hides, "--skip", "report");
    assertThat(cramped.exit()).isEqualTo(Exit.OUTSIDE_LIMITS);
    assertThat(cramped.err()).contains("The hides have no room for 1 blank");
    assertThat(Invocation.of("export", run, "--roll", "1m").err()).contains("one kind of stock");
  }

  @Test
  void aRefusalWritesNothing() throws IOException {
    Path out = folder.resolve("out");
    Invocation tooLarge = Invocation.of("nest", tiles(), "--roll", "40mm", "--out", out);
    assertThat(tooLarge.exit()).isEqualTo(2);
    assertThat(tooLarge.err()).contains("tiles.dxf:", "(550.0, 525.0)", "tile fits on none");
    assertThat(Invocation.of("nest", tiles(), "--out", out).err()).contains("no stock");
    assertThat(out).doesNotExist();
  }
}
