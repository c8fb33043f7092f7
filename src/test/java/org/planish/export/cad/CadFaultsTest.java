package org.planish.export.cad;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.export.Written;
import org.planish.pattern.TestPieces;
import org.planish.piece.Piece;
import org.planish.scan.cad.CadReader;
import org.planish.scan.cad.Design;

/** The faults that STEP and IGES files of other programs have had. */
class CadFaultsTest {
  private static final List<Piece> PIECES = ExactFaces.all();

  private static String step(List<Piece> pieces, String title) throws IOException {
    return Written.text(out -> StepWriter.write(CadFace.of(pieces), title, out));
  }

  private static String iges(List<Piece> pieces, String title) throws IOException {
    return Written.text(out -> IgesWriter.write(CadFace.of(pieces), title, out));
  }

  private static List<String> matches(String regex, String text) {
    return Pattern.compile(regex).matcher(text).results().map(match -> match.group(1)).toList();
  }

  /** The instances of the type to which those given refer. */
  private static List<String> referred(String step, List<String> instances, String type) {
    return matches("(#\\d+)", String.join("", instances)).stream()
        .flatMap(id -> matches("\n" + id + "=" + type + "\\(([^;]*);", step).stream())
        .toList();
  }

  private static double[] firstEntity(String iges, int type) {
    String parameters =
        iges.lines()
            .filter(line -> line.charAt(72) == 'P')
            .map(line -> line.substring(0, 64).strip())
            .collect(Collectors.joining());
    return Stream.of(matches("(?:^|;)(" + type + ",[^;]*)", parameters).get(0).split(",", -1))
        .mapToDouble(Double::parseDouble)
        .toArray();
  }

  @Test
  void stepLeadsFromItsShapeDefinitionToTheProductAndToEveryFace() throws IOException {
    String step = step(PIECES, "job");
    List<String> root = matches("=SHAPE_DEFINITION_REPRESENTATION\\(([^;]*);", step);
    List<String> product = root;
    for (String type :
        List.of(
            "PRODUCT_DEFINITION_SHAPE",
            "PRODUCT_DEFINITION",
            "PRODUCT_DEFINITION_FORMATION",
            "PRODUCT")) {
      product = referred(step, product, type);
    }
    List<String> faces = root;
    for (String type :
        List.of(
            "MANIFOLD_SURFACE_SHAPE_REPRESENTATION",
            "SHELL_BASED_SURFACE_MODEL",
            "OPEN_SHELL",
            "ADVANCED_FACE")) {
      faces = referred(step, faces, type);
    }

    assertThat(product).singleElement().asString().startsWith("'job'");
    assertThat(faces).hasSameSizeAs(PIECES);
    assertThat(step).contains("AUTOMOTIVE_DESIGN", "SI_UNIT(.MILLI.,.METRE.)");
  }

  @Test
  void everyRealInStepHasItsPointHoweverSmall() throws IOException {
    Piece tiny = TestPieces.flat("a", TestPieces.rectangle(0, 0, 0.04, 0.03));
    String step = step(List.of(tiny), "job");

    assertThat(step).containsPattern("LENGTH_MEASURE\\(0\\.000000[1-9]");
    assertThat(matches("(?:CARTESIAN_POINT|DIRECTION)\\('',\\(([^)]*)", step + step(PIECES, "job")))
        .flatMap(numbers -> List.of(numbers.split(",\n?", -1)))
        .isNotEmpty()
        .allMatch(number -> number.matches("-?\\d+\\.\\d*"));
  }

  @Test
  void aFarAxisOrApexDoesNotSwellTheFile() throws IOException {
    for (Piece piece : ExactFaces.nearlyDegenerate()) {
      assertThat(step(List.of(piece), "job").length()).as("%s", piece.form()).isLessThan(40_000);
    }
  }

  @Test
  void aNameStaysOneStringInStep() throws IOException {
    assertThat(step(PIECES.subList(0, 1), "l'é\\');\n😀"))
        .contains("PRODUCT('l''\\X2\\00E9\\X0\\\\\\''); \\X4\\0001F600\\X0\\',")
        .matches("[ -~\n]+");
  }

  @Test
  void igesHasEqualEndKnotsAndStatesItsRanges() throws IOException {
    String iges = iges(List.of(PIECES.get(5)), "job");
    double[] surface = firstEntity(iges, 128);
    int countU = (int) surface[1] + 1;
    int countV = (int) surface[2] + 1;
    double[] u = Arrays.copyOfRange(surface, 10, 14 + countU);
    double[] v = Arrays.copyOfRange(surface, 14 + countU, 18 + countU + countV);
    double[] curve = firstEntity(iges, 126);
    int count = (int) curve[1] + 1;
    double[] t = Arrays.copyOfRange(curve, 7, 11 + count);

    for (double[] knots : List.of(u, v, t)) {
      assertThat(knots).isSorted();
      assertThat(knots[0]).isEqualTo(knots[3]);
      assertThat(knots[knots.length - 4]).isEqualTo(knots[knots.length - 1]);
    }
    assertThat(
            Arrays.copyOfRange(surface, 18 + countU + countV + 4 * countU * countV, surface.length))
        .containsExactly(u[0], u[countU], v[0], v[countV]);
    assertThat(Arrays.copyOfRange(curve, 11 + 5 * count, 13 + 5 * count))
        .containsExactly(t[0], t[count]);
  }

  @Test
  void igesKeepsItsColumnsWhateverTheName() throws IOException {
    String name = Written.AWKWARD_NAME.repeat(20);
    String iges = iges(List.of(PIECES.get(0).named(name)), name);

    assertThat(iges.lines())
        .allMatch(line -> line.matches("[ -~]{72}[SGDPT] *\\d+") && line.length() == 80);
  }

  @Test
  void ourOwnIgesIsReadBackWithItsWeightsAndItsHole(@TempDir Path folder) throws IOException {
    for (Piece piece : List.of(ExactFaces.rational(), PIECES.get(5))) {
      Path file = Files.writeString(folder.resolve("surface.igs"), iges(List.of(piece), "job"));
      Design design = CadReader.read(file).orElseThrow().design(1).orElseThrow();

      assertThat(design.trim().area()).isCloseTo(piece.trim().area(), withinPercentage(0.02));
      assertThat(design.surface().position(31, 17).distance(piece.form().position(31, 17)))
          .isLessThan(1e-6);
    }
  }
}
