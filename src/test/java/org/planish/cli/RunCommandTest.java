package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.pipeline.Scans;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shapes;

class RunCommandTest {
  @TempDir Path folder;

  private static double number(JsonObject summary, String group, String figure) {
    return summary.getAsJsonObject(group).get(figure).getAsDouble();
  }

  @Test
  void aBareScanGivesEveryFileAndSaysWhatWasAssumed() throws IOException {
    Path out = folder.resolve("out");
    Invocation run = Invocation.of("run", Scans.rolled(folder.resolve("roll.ply")), "--out", out);
    assertThat(run.exit()).as(run.err()).isZero();
    assertThat(run.out())
        .startsWith("roll: pass.")
        .contains("assumed to be mm", "0.5% was assumed");
    for (String file :
        "report.html job.yaml surface.obj surface.step surface.igs pattern.dxf pattern.svg pattern.pdf pieces.csv"
            .split(" ", -1)) {
      assertThat(out.resolve(file)).isNotEmptyFile();
    }
    assertThat(out.resolve("report.html"))
        .content(StandardCharsets.UTF_8)
        .contains("assumed to be mm");
    JsonObject summary = Invocation.summary(out);
    assertThat(summary.get("verdict").getAsString()).isEqualTo("pass");
    assertThat(summary.get("pieces").getAsInt()).isEqualTo(1);
    assertThat(summary.get("flat_area").getAsDouble()).isCloseTo(300 * 200, withinPercentage(0.1));
    for (String group : List.of("deviation", "strain")) {
      assertThat(List.of(0.0, number(summary, group, "rms"), number(summary, group, "max"), 0.5))
          .isSorted();
      assertThat(number(summary, group, "p99")).isBetween(0.0, number(summary, group, "max"));
    }
    Map<String, JsonObject> stages = new LinkedHashMap<>();
    summary
        .getAsJsonArray("stages")
        .forEach(
            stage ->
                stages.put(
                    stage.getAsJsonObject().get("name").getAsString(), stage.getAsJsonObject()));
    assertThat(stages.keySet())
        .containsSubsequence("ingest", "fit", "develop", "flatten", "export", "report");
    assertThat(stages.get("fit").keySet()).containsExactly("name", "seconds", "iterations");
  }

  @Test
  void theJobFileRepeatsTheRunByteForByteInAnyLocale() throws IOException {
    Path first = folder.resolve("first");
    Invocation.of(
        "run",
        Scans.cap(folder.resolve("cap.ply")),
        "--material",
        "leather",
        "--skip",
        "report",
        "--out",
        first);
    Map<String, String> files = Scans.timeless(first);
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(Locale.GERMANY);
      assertThat(Invocation.of("run", first.resolve("job.yaml"), "--out", first).exit()).isZero();
    } finally {
      Locale.setDefault(usual);
    }
    assertThat(Scans.timeless(first)).isEqualTo(files).containsKey("pattern.dxf");
    Invocation changed =
        Invocation.of("run", first.resolve("job.yaml"), "--max-strain", "1%", "--out", first);
    assertThat(changed.exit()).isEqualTo(2);
    assertThat(changed.err()).contains("this input would be replaced");
  }

  @Test
  void aMissedLimitIsExitCodeThreeAndTheAdviceHolds() throws IOException {
    Path scan = Scans.cap(folder.resolve("cap.ply"));
    Path out = folder.resolve("out");
    Invocation missed =
        Invocation.of(
            "run",
            scan,
            "--max-strain",
            "1%",
            "--tolerance",
            "1mm",
            "--skip",
            "report",
            "--out",
            out);
    assertThat(missed.exit()).as(missed.err()).isEqualTo(3);
    assertThat(missed.out())
        .contains("cap: fail.", "MISS  Distance from the scan", " over, worst near (");
    assertThat(Invocation.summary(out).get("verdict").getAsString()).isEqualTo("fail");
    assertThat(out.resolve("pattern.dxf")).isNotEmptyFile();
    String tolerance = missed.out().replaceFirst("(?s).*--tolerance (\\S+) would pass.*", "$1");
    String strain = missed.out().replaceFirst("(?s).*--max-strain (\\S+) would pass.*", "$1");
    for (List<String> limits : List.of(List.of("1%", tolerance), List.of(strain, "1mm"))) {
      Invocation advised =
          Invocation.of(
              "run",
              scan,
              "--max-strain",
              limits.get(0),
              "--tolerance",
              limits.get(1),
              "--skip",
              "export,report",
              "--out",
              out);
      assertThat(advised.exit()).as(advised.out() + advised.err()).isZero();
    }
  }

  @Test
  void aKeptShapeIsJudgedOnStrainAndBendRadius() throws IOException {
    Invocation missed =
        Invocation.of(
            "run",
            Scans.cap(folder.resolve("cap.ply")),
            "--method",
            "none",
            "--max-strain",
            "1%",
            "--min-radius",
            "1m",
            "--skip",
            "export,report",
            "--out",
            folder.resolve("out"));
    assertThat(missed.exit()).isEqualTo(3);
    assertThat(missed.out())
        .containsPattern("MISS  Stretch: 2\\.\\d+%")
        .containsPattern("MISS  Bend radius: 2\\d\\d mm")
        .contains("too tight");
  }

  @Test
  void theSummaryIsInTheScansUnitAndThePatternInMillimetres() throws IOException {
    Path scan =
        MeshFiles.write(
            Shapes.cylinder(12).moved(point -> point.times(1 / 25.4)).mesh(),
            folder.resolve("inches.ply"));
    Path out = folder.resolve("out");
    assertThat(
            Invocation.of("run", scan, "--units", "in", "--skip", "export,report", "--out", out)
                .out())
        .doesNotContain("assumed to be mm");
    JsonObject summary = Invocation.summary(out);
    assertThat(summary.get("flat_area").getAsDouble())
        .isCloseTo(300 * 200 / 25.4 / 25.4, withinPercentage(0.1));
    assertThat(number(summary, "pattern", "width_mm")).isCloseTo(300, withinPercentage(0.2));
  }

  @Test
  void aSavedRunIsExportedAgainWithoutItsInputs() throws IOException {
    Path scan = Scans.rolled(folder.resolve("roll.ply"));
    Path card = Files.writeString(folder.resolve("card.yaml"), "max-strain: 1%");
    Path out = folder.resolve("out");
    Invocation.of("run", scan, "--material", card, "--skip", "report", "--out", out);
    Map<String, String> files = Scans.timeless(out);
    Files.delete(scan);
    Files.delete(card);
    assertThat(Invocation.of("export", out, "--skip", "report").exit()).isZero();
    assertThat(Scans.timeless(out)).isEqualTo(files);
    assertThat(Invocation.of("report", out).out()).contains("1 piece of card");
    assertThat(out.resolve("report.html")).isNotEmptyFile();
    assertThat(Scans.timeless(out)).containsEntry("pattern.dxf", files.get("pattern.dxf"));
    Path hemmed = folder.resolve("hemmed");
    Invocation.of("export", out, "--hem-allowance", "10mm", "--skip", "report", "--out", hemmed);
    assertThat(number(Invocation.summary(hemmed), "pattern", "width_mm"))
        .isCloseTo(320, withinPercentage(0.2));
  }

  @Test
  void runningOutOfMemoryIsOneClearMessage() throws IOException, InterruptedException {
    Path scan = MeshFiles.write(Shapes.cylinder(0.5).mesh(), folder.resolve("large.ply"));
    Path log = folder.resolve("log.txt");
    Process run =
        Invocation.start(List.of("-Xmx16m"), log, "run", scan, "--out", folder.resolve("out"));
    assertThat(run.waitFor()).isIn(1, 2);
    assertThat(log)
        .content(StandardCharsets.UTF_8)
        .contains("memory", "-Xmx")
        .doesNotContain("\tat ");
    assertThat(folder.resolve("out")).doesNotExist();
  }
}
