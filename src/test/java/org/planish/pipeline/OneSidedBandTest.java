package org.planish.pipeline;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Vec3;
import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.scan.Flawed;
import org.planish.scan.Scan;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

class OneSidedBandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"none", "auto"})
  void theEndsOfAMoebiusBandAreOneSeam(String cuts) {
    Shape band =
        Shapes.rectangle(600, 30, 7.5)
            .moved(
                p -> {
                  double turn = 2 * Math.PI * p.x() / 600;
                  double radius = 100 + p.y() * Math.cos(turn / 2);
                  return new Vec3(
                      radius * Math.cos(turn), radius * Math.sin(turn), p.y() * Math.sin(turn / 2));
                });
    Job job =
        Job.of(new Flawed(band.mesh()).write(folder))
            .with("material", "leather")
            .with("tolerance", "2mm")
            .with("cuts", cuts);
    Scan scan = job.ingest(Progress.NONE);
    Result result = job.shape(scan, Progress.NONE);
    assertThat(result.pieces()).hasSize(1);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("Seam 1 joins a face to a back"));
    assertThat(Measures.of(scan.mesh(), result).seams())
        .singleElement()
        .satisfies(
            seam -> {
              assertThat(seam.firstLength()).isCloseTo(30, within(1.0));
              assertThat(seam.secondLength()).isCloseTo(30, within(1.0));
              assertThat(seam.gap()).isLessThan(2);
            });
  }
}
