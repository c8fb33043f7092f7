package org.planish.export.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.export.OutsideTools;
import org.planish.export.OutsideTools.Dxf;
import org.planish.export.OutsideTools.Polyline;
import org.planish.export.Written;
import org.planish.pattern.Blank;
import org.planish.pattern.Pattern;
import org.planish.pattern.TestPieces;
import org.planish.spline.Trim;

@EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
class EzdxfTest {
  private static final Pattern PATTERN = TestPieces.busyPattern(Written.AWKWARD_NAME + "\n0\nEOF");

  @TempDir Path folder;

  private Dxf read(Drawing format) throws IOException {
    Path file = Files.write(folder.resolve("pattern.dxf"), format.write(PATTERN, "Coat"));
    assertThat(Files.readString(file, StandardCharsets.ISO_8859_1)).matches("[ -~\n]+");
    Dxf dxf = OutsideTools.ezdxf(List.of(file)).get(0);
    // ezdxf 0.18 says this of each R12 polyline in a block, in files that it wrote itself too.
    assertThat(dxf.complaints())
        .filteredOn(text -> format == Drawing.R12 || !text.matches("Deleted SEQEND.* #None."))
        .isEmpty();
    return dxf;
  }

  private static double area(List<Polyline> lines) {
    return lines.stream().mapToDouble(line -> Trim.signedArea(line.points())).sum();
  }

  private static double blankArea() {
    return PATTERN.blanks().stream().mapToDouble(Blank::area).sum();
  }

  @ParameterizedTest
  @CsvSource({"R12, AC1009", "R2000, AC1015"})
  void aLaserFileAuditsCleanWithALayerAndAColourForEachOperation(Drawing format, String version)
      throws IOException {
    Dxf dxf = read(format);

    assertThat(dxf.version()).isEqualTo(version);
    assertThat(dxf.units()).isEqualTo(4);
    assertThat(dxf.layerColours())
        .containsKeys("CUT", "NOTCH", "SEW", "BEND_UP", "BEND_DOWN", "GRAIN", "DRILL", "SHEET");
    assertThat(dxf.polylines())
        .allMatch(line -> line.colour() == dxf.layerColours().get(line.layer()));
    assertThat(dxf.on("CUT")).hasSize(4).allMatch(Polyline::closed);
    assertThat(area(dxf.on("CUT"))).isCloseTo(blankArea(), withinPercentage(1e-3));
    assertThat(dxf.polylines()).as("cut last").endsWith(dxf.on("CUT").toArray(new Polyline[0]));
    assertThat(dxf.texts()).contains(Written.AWKWARD_NAME + " 0 EOF", "back", "1.");
  }

  @ParameterizedTest
  @CsvSource({"AAMA", "ASTM"})
  void aGarmentFileHasABlockForEachPieceAndTheLayersOfItsDialect(Drawing format)
      throws IOException {
    Dxf dxf = read(format);

    assertThat(dxf.blocks()).hasSize(3).doesNotHaveDuplicates().contains("back", "ogee");
    assertThat(dxf.on("1")).hasSize(3).allMatch(Polyline::closed);
    assertThat(area(dxf.on("1")) + area(dxf.on("11")))
        .isCloseTo(blankArea(), withinPercentage(1e-3));
    assertThat(dxf.kinds())
        .contains(
            "POINT 2", "POINT 3", "POINT 4", "LINE 7", "POLYLINE 8", "POINT 13", "POLYLINE 14");
    if (format == Drawing.ASTM) {
      assertThat(dxf.kinds())
          .contains("TEXT 15", "POLYLINE 84", "POLYLINE 85", "POLYLINE 86", "POLYLINE 87");
      assertThat(dxf.texts()).contains("Quantity: 1,0", "ASTM/D13Proposal 1 Version: D 6673-04");
    } else {
      assertThat(dxf.kinds()).allMatch(kind -> kind.matches("[A-Z]+ ([1-9]|1[0-4])"));
      assertThat(dxf.texts()).contains("Quantity: 1").noneMatch(text -> text.contains("ASTM"));
    }
    assertThat(dxf.texts())
        .contains("Style Name: Coat", "Units: METRIC", "Piece Name: back")
        .anyMatch(text -> text.startsWith("Piece Name: e'") && text.contains("<U+0416><U+4E2D>"));
    assertThat(folder.resolve("pattern.dxf"))
        .content(StandardCharsets.US_ASCII)
        .contains("HEADER\n  0\nENDSEC")
        .doesNotContain("TABLES");
  }
}
