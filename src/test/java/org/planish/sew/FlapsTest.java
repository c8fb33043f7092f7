package org.planish.sew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;

class FlapsTest {
  @TempDir Path folder;

  /**
   * A simulated flat ring that goes a little more than once round, and rises so that it does not
   * meet itself.
   */
  @Test
  void anEndThatJustLiesOnItsOwnPieceIsTrimmedAndSaidToBe() {
    double turn = 2 * Math.PI + 0.004;
    Mesh ring =
        TestMeshes.sheet(
            120,
            4,
            (u, v) -> {
              // The band ends in a point, so that little of it overlaps.
              double radius = 200 + 40 * (v - 0.5) * Math.min(1, 0.05 + 20 * (1 - u));
              return new Vec3(
                  radius * Math.cos((turn + 0.03) * u),
                  -radius * Math.sin((turn + 0.03) * u),
                  30 * u);
            });
    String seams = "format: 1\nlines:\n  - {kind: fold, points: [[-180, 0, 15], [-220, 0, 15]]}\n";
    SewnRun run = SewnRun.of(folder, ring, seams, "max-strain 0.1% tolerance 1mm");
    assertThat(run.measures().overlapArea()).isZero();
    assertThat(run.measures().flatArea()).isCloseTo(ring.area(), withinPercentage(0.4));
    assertThat(run.result().warnings()).anyMatch(warning -> warning.contains("trimmed off"));
  }
}
