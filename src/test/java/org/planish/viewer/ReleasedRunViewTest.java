package org.planish.viewer;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.planish.ReleasedRuns;
import org.planish.geometry.Mesh;
import org.planish.pipeline.SavedRun;
import org.planish.report.Findings;
import org.planish.report.scene.Scene;
import org.planish.support.Progress;

class ReleasedRunViewTest {
  @ParameterizedTest
  @MethodSource(ReleasedRuns.ALL)
  void everyStepOfAReleasedRunCanBeShown(Path run) {
    Findings findings = SavedRun.open(run).findings(Progress.NONE);
    Scene scene = Scene.of(findings);
    Model model = new Model(scene);
    for (int step = 0; step < scene.steps().size(); step++) {
      Mesh shown = model.formed(step);
      assertThat(shown.triangleCount()).isPositive();
      assertThat(shown.bounds().diagonal()).isBetween(0.5, 2.0);
    }
    assertThat(scene.pieces().mesh().area())
        .isCloseTo(findings.measures().formedArea(), withinPercentage(1));
    assertThat(Readout.of(model, new ViewState(model, ViewOptions.DEFAULT))).isNotEmpty();
  }
}
