package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.apache.commons.csv.CSVFormat;
import org.apache.commons.csv.CSVParser;
import org.apache.commons.csv.CSVRecord;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.planish.geometry.Box;
import org.planish.scan.read.RawScan;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;

/** Public files, against the figures that come with them. */
@EnabledIfEnvironmentVariable(named = "PLANISH_CORPUS", matches = ".+")
class CorpusTest {
  private static Path file(String folder, String name) {
    return Path.of(System.getenv("PLANISH_CORPUS"), folder, name);
  }

  private static List<CSVRecord> sources(String folder) throws IOException {
    CSVFormat format = CSVFormat.DEFAULT.builder().setHeader().get();
    try (CSVParser rows = format.parse(Files.newBufferedReader(file(folder, "SOURCES.csv")))) {
      return rows.getRecords();
    }
  }

  private static Scan load(String name, LengthUnit unit) {
    return ScanLoader.load(file("scans", name), ScanOptions.DEFAULTS.withUnit(unit), Progress.NONE);
  }

  @Test
  void everyFormatGivesItsArea() throws IOException {
    for (CSVRecord row : sources("formats")) {
      double area = Double.parseDouble(row.get("area"));
      Inspection seen =
          Inspection.of(file("formats", row.get("file")), ScanOptions.DEFAULTS, Progress.NONE);
      assertThat(seen.asRead().area()).as(row.get("file")).isCloseTo(area, within(1e-7 * area));
    }
  }

  @Test
  void everyScannersFileGivesItsFiguresOrIsRefusedByName() throws IOException {
    Map<String, Double> units = Map.of("m", 1000.0, "mm", 1.0, "inch", 25.4);
    Pattern range = Pattern.compile("min (\\S+) (\\S+) \\S+; max (\\S+) (\\S+) ");
    for (CSVRecord row : sources("scanners")) {
      Path file = file("scanners", row.get("file"));
      if (row.get("note").startsWith("REFUSE")) {
        assertThatThrownBy(() -> ScanFiles.read(file, Progress.NONE))
            .hasMessageContaining("with Draco");
        continue;
      }
      RawScan raw = ScanFiles.read(file, Progress.NONE);
      double stated =
          row.get("unit").contains("assumed")
              ? 0
              : units.getOrDefault(row.get("unit").split(" ", 2)[0], 0.0);
      assertThat(raw.statedUnit()).as("%s", file).isEqualTo(stated);
      Matcher box = range.matcher(row.get("note"));
      if (box.find()) {
        assertThat(raw.mesh().vertexCount()).as("%s", file).hasToString(row.get("points"));
        Box found = raw.mesh().bounds();
        double[] expected =
            IntStream.rangeClosed(1, 4)
                .mapToDouble(i -> Double.parseDouble(box.group(i)))
                .toArray();
        assertThat(
                new double[] {found.min().x(), found.min().y(), found.max().x(), found.max().y()})
            .as("%s", file)
            .containsExactly(expected, within(1e-4));
      } else {
        assertThat(raw.mesh().area())
            .as("%s", file)
            .isCloseTo(Double.parseDouble(row.get("area")), withinPercentage(1e-4));
      }
    }
  }

  @Test
  void everyScanGivesItsCountsAndACleanMesh() throws IOException {
    for (CSVRecord row : sources("scans")) {
      Scan scan = load(row.get("file"), LengthUnit.MM);
      assertThat(scan.asRead().vertices() + "," + scan.asRead().triangles())
          .as(row.get("file"))
          .isEqualTo(row.get("vertices") + "," + row.get("triangles"));
      Flawed.assertClean(scan.mesh());
    }
  }

  @Test
  void cleanSheetsNeedNoRepair() {
    for (String name :
        List.of(
            "paper_two_folds.obj",
            "face.obj",
            "curved_fold.obj",
            "roof_lilium.obj",
            "roof_wave.obj",
            "roof_yas_island.obj",
            "tube_skirt.obj",
            "ct_page_lorem.ply")) {
      assertThat(load(name, LengthUnit.M).repairs()).as(name).isEmpty();
    }
  }

  @Test
  void theTowelComesWithoutItsTable() {
    Scan scan = load("towel_on_table_cloud.ply", LengthUnit.M);
    // In a picture of the heights, the towel is a pentagon of about 0.35 square metres.
    assertThat(scan.mesh().area()).isCloseTo(350_000, withinPercentage(15));
    assertThat(Flawed.borders(scan)).isEqualTo(1);
    assertThat(scan.mesh().bounds().size().x()).isLessThan(700);
  }

  @Test
  void rangeScansGiveTheirMainPart() {
    Scan stone = load("rangemap_lato000.ply", LengthUnit.MM);
    assertThat(stone.mesh().area() / stone.asRead().area()).isBetween(0.95, 1.0);
    Scan bunny = load("bun000.ply", LengthUnit.M);
    assertThat(bunny.mesh().vertexCount()).isGreaterThan(36_000);
  }
}
