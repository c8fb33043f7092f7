package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The summary against an independent checker, which sees only the scan and surface.obj. */
@EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
class CorpusSummaryTest {
  /** Debian's packages of NumPy and SciPy are for this interpreter, whichever is on the path. */
  private static final String PYTHON =
      Files.exists(Path.of("/usr/bin/python3")) ? "/usr/bin/python3" : "python3";

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper_two_folds.obj --method gauss-image --max-strain 0.5%",
        "roof_wave.obj --units m --max-strain 0.5%",
        "shirt_front.obj --units in --method none"
      })
  void theSummaryAgreesWithTheChecker(String line) throws IOException, InterruptedException {
    Path corpus = Path.of(System.getenv("PLANISH_CORPUS"));
    List<String> words = List.of(line.split(" ", -1));
    Path scan = corpus.resolve("scans").resolve(words.get(0));
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of("run", scan, "--out", out, "--skip", "report"),
                    words.stream().skip(1))
                .toArray());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    Process checker =
        new ProcessBuilder(
                PYTHON,
                "-B",
                corpus.resolve("tools/check.py").toString(),
                scan.toString(),
                out.resolve("surface.obj").toString())
            .redirectError(ProcessBuilder.Redirect.INHERIT)
            .start();
    String printed = new String(checker.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(checker.waitFor()).isZero();
    JsonObject checked = JsonParser.parseString(printed).getAsJsonObject();
    JsonObject summary = Invocation.summary(out);
    for (String group : List.of("deviation", "strain")) {
      double unit = group.equals("strain") ? 1 : checked.get("diagonal").getAsDouble() / 100;
      // The checker's largest distance is that of a sample, and ours that of every point.
      for (String figure :
          group.equals("strain") ? List.of("rms", "p99", "max") : List.of("rms", "p99")) {
        assertThat(summary.getAsJsonObject(group).get(figure).getAsDouble())
            .as("%s %s", group, figure)
            .isCloseTo(
                unit * checked.get(group + "_" + figure).getAsDouble(), withinPercentage(15));
      }
    }
    assertThat(summary.get("pieces").getAsInt()).isEqualTo(checked.get("pieces").getAsInt());
    assertThat(summary.get("flat_area").getAsDouble())
        .isCloseTo(checked.get("flat_area").getAsDouble(), withinPercentage(0.01));
  }
}
