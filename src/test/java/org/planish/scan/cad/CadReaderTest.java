package org.planish.scan.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.scan.cad.Designs.QUARTER_AREA;
import static org.planish.scan.cad.Designs.QUARTER_IGES;
import static org.planish.scan.cad.Designs.QUARTER_OBJ;
import static org.planish.scan.cad.Designs.iges;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;
import org.planish.scan.read.RawScan;
import org.planish.spline.SplineSurface;
import org.planish.support.InputException;
import org.planish.support.LengthUnit;
import org.planish.support.Mutants;

class CadReaderTest {
  private static final String MM = "1.,2,2HMM";

  /** The plane z = 0 over 200 by 100, with parameters that are its x and y. */
  private static final String PLATE =
      "128,1,1,1,1,0,0,1,0,0,0,0,200,200,0,0,100,100,1,1,1,1,0,0,0,200,0,0,0,100,0,200,100,0,0,200,0,100";

  @TempDir Path folder;

  private CadModel read(String name, String text) throws IOException {
    return CadReader.read(Files.writeString(folder.resolve(name), text)).orElseThrow();
  }

  private static double area(CadModel model) {
    double unit = model.unit().map(LengthUnit::millimetres).orElse(1.0);
    return model.asScan().mesh().area() * unit * unit;
  }

  @Test
  void aRationalSurfaceOfLowDegreeBecomesTheVerySameBicubic() throws IOException {
    for (CadModel model :
        List.of(read("a.obj", QUARTER_OBJ), read("a.igs", iges(MM, QUARTER_IGES)))) {
      SplineSurface surface = model.design(1).orElseThrow().surface();

      assertThat(area(model)).isCloseTo(QUARTER_AREA, withinPercentage(0.01));
      for (double t = 0; t <= 1; t += 0.125) {
        Vec3 point = surface.position(t, t);
        assertThat(Math.hypot(point.x(), point.y())).isCloseTo(100, within(1e-9));
        assertThat(point.z()).isCloseTo(80 * t, within(1e-9));
      }
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "1.,1,4HINCH|25.4",
        "1.,6,1HM|1000",
        "1.,4,2HFT|304.8",
        "1.,3,2HCM|10",
        "0.5,2,2HMM|2",
        ",,|25.4"
      })
  void igesStatesItsUnit(String unit, double millimetres) throws IOException {
    assertThat(area(read("a.igs", iges(unit, PLATE))))
        .isCloseTo(20_000 * millimetres * millimetres, withinPercentage(1e-6));
  }

  @Test
  void unequalEndKnotsAndANarrowerRangeAreKept() throws IOException {
    String open =
        "128,1,1,1,1,0,0,1,0,0,-7,0,200,300,-1,0,100,101,"
            + PLATE.substring(PLATE.indexOf("1,1,1,1,0,0,0,200"));

    assertThat(area(read("a.igs", iges(MM, open)))).isCloseTo(20_000, within(1e-6));
    assertThat(area(read("a.igs", iges(MM, open.replaceAll("0,200,0,100$", "50,200,0,100")))))
        .isCloseTo(15_000, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(strings = {"142,0,1,3,0,1", "142,0,1,0,3,2"})
  void aHoleIsReadFromEitherOfItsCurves(String border) throws IOException {
    CadModel model =
        read("a.igs", iges(MM, PLATE, "100,0,60,50,90,50,90,50", border, "144,1,0,1,0,5"));

    assertThat(area(model)).isCloseTo(20_000 - 900 * Math.PI, withinPercentage(0.01));
  }

  @Test
  void facesAreMovedByTheirMatricesAndJoinedWhereTheyMeet() throws IOException {
    RawScan scan =
        read("a.igs", iges(MM, PLATE, "5:" + PLATE, "124,0,0,1,200,0,1,0,0,-1,0,0,0")).asScan();
    Mesh mesh = scan.mesh();

    assertThat(mesh.bounds().min().z()).isCloseTo(-200, within(1e-9));
    assertThat(MeshTopology.of(mesh).borderLoops()).hasSize(1);
    assertThat(Arrays.stream(mesh.triangles()).distinct()).hasSize(mesh.vertexCount());
  }

  @Test
  void aFreeFormTrimAndHoleAreRead() throws IOException {
    String borders =
        """
        vp 0 0
        vp 1 0
        vp 1 0.5
        vp 0 0.5
        vp 0.5 0.1
        vp 1 0.1
        cstype bspline
        deg 1
        curv2 1 2 3 4 1
        parm u 0 0 1 2 3 4 4
        end
        vp 0.25 0.1
        vp 0.25 0.35
        vp 0.5 0.35
        curv2 7 8 9 5 7
        parm u 0 0 1 2 3 4 4
        end
        """;
    CadModel model =
        read("a.obj", borders + QUARTER_OBJ.replace("end", "trim 0 4 1\nhole 0 4 2\nend"));
    Vec3 quarterWay = model.design(1).orElseThrow().surface().position(0.25, 0);
    double hole = 100 * (Math.PI / 4 - Math.atan2(quarterWay.y(), quarterWay.x())) * 20;

    assertThat(area(model)).isCloseTo(QUARTER_AREA / 2 - hole, withinPercentage(0.02));
  }

  @Test
  void aHigherDegreeIsAReferenceButNoStart() throws IOException {
    StringBuilder text = new StringBuilder();
    for (int i = 0; i < 12; i++) {
      text.append("v ").append(20 * (i % 6)).append(' ').append(50 * (i / 6)).append(" 0\n");
    }
    text.append(
        "cstype bezier\ndeg 5 1\nsurf 0 1 0 1 1 2 3 4 5 6 7 8 9 10 11 12\nparm u 0 1\nparm v 0 1\nend\n");
    CadModel model = read("a.obj", text.toString());

    assertThat(area(model)).isCloseTo(5000, within(1e-6));
    assertThat(model.design(1)).isEmpty();
  }

  /** Each is a quarter of a cylinder of radius 100 and height 80, or its offset by 10. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "110,0,0,0,0,0,1/110,100,0,0,100,0,80/120,1,3,0,1.57079632679|1",
        "100,0,0,0,100,0,0,100/122,1,100,0,80|1",
        "100,0,0,0,100,0,0,100/100,80,0,0,100,0,0,100/118,1,3,0,1|1",
        "100,0,0,0,100,0,0,100/122,1,100,0,80/140,1,1,0,10,3|1.1"
      })
  void sweptSurfacesAreRead(String entities, double growth) throws IOException {
    CadModel model = read("a.igs", iges(MM, entities.split("/", -1)));
    // The offset's basis is not marked as a part of it, and so is a face too.
    double basis = growth > 1 ? QUARTER_AREA : 0;

    assertThat(area(model) - basis).isCloseTo(growth * QUARTER_AREA, withinPercentage(0.02));
  }

  @Test
  void aParametricSplineIsReadPatchByPatch() throws IOException {
    // x = u and y = v over 30 by 20, with a roof of slope 3 in 4 beyond u = 10.
    String rest = ",0".repeat(11);
    String flat = ",0,1,0,0,0" + rest + ",0,0,0,0,1" + rest + ",0".repeat(16);
    String roof = ",10,1,0,0,0" + rest + ",0,0,0,0,1" + rest + ",0,.75,0,0,0" + rest;
    String unused = ",7".repeat(48);
    assertThat(
            area(
                read(
                    "a.igs",
                    iges(
                        MM, "114,3,1,2,1,0,10,30,0,20" + flat + unused + roof + unused.repeat(3)))))
        .isCloseTo(200 + 500, within(1e-6));
  }

  @Test
  void aRuledSurfaceJoinsEqualSharesOfItsRailsLengths() throws IOException {
    // The far rail is straight too, but starts slowly: x = 25 t + 75 t t.
    Mesh mesh =
        read(
                "a.igs",
                iges(
                    MM,
                    "110,0,0,0,100,0,0",
                    "112,3,0,3,1,0,1,0,25,75,0,50,0,0,0,0,25,75,0",
                    "118,1,3,0,0"))
            .asScan()
            .mesh();
    for (int vertex = 0; vertex < mesh.vertexCount(); vertex++) {
      Vec3 point = mesh.vertex(vertex);
      assertThat(point.z()).isCloseTo(point.x() * point.y() / 50, within(1e-3));
    }
  }

  @Test
  void anEllipseMayLieAskew() throws IOException {
    // Half axes of 30 and 10 along the diagonals, round (100, 50).
    String ellipse =
        "104,5,-8,5,-600,300,21600,0,121.2132034356,71.2132034356,121.2132034356,71.2132034356";
    assertThat(area(read("a.igs", iges(MM, PLATE, ellipse, "142,0,1,0,3,2", "144,1,0,1,0,5"))))
        .isCloseTo(20_000 - 300 * Math.PI, withinPercentage(0.01));
  }

  @Test
  void aPlaneIsOffsetTheWayThatItsIndicatorPoints() throws IOException {
    Mesh mesh =
        read(
                "a.igs",
                iges(
                    MM,
                    "108,0,0,1,0,0",
                    "140,0,0,-1,5,1",
                    "100,-5,0,0,9,0,9,0",
                    "142,0,3,0,5,2",
                    "144,3,1,0,7"))
            .asScan()
            .mesh();
    assertThat(mesh.bounds().max().z()).isCloseTo(-5, within(1e-9));
    assertThat(mesh.area()).isCloseTo(81 * Math.PI, withinPercentage(0.1));
  }

  @Test
  void aBlockStandsWhereItsInstancesPutIt() throws IOException {
    Mesh mesh =
        read(
                "a.igs",
                iges(
                    MM,
                    PLATE,
                    "308,0,1HA,1,1",
                    "408,3,0,0,40,",
                    "408,3,500,0,40,.5",
                    "110,0,0,0,1,1,1",
                    "412,9,1,0,0,0,2,2,9,9,0,0"))
            .asScan()
            .mesh();
    assertThat(mesh.area()).isCloseTo(25_000, within(1e-6));
    assertThat(mesh.bounds().min().z()).isCloseTo(40, within(1e-9));
    assertThat(mesh.bounds().max().x()).isCloseTo(600, within(1e-9));
    assertThatThrownBy(() -> read("a.igs", iges(MM, PLATE, "308,0,1HA,2,1,5", "408,3,0,0,40,")))
        .hasMessageContaining("contains itself");
  }

  @Test
  void whatIsNotReadIsNamed() throws IOException {
    assertThatThrownBy(() -> read("a.igs", iges(MM, PLATE, "150,9,9,9")))
        .hasMessageContainingAll("line ", "entity D3", "CSG solid (type 150)");
    assertThatThrownBy(() -> read("a.igs", iges(MM, PLATE, "412,1,1,0,0,0,2,2,300,300,0,0")))
        .hasMessageContaining("array of copies");
    assertThatThrownBy(() -> read("a.igs", iges(MM, PLATE).substring(0, 810)))
        .hasMessageContaining("cut short");
    assertThatThrownBy(() -> read("a.obj", QUARTER_OBJ.replace("-3 ", "")))
        .hasMessageContainingAll("line 13", "6 control points");
  }

  @Test
  void aDamagedFileIsReadOrRefusedButBreaksNothing() throws IOException {
    String[] wrong = {"0", "-1", "3", "99999999", "1e29", "x", ""};
    Random random = new Random(5);
    int refused = 0;
    for (int trial = 0; trial < 80; trial++) {
      boolean obj = trial % 2 == 0;
      String[] words =
          obj
              ? QUARTER_OBJ.split(" ", -1)
              : String.join("/", PLATE, "100,0,60,50,90,50,90,50", "142,0,1,3,0,1", "144,1,0,1,0,5")
                  .split(",", -1);
      int at = 1 + random.nextInt(words.length - 1);
      words[at] = words[at].replaceFirst("^[^/\n]*", wrong[random.nextInt(wrong.length)]);
      Path file =
          Files.writeString(
              folder.resolve(obj ? "a.obj" : "a.igs"),
              obj ? String.join(" ", words) : iges(MM, String.join(",", words).split("/", -1)));
      try {
        CadReader.read(file).ifPresent(model -> assertThat(area(model)).isPositive().isFinite());
      } catch (InputException e) {
        assertThat(e.place()).startsWith(file.toString());
        refused++;
      }
    }
    assertThat(refused).isBetween(20, 70);
  }

  @Test
  void soIsOneWithDamagedBytes() throws IOException {
    Map<String, String> files =
        Map.of(
            "a.obj",
            QUARTER_OBJ,
            "a.igs",
            iges(MM, PLATE, "100,0,60,50,90,50,90,50", "142,0,1,3,0,1", "144,1,0,1,0,5"));
    for (Map.Entry<String, String> file : files.entrySet()) {
      Mutants.assertReadOrRefused(
          folder.resolve(file.getKey()),
          file.getValue().getBytes(StandardCharsets.US_ASCII),
          path -> CadReader.read(path).ifPresent(model -> model.design(1)));
    }
  }
}
