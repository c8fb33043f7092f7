package org.planish.scan.cad;

import static java.lang.Math.PI;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.scan.cad.Solids.assertSolid;
import static org.planish.scan.cad.StepSource.MM;
import static org.planish.scan.cad.StepSource.RADIAN;
import static org.planish.scan.cad.StepSource.X;
import static org.planish.scan.cad.StepSource.Z;
import static org.planish.scan.cad.StepSource.list;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Box;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.scan.Scan;
import org.planish.scan.ScanLoader;
import org.planish.scan.ScanOptions;
import org.planish.scan.read.RawScan;
import org.planish.support.InputException;
import org.planish.support.Mutants;
import org.planish.support.Progress;

class StepReaderTest {
  private final StepSource step = new StepSource();

  @TempDir Path folder;

  private Path file(String text) throws IOException {
    return Files.writeString(folder.resolve("a.step"), text);
  }

  private RawScan read(String text) throws IOException {
    return CadReader.read(file(text)).orElseThrow().asScan();
  }

  @Test
  void aDrumWithoutASeamIsClosedAndHasItsVerticesOnItsFaces() throws IOException {
    Path file = file(step.part(step.drum(20, 50)));
    Scan scan = Solids.unrepaired(file);

    assertSolid(file, 2 * PI * 20 * 70, PI * 400 * 50);
    assertThat(scan.noise()).isZero();
    assertThat(scan.groups().names()).containsExactly("face-1", "face-2", "face-3");
    for (int triangle = 0; triangle < scan.mesh().triangleCount(); triangle++) {
      Vec3 corner = scan.mesh().corner(triangle, 0);
      double[] off = {Math.hypot(corner.x(), corner.y()) - 20, corner.z(), corner.z() - 50};
      assertThat(off[scan.groups().ofTriangle()[triangle]]).isCloseTo(0, within(1e-9));
    }
  }

  @Test
  void aConeInInchesAndDegreesClosesAtItsTip() throws IOException {
    String foot = step.ring(Vec3.ZERO, Z, 1);
    String cone = step.add("CONICAL_SURFACE", "''", step.frame(Vec3.ZERO, Z.times(-1), X), 1, 45);
    String solid =
        step.solid(
            step.face(cone, true, step.bound(foot, true), step.tip(Z)),
            step.face(step.add("PLANE", "''", step.level(0)), false, step.bound(foot, false)));
    step.product(
        "cone",
        step.converted("LENGTH", "inch", 25.4, MM),
        step.converted("PLANE_ANGLE", "degree", PI / 180, RADIAN),
        solid);

    assertSolid(
        file(step.text()), PI * 25.4 * 25.4 * (1 + Math.sqrt(2)), PI * Math.pow(25.4, 3) / 3);
  }

  @Test
  void aSphereAndATorusNeedNoEdge() throws IOException {
    String sphere = step.add("SPHERICAL_SURFACE", "''", step.level(0), 10);
    assertSolid(
        file(step.part(step.solid(step.face(sphere, true, step.tip(Z.times(10)))))),
        400 * PI,
        4000 * PI / 3);

    StepSource other = new StepSource();
    String torus = other.add("TOROIDAL_SURFACE", "''", other.level(0), 30, 8);
    assertSolid(
        file(other.part(other.solid(other.face(torus, true, other.tip(X.times(38)))))),
        4 * PI * PI * 240,
        2 * PI * PI * 30 * 64);
  }

  /** The border's sense alone says which side is meant; at a height of 0 it crosses both poles. */
  @ParameterizedTest
  @CsvSource({"0, true", "6, true", "6, false"})
  void aCircleCutsEitherCapFromASphere(double height, boolean near) throws IOException {
    String sphere = step.add("SPHERICAL_SURFACE", "''", step.level(0), 10);
    String rim = step.ring(X.times(height), X, Math.sqrt(100 - height * height));
    Mesh mesh = read(step.part(step.shell(step.face(sphere, true, step.bound(rim, near))))).mesh();

    assertThat(mesh.area())
        .isCloseTo(20 * PI * (near ? 10 - height : 10 + height), withinPercentage(0.05));
    assertThat(MeshTopology.of(mesh).borderLoops()).hasSize(1);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void twoCirclesCutEitherElbowFromATorus(boolean quarter) throws IOException {
    String torus = step.add("TOROIDAL_SURFACE", "''", step.level(0), 30, 8);
    String first = step.ring(X.times(30), new Vec3(0, 1, 0), 8);
    String second = step.ring(new Vec3(0, 30, 0), X, 8);
    String face = step.face(torus, true, step.bound(first, quarter), step.bound(second, quarter));

    assertThat(read(step.part(step.shell(face))).mesh().area())
        .isCloseTo(PI * PI * 240 * (quarter ? 1 : 3), withinPercentage(0.05));
  }

  /** The windows overlap all the way round, so no straight seam could pass between them. */
  @Test
  void aTubeWithoutASeamKeepsAllItsWindows() throws IOException {
    List<String> bounds = new ArrayList<>();
    bounds.add(step.bound(step.ring(Vec3.ZERO, Z, 20), true));
    bounds.add(step.bound(step.ring(Z.times(70), Z, 20), false));
    for (int window = 0; window < 6; window++) {
      List<Vec3> corners = new ArrayList<>();
      for (int i = 0; i < 82; i++) {
        double angle = 2 * window + 4 * (i < 41 ? i : 81 - i) / 40.0;
        corners.add(
            new Vec3(20 * Math.cos(angle), 20 * Math.sin(angle), 10 * window + (i < 41 ? 6 : 11)));
      }
      bounds.add(step.bound(step.polygon(corners), false));
    }
    String tube = step.add("CYLINDRICAL_SURFACE", "''", step.level(0), 20);
    Mesh mesh =
        Solids.unrepaired(
                file(step.part(step.shell(step.face(tube, true, bounds.toArray(String[]::new))))))
            .mesh();

    assertThat(mesh.area()).isCloseTo(2 * PI * 20 * 70 - 6 * 80 * 5, withinPercentage(0.05));
    assertThat(MeshTopology.of(mesh).borderLoops()).hasSize(8);
  }

  @Test
  void aFacetedSolidIsRead() throws IOException {
    List<Vec3> corners = List.of(Vec3.ZERO, X.times(60), new Vec3(0, 60, 0), Z.times(60));
    List<String> points = corners.stream().map(step::point).toList();
    List<String> faces = new ArrayList<>();
    for (int[] face : new int[][] {{0, 2, 1}, {0, 1, 3}, {0, 3, 2}, {1, 2, 3}}) {
      Vec3 first = corners.get(face[0]);
      Vec3 side = corners.get(face[1]).minus(first);
      String plane =
          step.add(
              "PLANE",
              "''",
              step.frame(first, side.cross(corners.get(face[2]).minus(first)), side));
      String loop =
          step.add("POLY_LOOP", "''", list(IntStream.of(face).mapToObj(points::get).toArray()));
      faces.add(step.face(plane, true, step.add("FACE_OUTER_BOUND", "''", loop, ".T.")));
    }
    String text = step.part(step.solid(faces.toArray(String[]::new)));

    assertSolid(
        file(text.replace("MANIFOLD_SOLID", "FACETED")), 5400 + 1800 * Math.sqrt(3), 36_000);
  }

  @ParameterizedTest
  @ValueSource(booleans = {true, false})
  void anAssemblyPlacesEachCopyInItsOwnUnit(boolean partFirst) throws IOException {
    StepSource.Product pin =
        step.product(
            "Stift \\X2\\00D8\\X0\\2",
            step.converted("LENGTH", "cm", 10, MM),
            RADIAN,
            step.drum(1, 3));
    String sideways = step.frame(new Vec3(100, 0, 0), X, Z);
    StepSource.Product inner = step.product("inner", MM, RADIAN, sideways);
    String raised = step.level(0.5);
    StepSource.Product outer = step.product("outer", MM.replace(".MILLI.", "$"), RADIAN, raised);
    step.place(pin, inner, sideways, partFirst);
    step.place(inner, outer, raised, partFirst);
    step.place(pin, outer, outer.origin(), partFirst);
    RawScan scan = read(step.text());
    Box box = scan.mesh().bounds();

    assertThat(scan.statedUnit()).isEqualTo(10);
    assertThat(box.min().distance(new Vec3(-1, -1, 0))).isLessThan(1e-3);
    assertThat(box.max().distance(new Vec3(13, 1, 51))).isLessThan(1e-3);
    assertThat(scan.groupNames())
        .hasSize(6)
        .contains("Stift \u00d82-1/face-1", "Stift \u00d82-2/face-3");
  }

  @Test
  void aMappedItemIsPlacedAndAPartIsChosenByName() throws IOException {
    StepSource.Product pin = step.product("\u8f74", MM, RADIAN, step.drum(5, 10));
    String map = step.add("REPRESENTATION_MAP", pin.origin(), pin.shape());
    Path file =
        file(step.part(step.drum(20, 50), step.add("MAPPED_ITEM", "''", map, step.level(80))));
    ScanOptions.Selection all = ScanOptions.DEFAULTS.selection();
    ScanOptions options =
        ScanOptions.DEFAULTS.with(new ScanOptions.Selection(null, all.table(), "\u8f74", false));
    Box box = ScanLoader.load(file, options, Progress.NONE).mesh().bounds();

    assertThat(box.min().z()).isCloseTo(80, within(1e-9));
    assertThat(box.max().z()).isCloseTo(90, within(1e-9));
  }

  @ParameterizedTest
  @CsvSource({
    "CYLINDRICAL_SURFACE, DUPIN_CYCLIDE_SURFACE",
    "CIRCLE, CLOTHOID",
    "ADVANCED_FACE, SUBFACE",
    "MANIFOLD_SOLID_BREP, CSG_SOLID",
    "MANIFOLD_SOLID_BREP, CURVE_BOUNDED_SURFACE",
    "MANIFOLD_SOLID_BREP, SWEPT_DISK_SOLID",
    "MANIFOLD_SOLID_BREP, SURFACE_CURVE_SWEPT_AREA_SOLID",
    "MANIFOLD_SOLID_BREP, TESSELLATED_SOLID"
  })
  void whatIsNotReadIsRefusedByNameAndLine(String known, String unknown) {
    String text = step.part(step.drum(20, 50)).replaceFirst(known, unknown);
    long line = text.substring(0, text.indexOf(unknown)).lines().count();

    assertThatThrownBy(() -> read(text))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(
            "line " + line + ", #" + (line - 4) + ": " + unknown + " is not read");
  }

  @Test
  void aFileThatLacksSomethingIsRefused() {
    String text = step.part(step.drum(20, 50));
    Map.of(
            text.substring(0, text.length() / 2),
            "cut short",
            text.replaceFirst("(CLOSED_SHELL\\('',\\()#\\d+,", "$1"),
            "not closed",
            text.replaceFirst("#1=.*", ""),
            "names #1,",
            text.replace("LENGTH_UNIT", "MASS_UNIT"),
            "unit of length",
            text.replaceFirst("(CYLINDRICAL.*)20", "$125"),
            "does not lie on its surface",
            text.replace("DATA;", "DATA;#900=DOCUMENT_FILE('lid.stp');"),
            "lid.stp",
            "solid cube",
            "not STEP")
        .forEach(
            (broken, words) ->
                assertThatThrownBy(() -> read(broken))
                    .isInstanceOf(InputException.class)
                    .hasMessageContaining(words));
  }

  @Test
  void anAssemblyThatContainsItselfIsRefused() {
    StepSource.Product outer = step.product("outer", MM, RADIAN);
    StepSource.Product inner = step.product("inner", MM, RADIAN, step.drum(1, 1));
    step.place(inner, outer, outer.origin(), true);
    step.place(inner, inner, inner.origin(), true);

    assertThatThrownBy(() -> read(step.text())).hasMessageContaining("contains itself");
  }

  @Test
  void aDamagedFileIsReadOrRefusedButBreaksNothing() throws IOException {
    StepSource.Product drum =
        step.product("drum", step.converted("LENGTH", "cm", 10, MM), RADIAN, step.drum(2, 1));
    StepSource.Product whole = step.product("whole", MM, RADIAN);
    step.place(drum, whole, whole.origin(), true);
    Mutants.assertReadOrRefused(
        folder.resolve("a.step"),
        step.text().getBytes(StandardCharsets.US_ASCII),
        path -> CadReader.read(path).ifPresent(CadModel::asScan));
  }

  /** These keep the syntax whole, so that they reach the geometry. */
  @Test
  void soIsOneWithAWrongNumber() throws IOException {
    String text = step.part(step.drum(20, 5));
    List<MatchResult> numbers =
        Pattern.compile("(?<=[(,#])[\\d.]+(?=[,)])").matcher(text).results().toList();
    String[] wrong = {"0", "1", "7", "12", "-3", "1E29", "1E-29"};
    Random random = new Random(3);
    int refused = 0;
    for (int trial = 0; trial < Integer.getInteger("planish.mutants", 60); trial++) {
      MatchResult number = numbers.get(random.nextInt(numbers.size()));
      try {
        Mesh mesh =
            read(text.substring(0, number.start())
                    + wrong[random.nextInt(wrong.length)]
                    + text.substring(number.end()))
                .mesh();
        assertThat(mesh.area()).isPositive().isFinite();
      } catch (InputException e) {
        refused++;
      }
    }
    assertThat(refused).isGreaterThan(20);
  }
}
