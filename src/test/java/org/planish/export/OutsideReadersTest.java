package org.planish.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.export.ExportedRunTest.number;

import com.google.gson.JsonParser;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.export.OutsideTools.Dxf;
import org.planish.export.OutsideTools.Face;
import org.planish.export.OutsideTools.Polyline;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.piece.MeshForm;
import org.planish.piece.Piece;
import org.planish.pipeline.Job;
import org.planish.pipeline.SavedRun;
import org.planish.scan.read.ScanReader;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.spline.Trim;
import org.planish.support.Progress;

/** Sheets, sewn pieces and panels, each opened by other people's readers. */
@EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
class OutsideReadersTest {
  @TempDir Path folder;

  /** Holds a run's drawings, faces and meshes against its cutting list. */
  static void assertEveryFileIsRead(Path run) throws IOException {
    List<CSVRecord> pieces = ExportedRunTest.rows(run.resolve("pieces.csv"));
    List<Double> areas = new ArrayList<>();
    for (Piece piece : SavedRun.open(run).result().pieces()) {
      areas.addAll(faceAreas(piece));
    }
    assertThat(areas.stream().mapToDouble(area -> area).sum())
        .isCloseTo(
            pieces.stream().mapToDouble(row -> number(row, "formed_area_mm2")).sum(),
            withinPercentage(0.01));
    for (String name : List.of("surface.step", "surface.igs")) {
      List<Face> faces = OutsideTools.openCascade(run.resolve(name));
      assertThat(faces).as(name).hasSameSizeAs(areas).allMatch(Face::valid);
      for (int i = 0; i < faces.size(); i++) {
        assertThat(faces.get(i).area())
            .as("%s, face %d", name, i)
            .isCloseTo(areas.get(i), withinPercentage(0.3));
      }
    }
    Dxf dxf = OutsideTools.ezdxf(List.of(run.resolve("pattern.dxf"))).get(0);
    assertThat(dxf.complaints()).isEmpty();
    assertThat(dxf.on("CUT")).allMatch(Polyline::closed);
    assertThat(cutArea(dxf))
        .isCloseTo(
            pieces.stream().mapToDouble(row -> number(row, "blank_area_mm2")).sum(),
            withinPercentage(0.01));
    for (String name : List.of("surface.obj", "surface.ply", "surface.glb")) {
      assertThat(OutsideTools.run("assimp", "info", run.resolve(name), "-r"))
          .containsPattern("Faces: +[1-9]");
    }
    assertThat(OutsideTools.run("pdftotext", run.resolve("pattern.pdf"), "-"))
        .contains("Scale 1:1")
        .doesNotContain("Error");
  }

  /** The area of each smooth face between a piece's folds. */
  private static List<Double> faceAreas(Piece piece) {
    if (!(piece.form() instanceof MeshForm form)) {
      return List.of(piece.mesh().formedMesh().area());
    }
    Mesh mesh = form.faces().mesh();
    MeshTopology.Parts parts = MeshTopology.of(mesh).parts();
    double[] areas = new double[parts.count()];
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      areas[parts.ofTriangle()[triangle]] += mesh.area(triangle);
    }
    return DoubleStream.of(areas).boxed().toList();
  }

  private static double cutArea(Dxf dxf) {
    return dxf.on("CUT").stream().mapToDouble(line -> Trim.signedArea(line.points())).sum();
  }

  private Path run(Path scan, String options) {
    Job job = Job.of(scan).with("skip", "report").into(folder.resolve("run"));
    String[] words = options.split(" ", -1);
    for (int i = 0; i < words.length; i += 2) {
      job = job.with(words[i].substring(2), words[i + 1]);
    }
    return job.run(Progress.NONE).folder();
  }

  private Path run(Shape shape, String options) throws IOException {
    return run(MeshFiles.write(shape.mesh(), folder.resolve("scan.ply")), options);
  }

  @Test
  void aTubeThatIsOpenedAndSewn() throws IOException {
    assertEveryFileIsRead(run(Shapes.tube(12), "--max-strain 1% --seam-allowance 10mm --dxf 2000"));
  }

  @Test
  void aCapWithSeamsOrDarts() throws IOException {
    Path run =
        run(Shapes.cap(12), "--cuts auto --max-strain 1% --tolerance 0.5% --seam-allowance 6mm");

    assertThat(ExportedRunTest.rows(run.resolve("seams.csv"))).isNotEmpty();
    assertEveryFileIsRead(run);
  }

  @Test
  void aCapWithADart() throws IOException {
    Path run =
        run(Shapes.cap(12), "--cuts auto --max-strain 2.1% --tolerance 0.2mm --seam-allowance 6mm");

    assertThat(ExportedRunTest.rows(run.resolve("seams.csv")))
        .isNotEmpty()
        .allMatch(seam -> seam.get("kind").equals("dart"));
    assertEveryFileIsRead(run);
  }

  @Test
  void panelsNestedOnSheetsWithAFileForEach() throws IOException {
    Path run = run(Shapes.roof(800), "--panels 4x3 --sheet 14000x9000mm --dxf-per piece,sheet");
    assertEveryFileIsRead(run);
    double whole = cutArea(OutsideTools.ezdxf(List.of(run.resolve("pattern.dxf"))).get(0));

    for (String part : List.of("pieces", "sheets")) {
      try (Stream<Path> files = Files.list(run.resolve(part))) {
        List<Dxf> read = OutsideTools.ezdxf(files.toList());
        assertThat(read).hasSizeGreaterThan(1).allMatch(dxf -> dxf.complaints().isEmpty());
        assertThat(read.stream().mapToDouble(OutsideReadersTest::cutArea).sum())
            .isCloseTo(whole, withinPercentage(1e-3));
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "paper_two_folds.obj, --method none",
    "patch_non_manif_hole.ply, --method none",
    "shirt_front.obj, --units m --method none --seam-allowance 10mm",
    "roof_wave.obj, --units m --panels 6x4",
    "roof_yas_island.obj, --units m --panels 8x4",
    "shirt_front.obj, --units m --cuts auto --max-strain 2% --tolerance 0.5% --seam-allowance 10mm"
  })
  @EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
  void publicScans(String name, String options) throws IOException {
    assertEveryFileIsRead(run(Path.of(System.getenv("PLANISH_CORPUS"), "scans", name), options));
  }

  @Test
  @EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
  void anotherProgramsConeInInchesHasItsTrueBlankInEveryDrawing() throws IOException {
    Path shapes = Path.of(System.getenv("PLANISH_CORPUS"), "tools", "shapes.py");
    Path made = folder.resolve("cone.ply");
    String known =
        OutsideTools.run(
            OutsideTools.PYTHON, "-B", shapes, "cone", made, "--grid", 70, "--seed", 2);
    Mesh mesh = ScanReader.read(made, Progress.NONE).mesh();
    Mesh inches =
        new Mesh(Arrays.stream(mesh.points()).map(x -> x / 25.4).toArray(), mesh.triangles());

    ExportedRunTest.assertSameBlank(
        run(MeshFiles.write(inches, made), "--units in --material steel"),
        JsonParser.parseString(known).getAsJsonObject().get("flat_area").getAsDouble());
  }
}
