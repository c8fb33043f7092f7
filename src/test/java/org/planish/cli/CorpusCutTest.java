package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Public scans cut into pieces, and measured by an independent checker. */
@EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
class CorpusCutTest {
  private static final String OPTIONS =
      "--cuts auto --max-strain 2% --tolerance 0.5% --skip report --formats obj";

  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"tube_skirt.obj, 2", "roof_lilium.obj, 7", "shirt_front.obj, 7"})
  void aFewPiecesMeetTheLimits(String name, int mostPieces)
      throws IOException, InterruptedException {
    Path scan = Checker.scan(name);
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("run", scan, "--out", out), Stream.of(OPTIONS.split(" ", -1)))
                .toArray());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    JsonObject checked = Checker.check(scan, out);
    assertThat(checked.get("pieces").getAsInt()).isLessThanOrEqualTo(mostPieces);
    assertThat(checked.get("strain_max").getAsDouble()).isLessThanOrEqualTo(2);
    assertThat(checked.get("deviation_p99").getAsDouble()).isLessThanOrEqualTo(0.5);
    assertThat(checked.get("gap_max").getAsDouble()).isLessThan(0.1);
    assertThat(checked.get("overlap").getAsDouble()).isZero();
    assertThat(checked.get("flipped").getAsInt()).isZero();
  }
}
