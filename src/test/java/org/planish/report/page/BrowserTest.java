package org.planish.report.page;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.planish.report.SampleRuns;

/** The reports of a sheet, a cut job and a paneling, in a real browser. */
@EnabledIfEnvironmentVariable(named = "PLANISH_OUTSIDE_TOOLS", matches = "true")
class BrowserTest {
  /** What leaves the window or its column, overflows its cell, or is lettered past its picture. */
  private static final String CUT_OFF =
      """
      (() => {
        const faults = [];
        const leaves = (inner, outer) => inner.left < outer.left - 1 || inner.right > outer.right + 1;
        const note = element => faults.push(element.tagName + ": " + element.textContent.slice(0, 60));
        document.querySelectorAll("details").forEach(details => details.open = true);
        for (const element of document.querySelectorAll("html, body *:not(svg *)")) {
          const box = element.getBoundingClientRect();
          const column = element.closest(".columns > *");
          if (box.width > 0 && (leaves(box, {left: 0, right: innerWidth})
              || (column && leaves(box, column.getBoundingClientRect()))
              || (element.clientWidth > 0 && element.scrollWidth > element.clientWidth + 1))) note(element);
        }
        for (const text of document.querySelectorAll("svg text")) {
          const box = text.getBoundingClientRect();
          const frame = text.ownerSVGElement.getBoundingClientRect();
          if (leaves(box, frame) || box.top < frame.top - 2 || box.bottom > frame.bottom + 2) note(text);
        }
        return faults;
      })()
      """;

  private static final String BROKEN_PICTURES =
      """
      Promise.all([...document.querySelectorAll("image")].map(image => {
        const picture = new Image();
        picture.src = image.href.baseVal;
        return picture.decode().then(() => [], () => [image.closest("figure").id]);
      })).then(broken => broken.flat())
      """;

  private static Browser browser;

  @BeforeAll
  static void start(@TempDir Path profile) throws Exception {
    browser = new Browser(profile);
  }

  @AfterAll
  static void stop() throws InterruptedException {
    if (browser != null) {
      browser.close();
    }
  }

  @ParameterizedTest
  @CsvSource({"SHEET, 400", "SHEET, 1400", "CUT, 400", "CUT, 1400", "PANELS, 400", "PANELS, 1400"})
  void opensCleanlyAndWhole(SampleRuns run, int width) throws InterruptedException {
    browser.open(run.page(), width, 900);
    assertThat(browser.evaluate("innerWidth").getAsInt()).isEqualTo(width);
    assertThat(browser.strings(CUT_OFF)).isEmpty();
    assertThat(browser.strings(BROKEN_PICTURES)).isEmpty();
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests())
        .singleElement()
        .asString()
        .startsWith("file:")
        .endsWith("/report.html");
    if (width == 1400) {
      assertThat(
              browser.strings(
                  "[...document.querySelectorAll('.word, dd, #figure-overview .panels')].filter(e => e.getBoundingClientRect().bottom > innerHeight).map(e => e.textContent)"))
          .as("answers below the first screen")
          .isEmpty();
    }
  }

  @Test
  void theChecksNoticeAFaultyPage() throws InterruptedException {
    browser.open(SampleRuns.CUT.page(), 400, 900);
    browser.evaluate(
        "document.querySelector('td').style.minWidth = '500px'; console.error('fault'); 0");
    assertThat(browser.strings(CUT_OFF)).isNotEmpty();
    assertThat(browser.complaints()).hasSize(1);
  }

  @Test
  void aScanNamedWithMarkupShowsAsText() throws InterruptedException {
    browser.open(SampleRuns.SHEET.page(), 1400, 900);
    assertThat(browser.evaluate("document.querySelector('header p').innerText").getAsString())
        .isEqualTo("Planish report on " + SampleRuns.MARKUP + ".ply");
    assertThat(browser.evaluate("document.querySelectorAll('img, script').length").getAsInt())
        .isZero();
  }

  @Test
  void printsTheVerdictFirstAndKeepsEachFigureOnOnePage() throws Exception {
    browser.open(SampleRuns.CUT.page(), 1400, 900);
    List<String> titles =
        browser.strings("[...document.querySelectorAll('figure h3')].map(e => e.textContent)");
    List<String> captions =
        browser.strings("[...document.querySelectorAll('figcaption')].map(e => e.textContent)");
    try (PDDocument printed = Loader.loadPDF(browser.print())) {
      PDFTextStripper stripper = new PDFTextStripper();
      stripper.setPageEnd("\f");
      List<String> pages =
          List.of(stripper.getText(printed).replaceAll("[^\\w\\f]", "").split("\f"));
      assertThat(pages).hasSizeBetween(4, 9);
      assertThat(pages.get(0)).contains("Yeswithineverylimitgiven", "Whatyouwillget");
      for (int i = 0; i < titles.size(); i++) {
        String title = titles.get(i).replaceAll("\\W", "");
        String caption = captions.get(i).replaceAll("\\W", "");
        assertThat(pages)
            .as(title)
            .anyMatch(page -> page.contains(title) && page.contains(caption));
      }
    }
  }
}
