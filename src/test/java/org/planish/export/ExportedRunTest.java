package org.planish.export;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.io.StringReader;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.export.OutsideTools.Dxf;
import org.planish.export.drawing.Drawing;
import org.planish.export.drawing.Drawing.Stroke;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Triangulation;
import org.planish.geometry.Triangulator;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.pattern.Placement;
import org.planish.pattern.TestPieces;
import org.planish.piece.Form;
import org.planish.pipeline.Job;
import org.planish.pipeline.Outcome;
import org.planish.pipeline.SavedRun;
import org.planish.pipeline.Scans;
import org.planish.scan.read.ScanReader;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.Progress;

/** The files of whole runs on simulated scans. */
class ExportedRunTest {
  private static final double INCH = 25.4;
  private static final Shape CONE = Shapes.cone(8);
  private static final Map<Drawing, String> DRAWINGS =
      Map.of(Drawing.R12, "pattern.dxf", Drawing.SVG, "pattern.svg", Drawing.PDF, "pattern.pdf");

  @TempDir static Path folder;

  /** The cone in inches, in steel. */
  private static Path cone;

  private static Mesh formed;

  @BeforeAll
  static void run() throws IOException {
    Mesh inches = CONE.posed(4).moved(point -> point.times(1 / INCH)).mesh();
    Outcome outcome =
        Job.of(MeshFiles.write(inches, folder.resolve("cone.ply")))
            .with("units", "in")
            .with("name", "=cone")
            .with("material", "steel")
            .with("skip", "report")
            .into(folder.resolve("cone"))
            .run(Progress.NONE);
    cone = outcome.folder();
    formed = outcome.result().pieces().get(0).mesh().formedMesh();
  }

  private static Path exported(String name, String... options) {
    SavedRun run = SavedRun.open(cone).with("out", folder.resolve(name).toString());
    for (int i = 0; i < options.length; i += 2) {
      run = run.with(options[i], options[i + 1]);
    }
    return run.export(Progress.NONE).folder();
  }

  static List<CSVRecord> rows(Path table) throws IOException {
    CSVFormat format = CSVFormat.RFC4180.builder().setHeader().get();
    return format.parse(new StringReader(Files.readString(table))).getRecords();
  }

  /** Every drawing has the same outline and hole, which leave the area in mm². */
  static void assertSameBlank(Path run, double area) throws IOException {
    List<Stroke> first = Drawing.R12.cuts(Files.readAllBytes(run.resolve("pattern.dxf")));
    assertThat(first.get(0).area() - first.get(1).area()).isCloseTo(area, withinPercentage(0.1));
    for (Drawing format : DRAWINGS.keySet()) {
      List<Stroke> cuts = format.cuts(Files.readAllBytes(run.resolve(DRAWINGS.get(format))));
      Vec2 shift = cuts.get(0).bounds().centre().minus(first.get(0).bounds().centre());
      assertThat(cuts).hasSize(2);
      for (int i = 0; i < cuts.size(); i++) {
        assertThat(cuts.get(i).points())
            .containsExactly(
                Placement.shift(shift.x(), shift.y()).apply(first.get(i).points()), within(1e-3));
      }
    }
  }

  @Test
  void aConeInInchesHasTheSameBlankInMillimetresInEveryDrawing() throws IOException {
    assertSameBlank(cone, CONE.area());
  }

  @ParameterizedTest
  @ValueSource(doubles = {150, -150})
  void aScannedEllIsSeenFromItsFaceInEveryDrawing(double radius) throws IOException {
    Triangulation ell =
        Triangulator.refine(List.<double[]>of(TestPieces.ELL), List.of(), (x, y) -> 8, 5000);
    Form rolled = TestPieces.cylinder(1 / radius, TestPieces.ELL).form();
    double[] points = new double[3 * ell.vertexCount()];
    for (int i = 0; i < ell.vertexCount(); i++) {
      rolled.position(ell.points()[2 * i], ell.points()[2 * i + 1]).store(points, i);
    }
    Path run =
        Job.of(MeshFiles.write(new Mesh(points, ell.triangles()), folder.resolve("ell.obj")))
            .with("method", "none")
            .with("skip", "report")
            .into(folder.resolve("ell"))
            .run(Progress.NONE)
            .folder();

    for (Drawing format : DRAWINGS.keySet()) {
      Stroke cut = format.cuts(Files.readAllBytes(run.resolve(DRAWINGS.get(format)))).get(0);
      assertThat(cut.hand()).as("%s", format).isEqualTo(1);
      assertThat(cut.area()).isCloseTo(TestPieces.ELL_AREA, withinPercentage(0.2));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"r12", "2000", "aama"})
  void noFileDependsOnTheLocale(String dxf) throws IOException {
    String[] options = {"dxf", dxf, "paper", "a4", "kerf", "0.25mm", "skip", "report"};
    Map<String, String> usualFiles = Scans.timeless(exported("locale", options));
    Locale usual = Locale.getDefault();
    try {
      Locale.setDefault(
          Locale.forLanguageTag(
              dxf.equals("r12") ? "fr-FR" : dxf.equals("2000") ? "de-DE" : "ar-EG"));
      assertThat(Scans.timeless(exported("locale", options))).isEqualTo(usualFiles);
    } finally {
      Locale.setDefault(usual);
    }
  }

  @Test
  void theTableOfBendsHasTheConesAnglesAndRadii() throws IOException {
    List<CSVRecord> bends = rows(cone.resolve("bends.csv"));

    assertThat(bends).hasSizeGreaterThan(15);
    assertThat(bends.stream().map(row -> row.get("direction")).distinct()).hasSize(1);
    for (CSVRecord bend : bends) {
      Vec2 start = new Vec2(number(bend, "start_x_mm"), number(bend, "start_y_mm"));
      double length = start.distance(new Vec2(number(bend, "end_x_mm"), number(bend, "end_y_mm")));
      assertThat(number(bend, "angle_deg")).isCloseTo(5, within(0.3));
      assertThat(Math.abs(number(bend, "end_radius_mm") - number(bend, "start_radius_mm")))
          .isCloseTo(length * Math.tan(Shapes.CONE_HALF_ANGLE), within(20.0));
    }
  }

  static double number(CSVRecord row, String column) {
    return Double.parseDouble(row.get(column));
  }

  @Test
  void thePlyHasTheConesCurvatureInTheScansUnit() throws IOException {
    byte[] file = Files.readAllBytes(cone.resolve("surface.ply"));
    String text = new String(file, StandardCharsets.ISO_8859_1);
    String header = text.substring(0, text.indexOf("end_header\n") + 11);
    ByteBuffer data =
        ByteBuffer.wrap(file).order(ByteOrder.LITTLE_ENDIAN).position(header.length());
    Mesh scan = CONE.mesh();
    double[] meanCurvatures = new double[formed.vertexCount()];
    MeshLocator locator = MeshLocator.of(CONE.posed(4).mesh());

    assertThat(header)
        .doesNotContain("\r")
        .containsSubsequence(
            "gaussian_curvature", "mean_curvature", "float strain", "deviation", "vertex_indices");
    for (int vertex = 0; vertex < formed.vertexCount(); vertex++) {
      Vec3 point = new Vec3(data.getDouble(), data.getDouble(), data.getDouble()).times(INCH);
      data.get(new byte[3]);
      float[] measures = new float[7];
      data.asFloatBuffer().get(measures);
      data.position(data.position() + 28);
      MeshLocator.Hit hit = locator.closest(point);
      double radius = scan.corner(hit.triangle(), 0).length() * Math.tan(Shapes.CONE_HALF_ANGLE);
      meanCurvatures[vertex] = Math.abs(measures[1]) / INCH * 2 * radius;
      assertThat(point.distance(formed.vertex(vertex))).isLessThan(1e-9);
      assertThat(Math.abs(measures[2])).as("strain in percent").isLessThan(0.1f);
      assertThat(Math.abs(measures[5]) * INCH).isCloseTo(hit.distance(), within(0.01));
    }
    assertThat(Arrays.stream(meanCurvatures).average().orElseThrow()).isCloseTo(1, within(0.02));
    assertThat(data.remaining()).isEqualTo(13 * formed.triangleCount());
  }

  @ParameterizedTest
  @CsvSource({"surface.obj, 25.4", "surface.ply, 25.4", "surface.glb, 1000"})
  @EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
  void assimpFindsEveryTriangleInItsPlace(String name, double unit) throws IOException {
    Path stl = folder.resolve(name + ".stl");
    OutsideTools.run("assimp", "export", cone.resolve(name), stl, "-fstlb", "-ptv");
    Mesh theirs = ScanReader.read(stl, Progress.NONE).mesh();

    assertThat(theirs.triangleCount()).isEqualTo(formed.triangleCount());
    for (int triangle = 0; triangle < formed.triangleCount(); triangle++) {
      for (int corner = 0; corner < 3; corner++) {
        Vec3 own = formed.corner(triangle, corner);
        Vec3 expected = name.endsWith("glb") ? new Vec3(own.x(), own.z(), -own.y()) : own;
        assertThat(theirs.corner(triangle, corner).times(unit).distance(expected)).isLessThan(1e-3);
      }
    }
  }

  @Test
  @EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
  void assimpFindsTheColoursOfTheGlb() throws IOException {
    Path ply = folder.resolve("coloured.ply");
    OutsideTools.run("assimp", "export", cone.resolve("surface.glb"), ply, "-fply");

    assertThat(ply).content(StandardCharsets.ISO_8859_1).contains("property uchar red");
  }

  @Test
  @EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
  void aLoneBlankCarriesTheJobsNameAndItsCadFilesAreInMillimetres() throws IOException {
    Dxf dxf = OutsideTools.ezdxf(List.of(cone.resolve("pattern.dxf"))).get(0);

    assertThat(dxf.texts()).contains("=cone");
    OutsideReadersTest.assertEveryFileIsRead(cone);
  }
}
