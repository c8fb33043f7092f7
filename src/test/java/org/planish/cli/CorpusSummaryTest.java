package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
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
  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "paper_two_folds.obj --method gauss-image --max-strain 0.5%",
        "roof_wave.obj --units m --max-strain 0.5%",
        "shirt_front.obj --units in --method none"
      })
  void theSummaryAgreesWithTheChecker(String line) throws IOException, InterruptedException {
    List<String> words = List.of(line.split(" ", -1));
    Path scan = Checker.scan(words.get(0));
    Invocation run =
        Invocation.of(
            Stream.concat(
                    Stream.of("run", scan, "--out", out, "--skip", "report"),
                    words.stream().skip(1))
                .toArray());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    JsonObject checked = Checker.check(scan, out);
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
