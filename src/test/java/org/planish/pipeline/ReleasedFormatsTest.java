package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.material.Material;
import org.planish.support.Progress;

/** Files that a release wrote, from simulated scans. Add to them; never write them again. */
class ReleasedFormatsTest {
  private static final Path RELEASED = Path.of("src/test/resources/org/planish/pipeline/released");

  @TempDir Path out;

  @ParameterizedTest
  @ValueSource(strings = {"1/sheet", "1/pieces", "1/panels"})
  void aRunOpensWholeAndItsSummaryKeepsEveryField(String name) throws IOException {
    Path run = RELEASED.resolve(name);
    SavedRun.open(run).with("out", out.toString()).export(Progress.NONE);
    JsonObject then = summary(run);
    JsonObject now = summary(out);
    assertThat(now.keySet()).containsAll(then.keySet());
    for (String field : List.of("verdict", "material", "pieces", "seams")) {
      assertThat(now.get(field)).as(field).isEqualTo(then.get(field));
    }
    assertThat(now.get("flat_area").getAsDouble())
        .isCloseTo(then.get("flat_area").getAsDouble(), withinPercentage(1e-4));
    assertThat(now.getAsJsonObject("deviation").get("rms").getAsDouble())
        .isCloseTo(then.getAsJsonObject("deviation").get("rms").getAsDouble(), withinPercentage(5));
  }

  @ParameterizedTest
  @ValueSource(strings = {"1/sheet", "1/pieces", "1/panels"})
  void everyKeyOfAJobIsStillRead(String name) {
    assertThat(Job.of(RELEASED.resolve(name).resolve("job.yaml")).scanFile()).exists();
  }

  @Test
  void aCardKeepsItsMeaning() {
    Material material =
        MaterialSettings.material(Job.of(RELEASED.resolve("1/sheet/job.yaml")).settings());
    assertThat(material.name()).isEqualTo("thin ply");
    assertThat(material.strain().stretch()).isEqualTo(0.004);
    assertThat(material.radiusAcrossGrain()).isEqualTo(40);
  }

  private static JsonObject summary(Path folder) throws IOException {
    return JsonParser.parseString(Files.readString(folder.resolve("summary.json")))
        .getAsJsonObject();
  }
}
