package org.planish.sew;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SewnResult;
import org.planish.pipeline.Job;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.scan.Scan;
import org.planish.support.InputException;
import org.planish.support.Progress;

/** What becomes of well and badly drawn lines, on a simulated flat plate of 400 by 200 mm. */
class DrawnLinesTest {
  private static final Mesh PLATE =
      TestMeshes.sheet(20, 10, (u, v) -> new Vec3(400 * u, 200 * v, 0));

  @TempDir Path folder;

  private SewnRun run(String yaml) {
    return SewnRun.of(folder, PLATE, yaml, "max-strain 1%").isSound();
  }

  @Test
  void aSeamThatEndsShortIsCarriedOnWithAWarning() {
    SewnRun run = run("lines:\n- {name: welt, kind: seam, points: [[100, 0, 0], [100, 188, 0]]}");
    assertThat(run.flatAreas()).containsExactly(new double[] {20_000, 60_000}, within(1.0));
    assertThat(run.result().warnings())
        .singleElement()
        .asString()
        .contains("line 2", "'welt'", "12 mm short", "(100, 188, 0)");
  }

  @Test
  void aSeamThatEndsFarInsideIsADartWithAWarning() {
    SewnRun run = run("lines:\n- {kind: seam, points: [[100, 0, 0], [100, 120, 0]]}");
    assertThat(run.result().seams()).map(Seam::kind).containsExactly(Seam.Kind.DART);
    assertThat(run.worstStrain()).isLessThan(1e-3);
    assertThat(run.result().warnings())
        .singleElement()
        .asString()
        .contains("ends inside", "(100, 120, 0)");
  }

  @Test
  void linesThatRunPastTheBorderOrEachOtherAreCutBack() {
    SewnRun run =
        run(
            """
            lines:
            - {kind: seam, points: [[96, -8, 0], [204, 208, 0]]}
            - {kind: seam, points: [[400, 100, 0], [145, 100, 0]]}
            """);
    assertThat(run.flatAreas()).containsExactly(new double[] {22_500, 27_500, 30_000}, within(2.0));
    assertThat(run.result().seams()).hasSize(3);
    assertThat(run.result().warnings()).isEmpty();
  }

  @Test
  void aLineThatDoublesAnotherIsLeftOutWithAWarning() {
    SewnRun run =
        run(
            """
            lines:
            - {name: first, kind: seam, points: [[100, 0, 0], [100, 200, 0]]}
            - {name: second, kind: seam, points: [[101, 200, 0], [100.5, 0, 0]]}
            """);
    assertThat(run.result().pieces()).hasSize(2);
    assertThat(run.result().warnings())
        .singleElement()
        .asString()
        .contains("line 3", "'second'", "'first'");
  }

  @Test
  void aLineThatCrossesItselfGetsAJunctionAndAWarning() {
    SewnRun run =
        run(
            "lines:\n- {kind: seam, corners: [1, 2, 3], points: [[100, 0, 0], [100, 150, 0], [50, 150, 0], [50, 100, 0], [400, 100, 0]]}");
    assertThat(run.flatAreas()).containsExactly(new double[] {2500, 30_000, 47_500}, within(2.0));
    assertThat(run.result().warnings())
        .singleElement()
        .asString()
        .contains("crosses itself", "(100, 100, 0)");
  }

  @Test
  void aClosedLineIsOneSeamRoundAnInset() {
    SewnRun run =
        run(
            "lines:\n"
                + SewnRun.line(
                    "kind: seam, closed: true",
                    12,
                    t -> {
                      Vec2 at = new Vec2(60, 0).turned(2 * Math.PI * t);
                      return new Vec3(200 + at.x(), 100 + at.y(), 0);
                    }));
    assertThat(run.flatAreas()[0]).isCloseTo(Math.PI * 3600, withinPercentage(0.2));
    assertThat(run.result().seams()).hasSize(1);
  }

  @Test
  void aSeamAcrossAHoleIsTwoSeams() {
    Mesh holed =
        TestMeshes.without(PLATE, at -> Math.abs(at.x() - 200) < 40 && Math.abs(at.y() - 100) < 40);
    String yaml = "lines:\n- {kind: seam, points: [[190, 0, 0], [190, 200, 0]]}";
    SewnRun run = SewnRun.of(folder, holed, yaml, "max-strain 1%").isSound();
    assertThat(run.flatAreas()).containsExactly(new double[] {35_600, 38_000}, within(2.0));
    assertThat(run.result().seams()).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "- {name: far, kind: seam, points: [[0, 0, 90], [400, 0, 90]]}|'far' is 90 mm from the scan",
        "- {name: rim, kind: seam, points: [[0, 0, 0], [400, 0, 0]]}|'rim' runs along the border",
        "- {name: nick, kind: seam, points: [[0, 1.9, 0], [7, 0, 0]]}|'nick'",
      })
  void aLineThatCannotBeUsedIsNamed(String line, String words) {
    Job job = SewnRun.job(folder, "lines:\n" + line, "max-strain 1%");
    String said;
    try {
      said = String.join(" ", job.shape(Scan.of("simulated", PLATE, 0), Progress.NONE).warnings());
    } catch (InputException e) {
      said = e.getMessage();
    }
    assertThat(said).contains("line 2", words);
  }

  @Test
  void aRunsOwnFileGivesTheSamePiecesAndAnEditKeepsNamesAndNumbers() {
    SewnRun first =
        run(
            """
            lines:
            - {kind: seam, points: [[120, 0, 0], [120, 200, 0]]}
            - {kind: seam, points: [[250, 0, 0], [250, 200, 0]]}
            - {kind: seam, points: [[370, 0, 0], [370, 200, 0]]}
            pieces:
            - {at: [390, 100, 0], discard: true}
            """);
    assertThat(first.flatAreas())
        .containsExactly(new double[] {24_000, 24_000, 26_000}, within(1.0));
    assertThat(first.result().seams()).map(Seam::number).containsExactly(1, 2);
    String text = SeamsYaml.text(((SewnResult) first.result()).drawing(), 1, 450);
    assertThat(run(text).flatAreas()).containsExactly(first.flatAreas(), within(1e-3));
    String edited =
        text.replace("[250,", "[220,")
            .replace("lines:\n", "lines:\n  - {kind: dart, points: [[0, 20, 0], [30, 20, 0]]}\n");
    Result second = run(edited).result();
    assertThat(second.seams())
        .map(Seam::kind)
        .containsExactly(Seam.Kind.SEAM, Seam.Kind.SEAM, Seam.Kind.DART);
    assertThat(second.pieces().get(2).name())
        .isEqualTo("A")
        .isEqualTo(first.result().pieces().get(0).name());
  }

  @Test
  void anUncutSheetTakesItsName() {
    assertThat(run("pieces:\n- {name: Top, at: [9, 9, 0]}").result().pieces())
        .map(Piece::name)
        .containsExactly("Top");
  }
}
