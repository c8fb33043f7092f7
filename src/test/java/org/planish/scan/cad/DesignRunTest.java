package org.planish.scan.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.OutsideTools;
import org.planish.geometry.Vec3;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.TestPieces;
import org.planish.piece.Piece;
import org.planish.piece.SplineForm;
import org.planish.pipeline.Job;
import org.planish.pipeline.Outcome;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.spline.Knots;
import org.planish.spline.SplineBasis;
import org.planish.support.Progress;

/** Jobs whose reference or start is a CAD surface. */
class DesignRunTest {
  @TempDir Path folder;

  private Job job(Path scan) {
    return Job.of(scan).with("skip", "export,report").into(folder.resolve("run"));
  }

  private static Piece piece(Job job) {
    Outcome outcome = job.run(Progress.NONE);
    assertThat(outcome.verdict().passes()).as(outcome.verdict().toString()).isTrue();
    return outcome.result().pieces().get(0);
  }

  private static SplineBasis basis(Piece piece) {
    return ((SplineForm) piece.form()).surface().basis();
  }

  private static double flatArea(Piece piece) {
    return TestPieces.pattern(PatternOptions.DEFAULT, piece).blanks().get(0).area();
  }

  @Test
  void aRationalDesignKeepsItsKnotsAndWeights() throws IOException {
    Path file = Files.writeString(folder.resolve("quarter.obj"), Designs.QUARTER_OBJ);
    SplineBasis given =
        CadReader.read(file).orElseThrow().design(1).orElseThrow().surface().basis();
    Piece piece = piece(job(file).with("material", "steel").with("units", "cm"));

    assertThat(basis(piece).count()).isEqualTo(16);
    assertThat(basis(piece).weights()).containsExactly(given.weights());
    assertThat(flatArea(piece)).isCloseTo(100 * Designs.QUARTER_AREA, withinPercentage(0.05));
  }

  @ParameterizedTest
  @ValueSource(strings = {"gauss-image", "strain"})
  void aDoubleCurvedDesignIsOptimisedOnItsOwnKnots(String method) throws IOException {
    Knots knots = Knots.clamped(0, 1, 0.1, 0.3, 0.45, 0.7, 0.8);
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 81; i++) {
      double x = 300 * knots.anchor(i % 9) - 150;
      double y = 200 * knots.anchor(i / 9) - 100;
      text.append("v " + x + " " + y + " " + (x * x / 400 + y * y / 1000) + "\n");
    }
    String listed = Arrays.toString(knots.values()).replaceAll("[\\[\\],]", "");
    text.append("cstype bspline\ndeg 3 3\nsurf 0 1 0 1");
    IntStream.rangeClosed(1, 81).forEach(i -> text.append(' ').append(i));
    text.append("\nparm u " + listed + "\nparm v " + listed + "\nend\n");
    Path file = Files.writeString(folder.resolve("dome.obj"), text);
    Piece piece = piece(job(file).with("method", method).with("max-strain", "0.3%"));

    for (Knots own : List.of(basis(piece).u(), basis(piece).v())) {
      assertThat(
              Arrays.stream(own.values())
                  .map(t -> (t - own.start()) / (own.end() - own.start()))
                  .toArray())
          .containsExactly(knots.values(), within(1e-9));
    }
  }

  @Test
  void aNetThatIsTooSmallToComeCloseIsNamedAsTheCause() throws IOException {
    Path quarter = Files.writeString(folder.resolve("quarter.obj"), Designs.QUARTER_OBJ);
    Path twisted =
        Files.writeString(
            folder.resolve("twisted.obj"),
            Designs.QUARTER_OBJ.replace("v 0 100 80", "v -30 160 80"));

    assertThat(job(quarter).with("material", "steel").run(Progress.NONE).warnings()).isEmpty();
    assertThat(
            job(twisted)
                .with("material", "steel")
                .with("tolerance", "0.01mm")
                .run(Progress.NONE)
                .warnings())
        .anyMatch(warning -> warning.contains("--refit"));
  }

  @Test
  void aScanIsFittedOnTheKnotsOfItsStart() throws IOException {
    Path start =
        Files.writeString(
            folder.resolve("start.igs"), Designs.iges("1.,2,2HMM", Designs.QUARTER_IGES));
    Shape scan =
        Shapes.rectangle(120, 60, 5)
            .moved(
                p ->
                    new Vec3(
                        102 * Math.cos(0.8 + p.x() / 102),
                        102 * Math.sin(0.8 + p.x() / 102),
                        40 + p.y()));
    Piece piece =
        piece(
            job(MeshFiles.write(scan.mesh(), folder.resolve("scan.ply")))
                .with("start", start.toString())
                .with("tolerance", "0.1mm"));

    assertThat(basis(piece).count()).isEqualTo(16);
    assertThat(flatArea(piece)).isCloseTo(7200, withinPercentage(0.2));
  }

  @ParameterizedTest
  @CsvSource({"0, MM", "1, INCH"})
  @EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
  void aDrilledSurfaceFromOpenCascadeKeepsItsAreaInSteel(int asSolid, String unit)
      throws IOException {
    String printed =
        OutsideTools.draw(
            folder,
            """
            cylinder round 100; trim round round 0 1.5 0 120; convert spline round; mkface face spline
            pcylinder drill 20 300
            trotate drill 0 0 0 0 1 0 90; trotate drill 0 0 0 0 0 1 40; ttranslate drill 0 0 60
            bcut drilled face drill
            puts [sprops drilled 1e-7]
            """
                + ("param write.iges.brep.mode " + asSolid + "; param write.iges.unit " + unit)
                + "; brepiges drilled drilled.igs");
    double area = Double.parseDouble(printed.replaceAll("(?s).*Mass :\\s*(\\S+).*", "$1"));
    Piece piece = piece(job(folder.resolve("drilled.igs")).with("material", "steel"));

    assertThat(area).isCloseTo(18_000 - 400 * Math.PI, withinPercentage(0.1));
    assertThat(piece.trim().holes()).hasSize(1);
    assertThat(basis(piece).weights()).isNotNull();
    assertThat(flatArea(piece)).isCloseTo(area, withinPercentage(0.05));
  }
}
