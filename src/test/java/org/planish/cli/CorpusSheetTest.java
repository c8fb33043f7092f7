package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** How close one sheet comes, by the independent checker. */
@EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
class CorpusSheetTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({
    "patch, strain, 0.10",
    "paper_two_folds.obj, strain, 0.12",
    "roof_wave.obj, strain, 0.45",
    "curved_fold.obj, strain, 0.15",
    "patch, gauss-image, 0.41",
    "paper_two_folds.obj, gauss-image, 0.28",
    "roof_wave.obj, gauss-image, 1.1"
  })
  void staysCloseAtHalfAPercent(String name, String method, double rms)
      throws IOException, InterruptedException {
    Path scan = name.contains(".") ? Checker.scan(name) : folder.resolve(name + ".ply");
    if (!name.contains(".")) {
      Checker.shape(name, scan);
    }
    JsonObject checked = made(scan, "--method", method, "--max-strain", "0.5%");
    assertThat(checked.get("strain_max").getAsDouble()).isLessThanOrEqualTo(0.5);
    assertThat(checked.get("deviation_rms").getAsDouble()).isLessThan(rms);
    assertThat(checked.get("area_ratio").getAsDouble()).isBetween(0.98, 1.02);
  }

  @ParameterizedTest
  @CsvSource({"cone, 3", "scroll, 5"})
  void aNoisyDevelopableInAnyPoseGivesItsBlank(String name, int seed)
      throws IOException, InterruptedException {
    Path scan = folder.resolve(name + ".ply");
    JsonObject known = Checker.shape(name, scan, "--noise", 0.1, "--seed", seed);
    JsonObject checked = made(scan, "--max-strain", "0.1%");
    for (String figure : new String[] {"flat_area", "flat_border"}) {
      assertThat(checked.get(figure).getAsDouble())
          .as(figure)
          .isCloseTo(known.get(figure).getAsDouble(), withinPercentage(0.3));
    }
    double millimetres = checked.get("diagonal").getAsDouble() / 100;
    assertThat(millimetres * checked.get("deviation_rms").getAsDouble()).isLessThan(0.15);
  }

  @Test
  void aCapComesNearTheProvenLeastStrain() throws IOException, InterruptedException {
    Path scan = folder.resolve("cap.ply");
    double least = Checker.shape("cap", scan).get("least_worst_strain").getAsDouble();
    assertThat(made(scan, "--method", "none").get("strain_max").getAsDouble())
        .isBetween(0.99 * least, 1.08 * least);
  }

  private JsonObject made(Path scan, Object... options) throws IOException, InterruptedException {
    Path out = folder.resolve("run");
    Stream<Object> line =
        Stream.of("run", scan, "--out", out, "--skip", "report", "--formats", "obj");
    Invocation run = Invocation.of(Stream.concat(line, Stream.of(options)).toArray());
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    JsonObject checked = Checker.check(scan, out);
    assertThat(checked.get("pieces").getAsInt()).isOne();
    assertThat(checked.get("flipped").getAsInt()).isZero();
    assertThat(checked.get("overlap").getAsDouble()).isZero();
    return checked;
  }
}
