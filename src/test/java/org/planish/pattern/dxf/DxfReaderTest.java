package org.planish.pattern.dxf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.planish.pattern.dxf.DxfText.box;
import static org.planish.pattern.dxf.DxfText.line;
import static org.planish.pattern.dxf.DxfText.polygon;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.export.drawing.DxfWriter;
import org.planish.export.drawing.GarmentDxfWriter;
import org.planish.geometry.Vec2;
import org.planish.pattern.Blank;
import org.planish.pattern.Operation;
import org.planish.pattern.Pattern;
import org.planish.pattern.TestPieces;
import org.planish.support.InputException;

class DxfReaderTest {
  private static final int MM = 4;

  @TempDir Path folder;

  private static List<Blank> read(Path file) {
    return new DxfReader(file, OptionalDouble.empty())
        .pieces().stream().map(DxfReader.DrawnPiece::blank).toList();
  }

  private List<Blank> read(int unit, String blocks, String... entities) throws IOException {
    return read(DxfText.write(folder.resolve("parts.dxf"), unit, blocks, entities));
  }

  private static void assertArea(Blank blank, double area) {
    assertThat(blank.area()).isCloseTo(area, within(0.01 * blank.cutLength()));
  }

  @Test
  void curvesEncloseTheirExactAreas() throws IOException {
    String w = " 41 " + Math.sqrt(0.5);
    List<Blank> blanks =
        read(
            MM,
            "",
            "0 CIRCLE 10 0 20 0 40 50",
            "0 ELLIPSE 10 200 20 0 11 30 21 40 40 0.5 41 0 42 6.283185307179586",
            "0 LWPOLYLINE 70 1 10 400 20 0 10 500 20 0 42 1 10 500 20 40 10 400 20 40 42 -1",
            "0 SPLINE 71 2 40 0 40 0 40 0 40 1 40 1 40 1 41 1"
                + w
                + " 41 1 10 700 20 0 10 700 20 100 10 600 20 100",
            line(600, 100, 600, 0),
            line(700, 0, 600, 0));
    assertThat(blanks).hasSize(4);
    assertArea(blanks.get(0), Math.PI * 2500);
    assertArea(blanks.get(1), Math.PI * 50 * 25);
    assertArea(blanks.get(2), 4000);
    assertThat(blanks.get(2).bounds().right()).isCloseTo(520, within(0.01));
    assertArea(blanks.get(3), Math.PI * 10_000 / 4);
  }

  @Test
  void looseSegmentsJoinInAnyOrderDespiteGapsDoublesAndBranches() throws IOException {
    List<Blank> blanks =
        read(
            MM,
            "",
            line(0, 40, 0, 0.02),
            line(100, 0, 0, 0),
            line(0, 0, 100, 0),
            // Seen from below, as programs write an arc that has been mirrored.
            "0 ARC 10 -100 20 20 40 20 50 90 51 270 230 -1",
            line(0, 40, 100, 40),
            line(100, 0, 100, 40));
    assertThat(blanks).hasSize(1);
    assertThat(blanks.get(0).area()).isCloseTo(4000 + 200 * Math.PI, within(2.0));
    assertThat(blanks.get(0).lines(Operation.MARK))
        .singleElement()
        .matches(mark -> mark.length() > 39.9);
  }

  @Test
  void blocksAreScaledTurnedAndRepeatedInTheFilesUnit() throws IOException {
    List<Blank> blanks =
        read(
            1,
            "0 BLOCK 2 Strap 10 1 20 0 "
                + box("0", 1, 0, 4, 1)
                + " 0 CIRCLE 10 2 20 0.5 40 0.25 0 ENDBLK",
            "0 INSERT 2 STRAP 10 10 20 0 41 2 42 2 50 90 70 3 44 9");
    assertThat(blanks).hasSize(3);
    assertArea(blanks.get(2), 25.4 * 25.4 * (16 - Math.PI / 4));
    assertThat(blanks.get(2).bounds().centre().distance(new Vec2(9, 22).times(25.4)))
        .isLessThan(1e-9);
  }

  @Test
  void holesMarksAndTextsGoToThePieceThatTheyLieIn() throws IOException {
    List<Blank> blanks =
        read(
            MM,
            "",
            box("CUT", 0, 0, 100, 100),
            box("CUT", 20, 20, 60, 60),
            box("CUT", 30, 30, 40, 40),
            box("pocket", 35, 35, 10, 10),
            "0 TEXT 10 5 20 5 40 6 1 Fr\\U+00E4me");
    assertThat(blanks).extracting(Blank::name).containsExactly("Främe", "parts 2");
    assertThat(blanks).extracting(Blank::area).containsExactly(6400.0, 1600.0);
    assertThat(blanks.get(1).lines(Operation.MARK)).hasSize(1);
  }

  @Test
  void faultyOutlinesAreRefusedWithTheirNameAndPlace() {
    String open = line(0, 0, 90, 0) + " " + line(90, 0, 90, 50) + " " + line(90, 50, 0, 2);
    assertThatThrownBy(
            () ->
                read(
                    MM,
                    "0 BLOCK 2 Gusset " + open + " 0 ENDBLK",
                    "0 INSERT 2 Gusset 10 100",
                    box("0", 0, 0, 9, 9)))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("parts.dxf:", "Gusset", "does not close", "(100.0, 2.0)");
    assertThatThrownBy(() -> read(MM, "", open, box("0", -10, -10, 200, 200)))
        .hasMessageContaining("does not close");
    assertThatThrownBy(() -> read(MM, "", polygon("0", 0, 0, 10, 10, 10, 0, 0, 10)))
        .hasMessageContainingAll("crosses", "(5.0, 5.0)");
    assertThatThrownBy(() -> read(MM, "0 BLOCK 2 A 0 INSERT 2 A 0 ENDBLK", "0 INSERT 2 A"))
        .hasMessageContaining("into itself");
    assertThatThrownBy(() -> read(MM, "", "0 CIRCLE 40 NaN")).hasMessageContaining("for a number");
  }

  @Test
  void aSplineOfFitPointsHasTheAreaThatSciPyFinds() throws IOException {
    String spline = "0 SPLINE 8 0 71 3 11 0 21 0 11 100 21 10 11 120 21 80 11 50 21 60 11 0 21 90";
    assertArea(read(MM, "", spline, line(0, 90, 0, 0)).get(0), 8542.047);
    assertArea(read(MM, "", spline + " 12 1 22 0 13 0 23 1", line(0, 90, 0, 0)).get(0), 8002.129);

    String closed = "0 SPLINE 8 0 70 1 11 0 21 0 11 100 21 0 11 100 21 100 11 0 21 100";
    assertArea(read(MM, "", closed).get(0), 15250);
  }

  @Test
  void aHalfOnTheFoldIsMadeWholeWithItsMarks() throws IOException {
    Path file =
        DxfText.write(
            folder.resolve("half.dxf"),
            MM,
            "",
            polygon("0", 0, 0, 80, 60, 0, 60),
            "0 LINE 8 MIRROR 10 8 20 6.01 11 72 21 54",
            "0 LINE 8 MARK 10 10 20 50 11 20 21 50",
            "0 TEXT 10 5 20 40 40 1 1 cut~2~on~fold");
    DxfReader reader = new DxfReader(file, OptionalDouble.empty());
    Blank whole = reader.pieces().get(0).blank();
    assertArea(whole, 4800);
    assertThat(whole.lines(Operation.MARK).get(1).point(0).distance(new Vec2(50.8, -4.4)))
        .isLessThan(0.05);
    assertThat(reader.warnings()).singleElement().asString().contains("counts once");
  }

  @Test
  void outlinesThatCrossAreNotedAndHidesAreNoPieces() throws IOException {
    Path file =
        DxfText.write(
            folder.resolve("both.dxf"),
            MM,
            "",
            box("0", 0, 0, 10, 10),
            box("0", 8, 8, 10, 10),
            box("HIDE", -9, -9, 99, 99));
    DxfReader reader = new DxfReader(file, OptionalDouble.empty());
    assertThat(reader.pieces()).hasSize(2);
    assertThat(reader.warnings()).singleElement().asString().contains("cross near (9.0, 9.0)");
  }

  @Test
  void ourOwnFilesComeBackInEveryDialect() throws IOException {
    Pattern pattern = TestPieces.busyPattern("Front");
    for (int dialect = 0; dialect < 4; dialect++) {
      Path file = folder.resolve(dialect + ".dxf");
      try (OutputStream out = Files.newOutputStream(file)) {
        switch (dialect) {
          case 0 -> DxfWriter.writeR12(pattern, out);
          case 1 -> DxfWriter.write2000(pattern, out);
          case 2 -> GarmentDxfWriter.writeAama(pattern, "style", out);
          default -> GarmentDxfWriter.writeAstm(pattern, "style", out);
        }
      }
      List<Blank> blanks = read(file);
      assertThat(blanks).hasSameSizeAs(pattern.blanks());
      for (Blank written : pattern.blanks()) {
        Blank back =
            blanks.stream().filter(b -> b.name().equals(written.name())).findFirst().orElseThrow();
        assertArea(back, written.area());
        assertThat(back.lines(Operation.NOTCH)).hasSameSizeAs(written.lines(Operation.NOTCH));
        assertThat(back.lines(Operation.SEW)).hasSameSizeAs(written.lines(Operation.SEW));
      }
    }
  }
}
