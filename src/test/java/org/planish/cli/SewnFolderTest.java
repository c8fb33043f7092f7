package org.planish.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.ReleasedRuns;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.Seam;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SeamLine;
import org.planish.piece.measure.Measures;
import org.planish.pipeline.Job;
import org.planish.pipeline.SavedRun;
import org.planish.pipeline.option.SeamsYaml;
import org.planish.support.Progress;

/** A run's seams.yaml, and what is stored, judged and shown of a sewn result. */
class SewnFolderTest {
  private static final String NAME = "<b>Rücken, \"1\"";
  private static final String LINES =
      """
      lines:
        - {name: welt, kind: seam, numbers: [12], points: [[100, 0, 0], [100, 100, 0]]}
        - {kind: seam, points: [[200, 0, 0], [200, 100, 0]]}
      pieces:
        - {name: '<b>Rücken, "1"', at: [50, 50, 0]}
        - {at: [220, 50, 4], discard: true}
      """;

  @TempDir static Path shared;
  private static Path scan;
  private static Path first;
  @TempDir Path out;

  /** A flat 200 by 100 mm, and 100 mm more that curl away from it and are discarded. */
  @BeforeAll
  static void sew() throws IOException {
    StringBuilder obj = new StringBuilder();
    for (int i = 0; i < 31 * 11; i++) {
      int x = 10 * (i % 31);
      obj.append(
          "v " + x + " " + 10 * (i / 31) + " " + Math.pow(Math.max(0, x - 200), 3) / 20_000 + "\n");
    }
    for (int a = 1; a < 31 * 10; a++) {
      obj.append(
          a % 31 == 0 ? "" : "f " + a + " " + (a + 1) + " " + (a + 32) + " " + (a + 31) + "\n");
    }
    scan = Files.writeString(shared.resolve("strip.obj"), obj);
    first = shared.resolve("first");
    Path seams = Files.writeString(shared.resolve("drawn.yaml"), LINES);
    Invocation run =
        Invocation.of(
            "run",
            scan,
            "--seams",
            seams,
            "--tolerance",
            "1mm",
            "--max-strain",
            "1%",
            "--out",
            first);
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
  }

  private static Invocation quickly(Object... args) {
    Invocation done =
        Invocation.of(
            Stream.concat(Stream.of(args), Stream.of("--skip", "report", "--formats", "obj"))
                .toArray());
    assertThat(done.exit()).as(done.out() + done.err()).isZero();
    return done;
  }

  @Test
  void whatIsDiscardedIsShownButNotJudged() throws IOException {
    JsonObject summary = Invocation.summary(first);
    assertThat(summary.getAsJsonObject("deviation").get("max").getAsDouble()).isLessThan(0.2);
    Measures measures =
        Measures.of(Job.of(scan).ingest(Progress.NONE).mesh(), SavedRun.open(first).result());
    assertThat(measures.deviation().max()).isLessThan(0.2);
    assertThat(measures.scanArea()).isCloseTo(20_000, withinPercentage(0.1));
    assertThat(first.resolve("report.html"))
        .content()
        .contains("Left out", ">seams.yaml</a>")
        .doesNotContain(NAME);
  }

  @Test
  void aStoredRunWritesTheSameFilesAgain() {
    Invocation.of("export", first, "--out", out, "--skip", "report");

    for (String name :
        List.of("seams.yaml", "surface.step", "pattern.dxf", "pieces.csv", "seams.csv")) {
      assertThat(out.resolve(name)).hasSameBinaryContentAs(first.resolve(name));
    }
  }

  @Test
  void editsInPlaceAreUsedAndNeverLost() throws IOException {
    quickly("export", first, "--out", out);
    Path file = out.resolve("seams.yaml");
    String edited = Files.readString(file).replace("name: A", "name: side");
    Files.writeString(file, edited);

    Invocation export = quickly("export", out);
    assertThat(export.out() + export.err()).doesNotContain("has been edited");
    assertThat(out.resolve("seams-as-made.yaml")).content(UTF_8).contains("name: side");

    Invocation run = quickly("run", scan, "--seams", file, "--out", out);
    assertThat(run.out() + run.err()).doesNotContain("has been edited");
    quickly("run", out.resolve("job.yaml"), "--out", out.resolve("again"));
    for (Path folder : List.of(out, out.resolve("again"))) {
      Result result = SavedRun.open(folder).result();
      assertThat(result.pieces()).extracting(Piece::name).containsExactlyInAnyOrder(NAME, "side");
      assertThat(result.seams()).extracting(Seam::number).containsExactly(12);
    }
    assertThat(file).content(UTF_8).isEqualTo(edited);

    Files.delete(file);
    quickly("export", out);
    assertThat(file).content(UTF_8).contains("name: side");
    assertThat(out.resolve("seams-as-made.yaml")).doesNotExist();
  }

  @Test
  void aFileThatWasThereFirstStays() throws IOException {
    Path file = Files.writeString(out.resolve("seams.yaml"), LINES);

    quickly("export", first, "--out", out);
    quickly("export", out);

    assertThat(file).content(UTF_8).isEqualTo(LINES);
  }

  @ParameterizedTest
  @ValueSource(strings = {"darts", "folds", "pieces", "tube", "sheet", "panels"})
  void aRunOfTheFirstReleaseGetsItsLines(String name) throws IOException {
    Path run = ReleasedRuns.FOLDER.resolve("1").resolve(name);
    Invocation.of("export", run, "--out", out, "--skip", "report", "--formats", "obj");

    Result result = SavedRun.open(run).result();
    SeamDrawing drawing = SeamsYaml.readAny(out.resolve("seams.yaml"), 1, 1);
    assertThat(drawing.lines().stream().flatMap(line -> line.numbers().stream()))
        .containsExactlyElementsOf(result.seams().stream().map(Seam::number).toList());
    assertThat(drawing.lines().stream().filter(line -> line.kind() == SeamLine.Kind.FOLD))
        .hasSize(result.pieces().stream().mapToInt(piece -> piece.folds().size()).sum());
    assertThat(drawing.pieces()).hasSize(name.equals("panels") ? 0 : result.pieces().size());
  }
}
