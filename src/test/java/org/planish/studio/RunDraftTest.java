package org.planish.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.pipeline.Job;
import org.planish.support.InputException;
import org.planish.support.Progress;

class RunDraftTest {
  @TempDir static Path made;
  @TempDir Path folder;

  @BeforeAll
  static void run() throws IOException {
    Path seams =
        Files.writeString(
            made.resolve("mine.yaml"),
            "lines: [{kind: seam, points: "
                + List.of(Vault.at(50, -100), Vault.at(50, 100))
                + "}]");
    Job.of(Vault.write(made))
        .with("units", "cm")
        .with("material", "leather")
        .with("seams", seams.toString())
        .with("skip", "export,report")
        .into(made.resolve("run"))
        .run(Progress.NONE);
    Files.delete(seams);
  }

  /** Drops the run's files, with a line of its job.yaml changed. */
  private Path drop(String line, String instead) throws IOException {
    Shelf shelf = new Shelf(folder);
    Path inputs = Files.createDirectories(shelf.drop("0123abcd").resolve("inputs"));
    for (String name : List.of("seams.yaml", "run.planish")) {
      Files.copy(made.resolve("run/" + name), inputs.resolve(name));
    }
    Files.writeString(
        inputs.resolve("job.yaml"),
        Files.readString(made.resolve("run/job.yaml"))
            .replaceFirst(line, Matcher.quoteReplacement(instead)));
    return shelf.chosen(Json.object("drop", "0123abcd"));
  }

  @Test
  void aDroppedRunKeepsItsScanInPlaceAndItsOwnLines() throws IOException {
    try (JobFolder job = JobFolder.open(drop("^", ""))) {
      assertThat(job.draft().options())
          .containsAllEntriesOf(
              Map.of("scan", made.toRealPath().resolve("vault.obj").toString(), "units", "cm"));
      assertThat(Json.list(job.draft().drawing(), "lines")).hasSize(1);
    }
  }

  @Test
  void anotherScanIsNotOpenedAndTheRunsOwnCopyStandsIn() throws IOException {
    Path job = drop("(?m)^scan: .*", "scan: " + Path.of("scans/cap.ply").toAbsolutePath());
    assertThat(job.resolve("job.yaml")).content().doesNotContain("cap.ply");
    assertThat(Job.of(job.resolve("job.yaml")).ingest(Progress.NONE).mesh().bounds().size().x())
        .isCloseTo(10 * Vault.LENGTH, within(1e-6));
  }

  @Test
  void aDroppedRunMayNameNoOtherFile() throws IOException {
    Path card = Files.writeString(made.resolve("private.yaml"), "word: hidden");
    assertThatThrownBy(() -> drop("(?m)^material: .*", "material: " + card))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("the run needs private.yaml. Drop that file");
    assertThat(folder).isEmptyDirectory();
  }
}
