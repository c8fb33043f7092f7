package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.PrintWriter;
import java.io.StringWriter;
import java.io.Writer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.pipeline.option.MaterialCards;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.Options;
import org.planish.support.Progress;

class CommandsTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rn scans/cap.ply|Did you mean \"run\"?",
        "run|JOB",
        "run nowhere.ply|nowhere.ply: there is no such file",
        "run scans|planish batch",
        "run scans/cap.ply --tolerence 1mm|Did you mean \"--tolerance\"?",
        "run scans/cap.ply --tolerance|--tolerance",
        "run scans/cap.ply --max-strain -1%|--max-strain: \"-1%\" is out of range",
        "run scans/cap.ply --units furlong|mm, cm, m, in",
        "run scans/cap.ply more.ply|one argument too many",
        "run scans/cap.ply --material glass|--allowed-stress",
        "run scans/cap.ply --out pom.xml|is not a folder",
        "batch pipeline-configs/jobs.csv --shard 0/3|Count from 1",
        "batch pipeline-configs/jobs.csv --shard 3|3/20",
        "export scans|not a run's folder",
        "materials --show lether|Did you mean \"leather\"?"
      })
  void badInputIsOneLineAndExitCodeTwo(String line, String words) {
    Invocation refused = Invocation.of((Object[]) line.split(" ", -1));
    assertThat(refused.exit()).isEqualTo(2);
    assertThat(refused.out()).isEmpty();
    assertThat(refused.err()).startsWith("Error: ").contains(words).hasLineCount(1);
  }

  @Test
  void helpAndCompletionKnowEveryOption() {
    Invocation help = Invocation.of("run", "--help");
    assertThat(help.exit()).isZero();
    String completion = Invocation.of("completion").out();
    for (Option<?> option : Options.all()) {
      assertThat(help.out()).contains("--" + option.name());
      assertThat(completion).contains("--" + option.name());
    }
    assertThat(Invocation.of("--help").out())
        .contains("run", "inspect", "batch", "view", "materials");
  }

  @Test
  void materialsAreListedWithSourcesAndMarkedAsStartingValues() {
    assertThat(Invocation.of("materials").out())
        .contains(MaterialCards.NAMES)
        .contains("5% stretch, 2% compression (starting value)", "APA");
  }

  @Test
  void progressIsQuietAtFirstAndSparingInALog() {
    StringWriter log = new StringWriter();
    long[] now = {0};
    Progress display =
        new ProgressDisplay(
            new Terminal(new PrintWriter(Writer.nullWriter()), new PrintWriter(log), false),
            () -> now[0]);
    for (; now[0] <= 12_000; now[0] += 100) {
      display.report("Fitting", now[0], 12_000);
    }
    assertThat(log.toString().lines())
        .containsExactly("Fitting: 3%", "Fitting: 44%", "Fitting: 86%");
  }
}
