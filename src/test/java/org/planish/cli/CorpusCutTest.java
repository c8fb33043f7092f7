package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Public scans cut into pieces, and measured by an independent checker. */
@EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
class CorpusCutTest {
  @TempDir Path out;

  @ParameterizedTest
  @CsvSource({"tube_skirt.obj, 2", "roof_lilium.obj, 7", "shirt_front.obj, 7"})
  void aFewPiecesMeetTheLimits(String name, int mostPieces)
      throws IOException, InterruptedException {
    Path scan = Checker.scan(name);
    passes(scan, "--max-strain 2% --tolerance 0.5%");
    JsonObject checked = Checker.check(scan, out);
    assertThat(checked.get("pieces").getAsInt()).isLessThanOrEqualTo(mostPieces);
    assertThat(checked.get("strain_max").getAsDouble()).isLessThanOrEqualTo(2);
    assertThat(checked.get("deviation_p99").getAsDouble()).isLessThanOrEqualTo(0.5);
    assertThat(checked.get("gap_max").getAsDouble()).isLessThan(0.1);
    assertThat(checked.get("overlap").getAsDouble()).isZero();
    assertThat(checked.get("flipped").getAsInt()).isZero();
  }

  /** Zhao and others (2022) reach 1.70% at worst and 0.46% rms in 18 pieces. */
  @Test
  void theBunnyComesCloserThanItsPublishedPieces() throws IOException, InterruptedException {
    Path scan = Checker.scan("bunny.obj");
    passes(scan, "--max-strain 0.2% --tolerance 1.2% --max-deviation 1.7% --max-pieces 18");
    JsonObject checked = Checker.check(scan, out);
    assertThat(checked.get("pieces").getAsInt()).isLessThanOrEqualTo(18);
    assertThat(checked.get("deviation_max").getAsDouble()).isLessThan(1.7);
    assertThat(checked.get("deviation_rms").getAsDouble()).isLessThan(0.46);
    assertThat(checked.get("strain_max").getAsDouble()).isLessThanOrEqualTo(0.2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"face.obj", "car_beetle_nonmanifold.obj"})
  void pocketsSlitsAndFinsCanBeMadeInLeather(String name) throws IOException, InterruptedException {
    passes(Checker.scan(name), "--units m --material leather --tolerance 0.5%");
    JsonObject checked = Checker.check(Checker.scan(name), out);
    assertThat(checked.get("pieces").getAsInt()).isLessThanOrEqualTo(24);
    assertThat(checked.get("strain_max").getAsDouble()).isLessThanOrEqualTo(5);
    assertThat(checked.get("overlap").getAsDouble()).isZero();
  }

  private void passes(Path scan, String options) {
    String all = "--cuts auto --skip report --formats obj " + options;
    Invocation run =
        Invocation.of(
            Stream.concat(Stream.of("run", scan, "--out", out), Stream.of(all.split(" ", -1)))
                .toArray());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
  }
}
