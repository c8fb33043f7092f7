package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.ReleasedRuns;

/** Shapes that lie near their result nearly everywhere, and whose pattern is wrong all the same. */
class WrongPatternsTest {
  private static final Path RELEASED = ReleasedRuns.FOLDER.resolve("1");

  @TempDir Path folder;

  private Invocation run(Path job, Object... options) {
    List<Object> words =
        new ArrayList<>(
            List.of("run", job, "--out", folder, "--formats", "dxf", "--skip", "report"));
    words.addAll(List.of(options));
    return Invocation.of(words.toArray());
  }

  private JsonObject check(String name) throws IOException {
    return Invocation.summary(folder).getAsJsonArray("checks").asList().stream()
        .map(JsonElement::getAsJsonObject)
        .filter(check -> check.get("name").getAsString().equals(name))
        .findAny()
        .orElseThrow();
  }

  /** The dome is 8 mm high, at (120, 180), on less than 1% of the sheet. */
  @Test
  void aSmallDomeFailsUnlessTheLimitIsLifted() throws IOException {
    Path job = RELEASED.resolve("boss/job.yaml");
    Invocation failed = run(job);
    assertThat(failed.exit()).isEqualTo(3);
    // Going after the dome costs closeness round it, so either distance may be the one missed.
    JsonObject feature = check("max_deviation");
    assertThat(feature.get("limit").getAsDouble()).isEqualTo(3);
    assertThat(feature.get("value").getAsDouble()).isBetween(2.0, 8.1);
    assertThat(feature.getAsJsonArray("at").get(0).getAsDouble()).isCloseTo(120, within(20.0));
    assertThat(feature.getAsJsonArray("at").get(1).getAsDouble()).isCloseTo(180, within(20.0));
    assertThat(Invocation.of("export", folder).exit()).isEqualTo(3);
    assertThat(run(job, "--max-deviation", "none").exit()).isZero();
  }

  @Test
  void spikesAndDroppedPartsAreListedAndStayListedInTheSavedRun() throws IOException {
    StringBuilder obj = new StringBuilder();
    int row = 31;
    for (int i = 0; i < row * row; i++) {
      obj.append(
          "v " + 5 * (i / row) + " " + 5 * (i % row) + (i == 10 * row + 20 ? " 40\n" : " 0\n"));
      if (i >= row && i % row > 0) {
        obj.append("f " + (i - row) + " " + i + " " + (i + 1) + " " + (i - row + 1) + "\n");
      }
    }
    obj.append("v 200 0 0\nv 230 0 0\nv 230 40 0\nv 200 40 0\nf -4 -3 -2 -1\n");
    Path scan = Files.writeString(folder.resolve("scan.obj"), obj);
    Invocation run = run(scan, "--material", "paper", "--tolerance", "0.5mm");
    assertThat(run.exit()).as(run.out()).isZero();
    assertThat(run.err()).contains("1 lone point up to 40 mm", "near (50, 100, 0)");
    JsonElement listed = Invocation.summary(folder).getAsJsonObject("scan").get("left_out");
    assertThat(listed.toString())
        .contains("\"size\":50,", "[215,20,0]", "\"size\":40,", "[50,100,0]");
    Invocation.of("export", folder);
    assertThat(Invocation.summary(folder).getAsJsonObject("scan").get("left_out"))
        .isEqualTo(listed);
  }

  @Test
  void aPassOfTheFirstReleaseStandsWithAWarning() {
    Invocation export =
        Invocation.of("export", RELEASED.resolve("boss"), "--out", folder, "--skip", "report");
    assertThat(export.exit()).isZero();
    assertThat(export.err()).contains("a newer check would fail it", "furthest feature");
  }
}
