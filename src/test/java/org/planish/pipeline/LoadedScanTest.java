package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.planish.report.Findings;
import org.planish.support.Progress;

class LoadedScanTest {
  private final Job job = Job.of(Path.of("scans/folded-sheet.ply")).with("material", "paper");

  @Test
  void aRoughPatternHasTheSheetsAreaWhateverWasSolvedBefore() {
    LoadedScan scan = LoadedScan.of(job, Progress.NONE);
    Findings first = scan.rough(job, Progress.NONE).orElseThrow();
    assertThat(first.measures().flatArea()).isCloseTo(300.0 * 210, withinPercentage(0.1));
    assertThat(
            scan.rough(job.with("roll", "1m"), Progress.NONE).orElseThrow().measures().flatArea())
        .isEqualTo(first.measures().flatArea());
    assertThat(scan.rough(job.with("cuts", "auto"), Progress.NONE)).isEmpty();
  }

  @Test
  void onlyWhatChangesTheSurfaceMustBeReadBeforeARoughAnswer() {
    LoadedScan scan = LoadedScan.of(job, Progress.NONE);
    Job tighter = job.with("tolerance", "0.1mm").with("cuts", "auto");
    assertThat(scan.isOf(job.with("seam-allowance", "8mm"))).isTrue();
    assertThat(scan.isOf(tighter)).isFalse();
    assertThat(scan.servesRoughly(tighter)).isTrue();
    assertThat(scan.servesRoughly(job.with("units", "cm"))).isFalse();
    assertThat(scan.servesRoughly(job.with("offset", "1mm"))).isFalse();
  }
}
