package org.planish.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.gson.JsonElement;
import com.google.gson.JsonObject;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Mesh;
import org.planish.geometry.TestMeshes;
import org.planish.geometry.Vec3;
import org.planish.scan.simulate.MeshFiles;
import org.planish.scan.simulate.Shapes;

/** Darts and seams from the command line, on shapes whose patterns are known. */
class CutJobsTest {
  private static final Mesh PLATE =
      TestMeshes.sheet(20, 10, (u, v) -> new Vec3(400 * u, 200 * v, 0));

  @TempDir Path folder;

  @Test
  void aCylinderOpensToOneRectangle() throws IOException {
    passes(TestMeshes.tube(100, 100, 250, 96, 8), "--max-strain 0.2%");
    Map<String, String> piece = only(table("pieces.csv"));
    assertThat(number(piece, "blank_length_mm")).isCloseTo(200 * Math.PI, withinPercentage(0.1));
    assertThat(number(piece, "blank_width_mm")).isCloseTo(250, withinPercentage(0.1));
    assertThat(number(only(table("seams.csv")), "first_length_mm"))
        .isCloseTo(250, withinPercentage(0.1));
  }

  @Test
  void aFrustumOpensToOneRingSector() throws IOException {
    passes(TestMeshes.tube(150, 60, 120, 96, 8), "--cuts auto --max-strain 0.2% --tolerance 1mm");
    Map<String, String> piece = only(table("pieces.csv"));
    double slant = Math.hypot(150 - 60, 120);
    assertThat(number(piece, "flat_area_mm2"))
        .isCloseTo(Math.PI * 210 * slant, withinPercentage(0.2));
    assertThat(number(piece, "cut_length_mm"))
        .isCloseTo(2 * Math.PI * 210 + 2 * slant, withinPercentage(0.1));
    assertThat(number(only(table("seams.csv")), "first_length_mm"))
        .isCloseTo(slant, withinPercentage(0.1));
  }

  @Test
  void aShapeThatPassesUncutIsNotCut() throws IOException {
    passes(Shapes.cap(12).mesh(), "--cuts auto --max-strain 2.8% --tolerance 0.3mm");
    assertThat(table("pieces.csv")).hasSize(1);
    assertThat(table("seams.csv")).isEmpty();
  }

  @Test
  void aDomeGetsADartWhereOneIsEnough() throws IOException {
    passes(Shapes.cap(12).mesh(), "--cuts auto --max-strain 2.1% --tolerance 0.2mm");
    assertThat(table("pieces.csv")).hasSize(1);
    assertThat(only(table("seams.csv"))).containsEntry("kind", "dart");
  }

  @Test
  void withoutDartsADomeGetsASeam() throws IOException {
    passes(Shapes.cap(12).mesh(), "--cuts auto --darts false --max-strain 1.8% --tolerance 0.2mm");
    assertThat(table("pieces.csv")).hasSize(2);
    assertThat(only(table("seams.csv"))).containsEntry("kind", "seam");
  }

  @Test
  void aShapeWithAHandleIsCutIntoSheets() throws IOException {
    passes(TestMeshes.torus(200, 60, 64, 32), "--cuts auto --max-strain 8% --tolerance 1%");
    assertThat(table("pieces.csv")).hasSizeBetween(1, 8);
    assertThat(Invocation.summary(out()).get("flat_area").getAsDouble())
        .isCloseTo(4 * Math.PI * Math.PI * 200 * 60, withinPercentage(8));
  }

  @Test
  void aClosedShapeIsRefusedWithoutCuts() throws IOException {
    Invocation run = run(TestMeshes.torus(200, 60, 32, 16), "--max-strain 8%");
    assertThat(run.exit()).isEqualTo(Exit.BAD_INPUT);
    assertThat(run.err()).contains("--cuts auto");
  }

  @Test
  void theMostPiecesAreKeptToEvenIfTheJobThenFails() throws IOException {
    Invocation run =
        run(
            Shapes.cap(12).mesh(),
            "--cuts auto --darts false --max-pieces 2 --max-strain 0.2% --tolerance 0.1mm");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.err()).contains("--max-pieces");
    assertThat(table("pieces.csv")).hasSize(2);
  }

  @Test
  void theGapAtSeamsIsJudgedByTheTolerance() throws IOException {
    passes(TestMeshes.tube(100, 100, 250, 96, 8), "--max-strain 0.2% --tolerance 0.7mm");
    JsonObject summary = Invocation.summary(out());
    assertThat(summary.getAsJsonArray("checks").asList())
        .map(JsonElement::getAsJsonObject)
        .filteredOn(check -> check.get("name").getAsString().equals("gap"))
        .singleElement()
        .satisfies(
            check -> {
              assertThat(check.get("limit").getAsDouble()).isEqualTo(0.7);
              assertThat(check.get("value")).isEqualTo(summary.get("gap_max"));
            });
  }

  @Test
  void aJobThatCannotPassStillKeepsItsStrainLimit() throws IOException {
    Mesh eggBox =
        TestMeshes.sheet(
            60, 60, (u, v) -> new Vec3(200 * u, 200 * v, 14 * Math.sin(14 * u) * Math.sin(14 * v)));
    Invocation run = run(eggBox, "--cuts auto --max-pieces 3 --max-strain 1% --tolerance 0.3mm");
    assertThat(run.exit()).isEqualTo(3);
    assertThat(run.out()).doesNotContain("would pass");
    assertThat(Invocation.summary(out()).getAsJsonObject("strain").get("max").getAsDouble())
        .isLessThanOrEqualTo(1);
  }

  @Test
  void everyPieceFitsTheSheet() throws IOException {
    passes(PLATE, "--cuts auto --max-strain 1% --tolerance 1mm --sheet 150x230mm");
    assertThat(table("pieces.csv"))
        .hasSize(3)
        .allMatch(
            piece ->
                number(piece, "blank_length_mm") <= 230 && number(piece, "blank_width_mm") <= 150);
  }

  @Test
  void givenSeamsAreCutWhereTheyAreDrawn() throws IOException {
    Path seams = Files.writeString(folder.resolve("lines.csv"), "x,y,z\n90,0,0\n130,200,0\n");
    passes(PLATE, "--max-strain 1% --seams", seams);
    List<Map<String, String>> pieces = table("pieces.csv");
    assertThat(pieces).hasSize(2);
    assertThat(number(pieces.get(1), "flat_area_mm2")).isCloseTo(110 * 200, withinPercentage(0.1));
    assertThat(number(only(table("seams.csv")), "first_length_mm"))
        .isCloseTo(Math.hypot(40, 200), withinPercentage(0.1));
  }

  @Test
  void aGivenLineThatEndsInsideIsADart() throws IOException {
    Path seams = Files.writeString(folder.resolve("lines.csv"), "210 0 0\n210 120 0\n");
    passes(PLATE, "--max-strain 1% --seams", seams);
    Map<String, String> dart = only(table("seams.csv"));
    assertThat(dart).containsEntry("kind", "dart");
    assertThat(number(dart, "first_length_mm")).isCloseTo(120, withinPercentage(0.2));
  }

  @Test
  void groupsAndSeparatePartsBecomePieces() throws IOException {
    String text =
        """
        v 0 0 0
        v 100 0 0
        v 100 100 0
        v 0 100 0
        v 100 0 60
        v 100 100 60
        v 0 200 0
        v 50 200 0
        v 50 280 0
        v 0 280 0
        g floor
        f 1 2 3 4
        g wall
        f 2 5 6 3
        g lid
        f 7 8 9 10
        """;
    Invocation run =
        run(Files.writeString(folder.resolve("box.obj"), text), "--max-strain 1% --seams groups");
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    assertThat(
            table("pieces.csv").stream()
                .map(piece -> Math.round(number(piece, "flat_area_mm2") / 10)))
        .containsExactly(1000L, 600L, 400L);
    assertThat(number(only(table("seams.csv")), "first_length_mm"))
        .isCloseTo(100, withinPercentage(0.1));
  }

  private void passes(Mesh scan, String options, Object... more) throws IOException {
    Invocation run = run(scan, options, more);
    assertThat(run.exit()).as(run.out() + run.err()).isZero();
    JsonObject summary = Invocation.summary(out());
    assertThat(summary.get("verdict").getAsString()).isEqualTo("pass");
    for (Map<String, String> seam : table("seams.csv")) {
      assertThat(number(seam, "mismatch_percent")).isLessThan(0.2);
      assertThat(number(seam, "gap_mm")).isLessThan(scan.bounds().diagonal() / 1000);
    }
  }

  private Invocation run(Mesh scan, String options, Object... more) throws IOException {
    return run(MeshFiles.write(scan, folder.resolve("scan.ply")), options, more);
  }

  private Invocation run(Path scan, String options, Object... more) {
    Object[] start = {"run", scan, "--out", out(), "--skip", "report", "--formats", "csv"};
    return Invocation.of(
        Stream.of(start, options.split(" ", -1), more).flatMap(Stream::of).toArray());
  }

  private Path out() {
    return folder.resolve("out");
  }

  private List<Map<String, String>> table(String name) throws IOException {
    Path file = out().resolve(name);
    List<String> lines = Files.exists(file) ? Files.readAllLines(file) : List.of("");
    String[] columns = lines.get(0).split(",", -1);
    List<Map<String, String>> rows = new ArrayList<>();
    for (String line : lines.subList(1, lines.size())) {
      String[] cells = line.split(",", -1);
      Map<String, String> row = new HashMap<>();
      for (int k = 0; k < columns.length; k++) {
        row.put(columns[k], cells[k]);
      }
      rows.add(row);
    }
    return rows;
  }

  private static Map<String, String> only(List<Map<String, String>> rows) {
    assertThat(rows).hasSize(1);
    return rows.get(0);
  }

  private static double number(Map<String, String> row, String column) {
    return Double.parseDouble(row.get(column));
  }
}
