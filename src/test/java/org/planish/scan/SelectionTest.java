package org.planish.scan;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.planish.scan.Flawed.IN_MM;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.planish.geometry.Box;
import org.planish.geometry.Vec3;
import org.planish.scan.ScanOptions.KnownLength;
import org.planish.scan.ScanOptions.Selection;
import org.planish.scan.ScanOptions.Size;
import org.planish.scan.ScanOptions.Table;
import org.planish.scan.simulate.Shape;
import org.planish.scan.simulate.Shapes;
import org.planish.support.LengthUnit;
import org.planish.support.Progress;

class SelectionTest {
  private static final Shape SHEET = Shapes.rectangle(400, 300, 20);

  @TempDir Path folder;

  private static ScanOptions part(String part) {
    return IN_MM.with(new Selection(null, Table.AUTO, part, false));
  }

  private static ScanOptions table(Table table) {
    return IN_MM.with(new Selection(null, table, null, false));
  }

  @Test
  void cropsExactlyInTheFilesOwnNumbers() {
    Box box = new Box(new Vec3(-33, -47, -1), new Vec3(60, 500, 1));
    ScanOptions options =
        IN_MM.withUnit(LengthUnit.CM).with(new Selection(box, Table.AUTO, null, false));
    Scan scan = new Flawed(SHEET.mesh()).load(folder, options);
    assertThat(scan.mesh().area()).isCloseTo(930 * 1970, within(1e-6));
    assertThat(Flawed.borderLength(scan)).isCloseTo(2 * (930 + 1970), within(1e-6));
    assertThatThrownBy(() -> new Flawed(SHEET.posed(1).mesh()).load(folder, options))
        .hasMessageContaining("--crop");
  }

  @Test
  void takesTheLargestPartAndWarnsOfTheRest() {
    Flawed two = new Flawed(Shapes.rectangle(200, 150, 20).posed(1).mesh()).add(SHEET.mesh());
    Scan main = two.load(folder);
    assertThat(main.mesh().area()).isCloseTo(120_000, within(1e-6));
    assertThat(main.warnings()).singleElement().asString().contains("20%", "--part");
    assertThat(two.load(folder, part("2")).mesh().area()).isCloseTo(30_000, within(1e-6));
    assertThat(two.load(folder, part("all")).mesh().area()).isCloseTo(150_000, within(1e-6));
    assertThatThrownBy(() -> two.load(folder, part("3"))).hasMessageContaining("has 2 parts");
    Inspection inspection = Inspection.of(two.write(folder), IN_MM, Progress.NONE);
    assertThat(inspection.parts()).hasSize(2);
    assertThat(inspection.suggestions())
        .extracting(Inspection.Suggestion::option)
        .containsExactly("--part 2");
  }

  @Test
  void carriesGroupsThroughRepairAndPicksThemByName() throws IOException {
    String text =
        "v 0 0 0\nv 400 0 0\nv 400 300 0\nv 0 100 0\ng front\nf 1 1 2\nf 1 2 3\ng back\nf 1 3 4\n";
    Path file = Files.writeString(folder.resolve("a.obj"), text);
    assertThat(ScanLoader.load(file, IN_MM, Progress.NONE).groups().ofTriangle())
        .containsExactly(0, 1);
    assertThat(ScanLoader.load(file, part("back"), Progress.NONE).mesh().area()).isEqualTo(20_000);
    assertThatThrownBy(() -> ScanLoader.load(file, part("side"), Progress.NONE))
        .hasMessageContaining("front, back");
  }

  @Test
  void scalesByAFactorOrAKnownLength() {
    Flawed sheet = new Flawed(SHEET.posed(1).mesh());
    for (Size size :
        new Size[] {
          new Size(LengthUnit.CM, 0.2, null),
          new Size(LengthUnit.IN, 1, new KnownLength(400, 800)),
          new Size(null, 1, new KnownLength(0, 1000))
        }) {
      Scan scan = sheet.load(folder, IN_MM.with(size));
      assertThat(scan.mesh().area()).isCloseTo(800 * 600, within(1e-4));
      assertThat(scan.unitAssumed()).isFalse();
    }
  }

  @Test
  void doubtsTheUnitOfATinyScan() {
    Flawed inMetres = new Flawed(SHEET.moved(p -> p.times(0.001)).mesh());
    assertThat(inMetres.load(folder, ScanOptions.DEFAULTS).warnings())
        .singleElement()
        .asString()
        .contains("500 mm with --units m");
    assertThat(inMetres.load(folder, IN_MM.withUnit(LengthUnit.M)).warnings()).isEmpty();
  }

  @Test
  void turnsTheScanOver() {
    ScanOptions back = IN_MM.with(new Selection(null, Table.AUTO, null, true));
    assertThat(new Flawed(SHEET.mesh()).load(folder, back).mesh().areaVector(0).z()).isNegative();
  }

  @Test
  void removesTheTableUnderACloud() {
    Shape scene =
        Shapes.rectangle(500, 400, 4.1)
            .moved(
                p ->
                    Math.abs(p.x()) < 120 && Math.abs(p.y()) < 80
                        ? new Vec3(p.x(), p.y(), 30 - p.x() * p.x() / 1500)
                        : p)
            .noisy(0.2, 1)
            .posed(3);
    Scan scan = new Flawed(scene.cloud(1)).load(folder);
    assertThat(scan.mesh().area()).isCloseTo(238 * 155, withinPercentage(2));
    assertThat(scan.warnings()).singleElement().asString().contains("--table keep");
    assertThat(new Flawed(scene.cloud(1)).load(folder, table(Table.KEEP)).mesh().area())
        .isGreaterThan(150_000);
    assertThat(new Flawed(scene.mesh()).load(folder, table(Table.REMOVE)).mesh().area())
        .isCloseTo(238 * 155, withinPercentage(3));
  }

  @Test
  void takesNoBulgeInAFlatSheetForAnObjectOnATable() {
    Shape embossed =
        Shapes.rectangle(400, 300, 4)
            .moved(p -> new Vec3(p.x(), p.y(), 20 * Math.exp(-p.dot(p) / 2000)))
            .noisy(0.1, 1);
    assertThat(new Flawed(embossed.cloud(1)).load(folder).mesh().area()).isGreaterThan(119_000);
  }
}
