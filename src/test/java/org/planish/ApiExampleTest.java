package org.planish;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.Job;
import org.planish.pipeline.Outcome;
import org.planish.scan.Scan;
import org.planish.support.Progress;

/** The examples of docs/api.md, outside the packages that they use. */
class ApiExampleTest {
  @TempDir Path folder;

  @Test
  void aWholeJob() {
    // Example
    Outcome outcome =
        Job.of(Path.of("scans/leather-patch.ply"))
            .with("material", "leather")
            .with("tolerance", "1mm")
            .into(folder)
            .run(Progress.NONE);
    boolean passes = outcome.verdict().passes();
    Path dxf = outcome.folder().resolve("pattern.dxf");
    // End
    assertThat(passes).isTrue();
    assertThat(dxf).isNotEmptyFile();
  }

  @Test
  void singleStages() {
    // Example
    Job job = Job.of(Path.of("scans/cone-blank.ply")).with("material", "steel");
    Scan scan = job.ingest(Progress.NONE);
    Result result = job.shape(scan, Progress.NONE);
    Measures measures = Measures.of(scan.mesh(), scan.cloud(), result);
    double worstStrain = measures.strain().principal().max();
    // End
    assertThat(worstStrain).isLessThan(0.001);
    assertThat(result.pieces().get(0).trim().holes()).hasSize(1);
  }

  @Test
  void theManualShowsTheseVeryLines() throws IOException {
    String source = Files.readString(Path.of("src/test/java/org/planish/ApiExampleTest.java"));
    List<String> examples =
        Pattern.compile("(?s)// Example\n(.*?) *// End\n")
            .matcher(source)
            .results()
            .map(found -> found.group(1).replaceAll("(?m)^    ", ""))
            .toList();
    assertThat(examples).hasSize(2);
    assertThat(Files.readString(Path.of("docs/api.md"))).contains(examples);
  }
}
