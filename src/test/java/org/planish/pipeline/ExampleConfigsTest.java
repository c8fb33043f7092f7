package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planish.piece.History;
import org.planish.support.Progress;

class ExampleConfigsTest {
  private static final Path CONFIGS = Path.of("pipeline-configs");

  static List<Path> configs() throws IOException {
    try (Stream<Path> files = Files.list(CONFIGS)) {
      return files.filter(Config::isConfig).sorted().toList();
    }
  }

  @ParameterizedTest
  @MethodSource("configs")
  void everyExampleIsCommentedAndValid(Path config) throws IOException {
    Job job = Job.of(config);
    assertThat(Files.readString(config)).startsWith("# ");
    assertThat(job.scanFile()).exists();
    assertThat(MaterialSettings.material(job.settings()).name()).isNotBlank();
  }

  @Test
  void theExampleTableIsValid() {
    assertThat(JobList.read(CONFIGS.resolve("jobs.csv")))
        .allSatisfy(row -> assertThat(row.settings().get().get(JobSettings.SCAN)).isPresent());
  }

  @Test
  void thePapersSetUpLowersTheDevelopabilityEnergyAHundredfold() {
    Job job = Job.of(CONFIGS.resolve("leather-gauss-image.yaml"));
    History history = job.shape(job.ingest(Progress.NONE), Progress.NONE).histories().get(0);
    int energy = history.energies().indexOf("developability");
    List<History.Iteration> steps = history.iterations();
    assertThat(steps.get(steps.size() - 1).energies()[energy])
        .isLessThan(steps.get(0).energies()[energy] / 100);
  }
}
