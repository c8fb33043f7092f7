package org.planish.sew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;

/** Automatic cuts on simulated shapes whose patterns are known. */
class PlannedSewingTest {
  @TempDir Path folder;

  @Test
  void aCubeGivesOneNet() {
    double[] points = new double[24];
    Arrays.setAll(points, k -> 100 * (k / 3 >> (2 - k % 3) & 1));
    int[] triangles = {
      0, 1, 3, 0, 3, 2, 4, 6, 7, 4, 7, 5, 0, 4, 5, 0, 5, 1, 2, 3, 7, 2, 7, 6, 0, 2, 6, 0, 6, 4, 1,
      5, 7, 1, 7, 3
    };
    SewnRun run =
        SewnRun.of(
            folder, new Mesh(points, triangles), "", "cuts auto material paper tolerance 0.5mm");
    assertThat(run.result().pieces())
        .singleElement()
        .satisfies(net -> assertThat(net.folds()).hasSize(5));
    assertThat(run.measures().flatArea()).isCloseTo(60_000, withinPercentage(0.01));
    assertThat(run.measures().overlapArea()).isZero();
  }

  @Test
  void aSheetThatWouldLieOnItselfIsSplit() {
    Mesh coil =
        TestMeshes.sheet(
            90,
            6,
            (u, v) ->
                new Vec3(
                    (100 + 50 * v) * Math.cos(9 * u), -(100 + 50 * v) * Math.sin(9 * u), 40 * u));
    SewnRun run = SewnRun.of(folder, coil, "", "cuts auto max-strain 2% tolerance 1mm");
    assertThat(run.result().pieces()).hasSize(2);
    assertThat(run.measures().overlapArea()).isZero();
  }

  @Test
  void theUsersLineStaysAndOnlyThePieceThatNeedsItIsCut() {
    Mesh bump =
        TestMeshes.sheet(
            60,
            30,
            (u, v) ->
                new Vec3(
                    400 * u,
                    200 * v,
                    30 * Math.exp(-Math.pow(Math.hypot(400 * u - 290, 200 * v - 100) / 60, 2))));
    String seams = "format: 1\nlines:\n  - {kind: seam, points: [[100, 0, 0], [100, 200, 0]]}\n";
    SewnRun run = SewnRun.of(folder, bump, seams, "cuts auto max-strain 1% tolerance 1mm");
    assertThat(run.measures().pieces())
        .anySatisfy(
            piece -> assertThat(piece.flatArea()).isCloseTo(100 * 200, withinPercentage(0.5)));
    assertThat(run.result().seams()).hasSizeGreaterThan(1);
    assertThat(run.measures().deviation().p99()).isLessThan(1);
  }
}
