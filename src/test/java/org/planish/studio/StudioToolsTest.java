package org.planish.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.JsonElement;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.locationtech.jts.geom.Geometry;
import org.openqa.selenium.Keys;
import org.planish.pipeline.Job;
import org.planish.support.Progress;

/** Whole jobs in Chromium, each with other tools. */
@EnabledIfEnvironmentVariable(named = "PLANISH_OUTSIDE_TOOLS", matches = "true")
class StudioToolsTest {
  private static final String LINES = "#lines-section .item";
  private static final String PIECES = "#pieces-section .item";

  @TempDir Path folder;
  private Studio studio;
  private StudioPage page;

  @BeforeEach
  void start() {
    page = new StudioPage(folder);
  }

  @AfterEach
  void stop() throws IOException {
    page.close();
    studio.close();
  }

  private void serve(Optional<Path> first) throws IOException {
    studio = Studio.start(folder.resolve("reports"), first, 0);
    page.open(studio.address());
  }

  private Path vault(String options) throws IOException {
    Vault.write(folder);
    return Files.writeString(
        folder.resolve("vault.yaml"), "scan: vault.obj\nunits: mm\n" + options);
  }

  private List<JsonElement> saved(String job, String list) {
    return Json.list(
        DrawingYaml.read(folder.resolve("reports/" + job + "-studio/seams.yaml")), list);
  }

  private void draw(String tool, List<List<Double>> points) {
    page.click("#tool-" + tool);
    points.forEach(point -> page.at(point).click().perform());
    page.press(Keys.ENTER);
  }

  @Test
  void easeLiesBetweenTwoNotchesAndThePiecesAvoidAHidesFlaw() throws IOException {
    serve(Optional.of(vault("material: leather\ntolerance: 2mm\n")));
    page.awaitText("#verdict", "Pass");
    draw("seam", List.of(Vault.at(50, -97), Vault.at(50, 97)));
    page.awaitCount(PIECES, 2);
    page.click("#tool-notch");
    page.at(Vault.at(52, -60)).click().perform();
    page.at(Vault.at(48, 60)).click().perform();
    page.awaitCount("#marks-section .item", 2);
    page.click(LINES);
    page.click("#item-sides summary");
    // Walking towards +y, the larger piece lies on the left.
    page.awaitText("#item-left legend", "Left: A");
    page.type("#item-left-ease", "wide");
    page.awaitText("#inspector .error", "\"wide\" cannot be read");
    page.type("#item-left-ease", "2mm");
    page.click("#item-left-between-0 option[value='0']");
    page.awaitCount("#item-left-between-1 option[value='1']:checked", 1);
    assertThat(saved("vault", "marks"))
        .allSatisfy(
            notch ->
                assertThat(Json.point(Json.list(notch, "points").get(0)).x())
                    .isCloseTo(50, within(1.0)));

    page.click("#stock option[value=hides]");
    page.choose(Files.writeString(folder.resolve("hide.dxf"), hide()));
    page.awaitText("#needs", "Takes 1 hide");
    assertThat(page.count("#flat-stock .flaw")).isEqualTo(1);
    page.look("hide");
    Path dxf = page.download("pattern.dxf");
    List<Geometry> cuts = CutFile.on("CUT", dxf);
    List<Geometry> stock = CutFile.on("SHEET", dxf);
    assertThat(cuts)
        .hasSize(2)
        .allMatch(
            cut ->
                stock.get(0).covers(cut)
                    && !cut.overlaps(stock.get(1))
                    && !cut.covers(stock.get(1)));
    assertThat(cuts.get(0).getArea() + cuts.get(1).getArea())
        .isCloseTo(Vault.LENGTH * Vault.ARC, within(300.0));
    page.click("#table-seams");
    page.awaitText("dialog", "First length (mm)");
    List<String> heads = List.of(page.text("dialog th").split("\\|"));
    List<String> cells = List.of(page.text("dialog td").split("\\|"));
    assertThat(
            Double.parseDouble(cells.get(heads.indexOf("First length (mm)")))
                - Double.parseDouble(cells.get(heads.indexOf("Second length (mm)"))))
        .isCloseTo(2, within(0.1));
    assertThat(page.errors()).isEmpty();
  }

  /** An offcut of 600 by 260 mm, with a flaw where the first piece would go. */
  private static String hide() {
    String loop =
        "0\nLWPOLYLINE\n8\n%s\n90\n4\n70\n1\n10\n%2$d\n20\n%3$d\n10\n%4$d\n20\n%3$d\n10\n%4$d\n20\n%5$d\n10\n%2$d\n20\n%5$d\n";
    return "0\nSECTION\n2\nENTITIES\n"
        + String.format(Locale.ROOT, loop, "HIDE", 0, 0, 600, 260)
        + String.format(Locale.ROOT, loop, "FLAW", 60, 110, 90, 140)
        + "0\nENDSEC\n0\nEOF\n";
  }

  @Test
  void aFoldAndADartOutlastTheServerAndAreEditedByKeys() throws IOException {
    serve(Optional.of(vault("material: paper\ntolerance: 2mm\n")));
    page.awaitText("#verdict", "Pass");
    draw("fold", List.of(Vault.at(-147, 50), Vault.at(147, 50)));
    page.awaitCount(LINES, 1);
    page.click("#tool-dart");
    page.at(Vault.at(0, -97)).click().perform();
    Path stroke = folder.resolve("reports/vault-studio/.studio-stroke.json");
    page.await(
        "the half-drawn dart to be kept",
        () -> stroke.toFile().length() > 20 && page.read(stroke).contains("dart"));
    studio.close();
    page.awaitText("#headline", "no longer answers");

    serve(Optional.empty());
    page.card("vault-studio");
    page.awaitCount("#tool-dart[aria-pressed=true]:enabled", 1);
    page.at(Vault.at(0, -50)).doubleClick().perform();
    page.awaitCount(LINES, 2);
    page.press("v");
    page.at(Vault.at(0, -70)).click().perform();
    page.awaitText("#inspector", "Selected dart");
    // Space takes the dart's tip to the middle of the view.
    page.press("[" + Keys.SPACE);
    page.await(
        "the tip to move",
        () -> Json.point(Json.list(saved("vault", "lines").get(1), "points").get(1)).y() > -40);
    page.press(Keys.CONTROL, "z");
    page.awaitCount("#redo:enabled", 1);
    page.awaitText("#verdict", "Pass");
    page.look("fold-and-dart");

    Path dxf = page.download("pattern.dxf");
    assertThat(CutFile.on("CUT", dxf))
        .singleElement()
        .satisfies(
            cut -> {
              assertThat(cut.getArea()).isCloseTo(Vault.LENGTH * Vault.ARC, within(100.0));
              assertThat(cut.getLength())
                  .isCloseTo(2 * (Vault.LENGTH + Vault.ARC + 50), within(5.0));
            });
    assertThat(CutFile.on("FOLD", dxf))
        .singleElement()
        .satisfies(fold -> assertThat(fold.getLength()).isCloseTo(Vault.LENGTH, within(1.0)));
  }

  @Test
  void aFailShowsWhereAndSuggestedSeamsMendIt() throws IOException {
    serve(
        Optional.of(
            Files.writeString(
                folder.resolve("cap.yaml"),
                "scan: "
                    + Path.of("scans/cap.ply").toAbsolutePath()
                    + "\nmax-strain: 1%\ntolerance: 0.5mm\n")));
    page.click("#where");
    page.awaitText("#scale", "Distance from the scan");
    page.awaitCount("#flat-marks .miss", 2);
    page.look("fail");
    page.click("#what-would-help-section div:last-child .remedy");
    page.awaitText("#news", "Added");
    page.awaitText("#verdict", "Pass");
    assertThat(saved("cap", "lines")).allMatch(line -> Json.list(line, "points").size() < 8);
    int pieces = page.count(PIECES);
    Path dxf = page.download("pattern.dxf");
    assertThat(CutFile.on("CUT", dxf)).hasSize(pieces);
    page.click("#undo");
    page.awaitText("#verdict", "Fail");
    page.click("#redo");
    page.awaitText("#verdict", "Pass");
    assertThat(folder.resolve("reports/cap-studio/run/pattern.dxf")).hasSameBinaryContentAs(dxf);
    assertThat(page.errors()).isEmpty();
  }

  @Test
  void aDroppedRunOfSheetMetalAndAnExampleOfPanelsShowTheirTables() throws IOException {
    Path run = folder.resolve("bracket");
    Job.of(Path.of("pipeline-configs/steel-bracket.yaml"))
        .with("skip", "report")
        .into(run)
        .run(Progress.NONE);
    serve(Optional.empty());
    page.awaitText("#welcome", "Drop a scan here");
    page.drop(run);
    page.awaitText("#verdict", "Pass");
    assertThat(page.download("pattern.dxf")).hasSameBinaryContentAs(run.resolve("pattern.dxf"));
    page.click("#table-bends");
    page.awaitText("dialog", "Angle (deg)");
    assertThat(page.count("dialog tr")).isEqualTo(1 + 3);
    page.press(Keys.ESCAPE);

    page.click("#open");
    page.card("Dome panel");
    page.awaitText("#job-name", "dome-panel");
    page.type("#option-panels", "3x2");
    page.awaitText("#headline", "6 panels");
    page.click("#download:enabled");
    page.click("#table-panels");
    page.awaitCount("dialog tr", 1 + 6);
    assertThat(page.count("#tool-seam:disabled")).isEqualTo(1);
    assertThat(page.errors()).isEmpty();
  }
}
