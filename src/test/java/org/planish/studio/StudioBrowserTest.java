package org.planish.studio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.By;
import org.openqa.selenium.Keys;
import org.openqa.selenium.WindowType;
import org.planish.pipeline.Job;
import org.planish.support.Progress;

@EnabledIfEnvironmentVariable(named = "PLANISH_OUTSIDE_TOOLS", matches = "true")
class StudioBrowserTest {
  private static final String LINES = "#lines-section .item";
  private static final String PIECES = "#pieces-section .item";
  private static final String NAME = "<b>Top</b> & co";

  @TempDir Path folder;

  @Test
  void aDroppedScanIsDrawnOnAndCutAsTheCommandLineWould() throws IOException {
    Path home = folder.resolve("reports");
    try (Studio studio = Studio.start(home, Optional.empty(), 0);
        StudioPage page = new StudioPage(folder)) {
      page.open(studio.address());
      page.awaitText("#welcome", "Drop a scan here");
      page.look("welcome");
      page.drop(Vault.write(folder));
      setUp(page);
      drawMirroredSeams(page);
      editASeam(page, home.resolve("vault-studio/seams.yaml"));
      nameAPiece(page);

      page.driver.navigate().refresh();
      page.awaitText(PIECES, NAME);
      page.awaitText("#verdict", "Pass");
      Path dxf = page.download("pattern.dxf");
      page.look("result");
      // Seams at 70 mm to each side of the middle. A pixel is about 0.8 mm.
      List<Double> widths =
          CutFile.on("CUT", dxf).stream().map(cut -> cut.getArea() / Vault.ARC).sorted().toList();
      assertThat(widths).hasSize(3);
      assertThat(widths.get(0)).isCloseTo(80, within(2.0));
      assertThat(widths.get(1)).isCloseTo(widths.get(0), within(0.5));
      assertThat(widths.get(0) + widths.get(1) + widths.get(2))
          .isCloseTo(Vault.LENGTH, within(0.5));
      Job.of(home.resolve("vault-studio/job.yaml"))
          .into(folder.resolve("again"))
          .run(Progress.NONE);
      assertThat(dxf).hasSameBinaryContentAs(folder.resolve("again/pattern.dxf"));

      page.click("#table-seams");
      page.awaitText("dialog", "First length (mm)");
      page.look("table");
      page.press(Keys.ESCAPE);
      undoInASecondTab(page, studio);
      assertThat(page.errors()).isEmpty();
    }
  }

  private static void setUp(StudioPage page) {
    page.awaitText("#size", "300 \u00d7 186 \u00d7 32.1 mm");
    page.type("#option-tolerance", "2");
    page.awaitText("#option-tolerance-error", "--tolerance: ");
    page.look("refused");
    page.type("#option-tolerance", "1mm");
    page.awaitCount("#option-tolerance-error", 0);
    page.click("#option-material option[value=leather]");
  }

  private static void drawMirroredSeams(StudioPage page) {
    page.click("#mirror option[value=x]");
    page.click("#tool-seam");
    // The ends are clicked short of the border, and snap to it.
    page.at(Vault.at(70, -97)).click().perform();
    page.at(Vault.at(70, 0)).click().perform();
    page.at(Vault.at(70, 97)).perform();
    page.awaitText("#hint", "Snaps to the border");
    page.look("drawing");
    page.at(Vault.at(70, 97)).click().perform();
    page.press(Keys.ENTER);
    page.awaitCount(LINES, 2);
    page.awaitCount(PIECES, 3);
    page.click("#tool-select");
  }

  private static void editASeam(StudioPage page, Path seams) throws IOException {
    String drawn = Files.readString(seams);
    page.at(Vault.at(70, 40)).click().perform();
    page.awaitText("#inspector", "Selected seam");
    page.to(page.at(Vault.at(70, 0)).clickAndHold(), Vault.at(100, 0)).release().perform();
    page.await(
        "both seams to bend",
        () -> xs(seams).stream().filter(x -> Math.abs(Math.abs(x) - 100) < 2).count() == 2);
    page.look("dragged");
    page.press(Keys.DELETE);
    page.await("the point to go", () -> xs(seams).size() == 4);
    page.at(Vault.at(70, 30)).doubleClick().perform();
    page.await("a new point", () -> xs(seams).size() == 6);
    for (int i = 0; i < 3; i++) {
      page.press(Keys.CONTROL, "z");
    }
    page.await(
        "undo",
        () ->
            seams.toFile().length() == drawn.length()
                && xs(seams).stream().allMatch(x -> Math.abs(x) < 75));
    page.awaitText("#verdict", "Pass");
    assertThat(seams).hasContent(drawn);
  }

  private static void nameAPiece(StudioPage page) {
    page.at(Vault.at(0, 0)).click().perform();
    page.awaitCount("#flat-pointer", 1);
    page.awaitText("#inspector", "Selected piece");
    page.type("#item-name", NAME);
    page.awaitText("#flat-drawing text", NAME);
    assertThat(page.driver.findElements(By.cssSelector("#panel .item b, #flat-drawing b")))
        .isEmpty();
    page.look("piece");
  }

  private static void undoInASecondTab(StudioPage page, Studio studio) {
    String first = page.driver.getWindowHandle();
    page.driver.switchTo().newWindow(WindowType.TAB);
    page.open(studio.address());
    page.click("#undo");
    page.driver.switchTo().window(first);
    page.awaitCount("#redo:enabled", 1);
  }

  /** The x of every point of every line. */
  private static List<Double> xs(Path seams) {
    return Json.list(DrawingYaml.read(seams), "lines").stream()
        .flatMap(line -> Json.list(line, "points").stream())
        .map(point -> Json.point(point).x())
        .toList();
  }
}
