package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PanelCommandTest {
  @TempDir Path folder;

  @Test
  void aKinkThatCannotBeKeptFailsTheVerdict() {
    Invocation run =
        Invocation.of(
            "run",
            "scans/torus-part.ply",
            "--panels",
            "3x1",
            "--panel-types",
            "plane",
            "--tolerance",
            "100mm",
            "--max-kink",
            "1deg",
            "--out",
            folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).contains("between panels A");
  }

  @Test
  void aTubeAsksForALayout() {
    Invocation run =
        Invocation.of("run", "scans/tube.ply", "--panels", "6x2", "--out", folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).contains("--layout");
  }

  @Test
  void aSizeThatNeedsTooManyPanelsIsRefusedWithTheCount() {
    Invocation run =
        Invocation.of(
            "run", "scans/roof.obj", "--panel-size", "10x10mm", "--out", folder.resolve("out"));
    assertThat(run.exit()).isEqualTo(2);
    assertThat(run.err()).containsPattern("at least \\d+\\s+panels");
  }

  @Test
  void stripsAreButtedToFitTheBlank() {
    Invocation run =
        Invocation.of(
            "run",
            "scans/tube.ply",
            "--panel-layout",
            "strips",
            "--panel-size",
            "150x140mm",
            "--tolerance",
            "2mm",
            "--formats",
            "csv",
            "--skip",
            "report",
            "--out",
            folder.resolve("out"));
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    assertThat(run.out()).contains("too large for the sheet: 0");
  }

  @ParameterizedTest
  @CsvSource({"10x7, 0.07, 0.05", "20x15, 0.02, 0.01"})
  @EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
  void anOutsideCheckerFindsTheRoofCloseAndTight(String grid, double deviation, double gap)
      throws IOException, InterruptedException {
    String scan = folder.resolve("roof.ply").toString();
    Path out = folder.resolve("out");
    tool("shapes.py", "roof", scan, "--grid", "200");
    assertThat(
            Invocation.of("run", scan, "--panels", grid, "--formats", "obj", "--out", out).exit())
        .isZero();
    JsonObject checked = tool("check.py", scan, out.resolve("surface.obj").toString());
    assertThat(checked.get("deviation_rms").getAsDouble()).isLessThan(deviation);
    assertThat(checked.get("gap_max").getAsDouble()).isLessThan(gap);
    assertThat(checked.get("strain_max").getAsDouble()).isLessThan(0.02);
  }

  private static JsonObject tool(String name, String... arguments)
      throws IOException, InterruptedException {
    String script = Path.of(System.getenv("PLANISH_CORPUS"), "tools", name).toString();
    List<String> command =
        Stream.concat(Stream.of("python3", "-B", script), Stream.of(arguments)).toList();
    Process process =
        new ProcessBuilder(command).redirectError(ProcessBuilder.Redirect.INHERIT).start();
    String printed = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(process.waitFor()).isZero();
    return JsonParser.parseString(printed).getAsJsonObject();
  }
}
