package org.planish.export.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.planish.pattern.TestPieces.flat;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.pdfbox.Loader;
import org.apache.pdfbox.pdmodel.PDDocument;
import org.apache.pdfbox.pdmodel.PDPage;
import org.apache.pdfbox.pdmodel.common.PDRectangle;
import org.apache.pdfbox.text.PDFTextStripper;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.planish.export.Written;
import org.planish.export.drawing.Drawing.Stroke;
import org.planish.pattern.Bounds;
import org.planish.pattern.Grain;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.Stock;
import org.planish.pattern.TestPieces;
import org.planish.piece.Piece;
import org.planish.spline.Trim;

class PdfWriterTest {
  private static final double MM = 72 / 25.4;

  private static Pattern ell(double scale) {
    double[] outline = Arrays.stream(TestPieces.ELL).map(x -> scale * x).toArray();
    return TestPieces.pattern(PatternOptions.DEFAULT, flat("a", outline));
  }

  private static PDDocument pdf(Pattern pattern, String title, Paper paper) throws IOException {
    return Loader.loadPDF(Written.bytes(out -> PdfWriter.write(pattern, title, paper, out)));
  }

  private static String text(PDDocument document, int page) throws IOException {
    PDFTextStripper stripper = new PDFTextStripper();
    stripper.setStartPage(page + 1);
    stripper.setEndPage(page + 1);
    return stripper.getText(document);
  }

  @ParameterizedTest
  @EnumSource
  void theFirstPageHasASquareToCheckTheScaleBy(Paper paper) throws IOException {
    try (PDDocument document = pdf(ell(2), "job", paper)) {
      Stroke square = Drawing.inPdf(document.getPage(0), 0, 0, 0).get(0);

      assertThat(square.bounds().width()).isCloseTo(50, within(1e-3));
      assertThat(square.bounds().height()).isCloseTo(50, within(1e-3));
      assertThat(text(document, 0)).contains("50 mm", "face side");
    }
  }

  @ParameterizedTest
  @CsvSource({"A4, 210, 297", "A3, 297, 420", "LETTER, 215.9, 279.4"})
  void tilesOverlapAndTogetherShowTheWholeOutline(Paper paper, double shortSide, double longSide)
      throws IOException {
    try (PDDocument document = pdf(ell(6), "job", paper)) {
      List<Bounds> windows = new ArrayList<>();
      for (int i = 1; i < document.getNumberOfPages(); i++) {
        PDRectangle box = document.getPage(i).getMediaBox();
        Bounds page = new Bounds(0, 0, box.getWidth() / MM, box.getHeight() / MM);
        Stroke outline = Drawing.inPdf(document.getPage(i), 1, 0, 0).get(0);
        double x = outline.bounds().left();
        double y = outline.bounds().bottom();
        windows.add(new Bounds(-x, -y, page.right() - x, page.top() - y).grown(-10));

        assertThat(Math.min(page.width(), page.height())).isCloseTo(shortSide, within(1e-3));
        assertThat(Math.max(page.width(), page.height())).isCloseTo(longSide, within(1e-3));
        assertThat(outline.area()).isCloseTo(36 * TestPieces.ELL_AREA, within(1.0));
        assertThat(text(document, 0))
            .contains(text(document, i).replaceAll("(?s).*?(\\w+) +job.*", "$1"));
      }

      assertThat(windows).anyMatch(w -> Math.abs(windows.get(0).bottom() + 10 - w.top()) < 1e-3);
      int last = windows.size() - 1;
      assertThat(windows.get(last - 1).right() - windows.get(last).left())
          .isCloseTo(10, within(1e-3));
      assertThat(windows)
          .as("no page in the L's bay")
          .noneMatch(w -> w.left() > 240 && w.bottom() > 240);
      double[] border =
          new Trim(List.of(ell(6).blanks().get(0).outline().points())).borderPoints(5);
      for (int i = 0; i < border.length; i += 2) {
        assertThat(windows)
            .as("inside the dotted lines")
            .map(w -> w.grown(-4.99))
            .anyMatch(new Bounds(border[i], border[i + 1], border[i], border[i + 1])::meets);
      }
    }
  }

  @Test
  void aPageLargerThanReadersAllowHasLargerUnits() throws IOException {
    try (PDDocument document = pdf(ell(100), "job", Paper.FULL)) {
      PDPage page = document.getPage(0);

      assertThat(page.getMediaBox().getHeight()).isLessThanOrEqualTo(14_400);
      assertThat(page.getMediaBox().getHeight() * page.getUserUnit() / MM)
          .isBetween(20_000.0, 20_100.0);
    }
    assertThat(PdfWriter.fits(ell(100), Paper.A4)).isFalse();
  }

  @Test
  void eachSheetOfStockHasItsPage() throws IOException {
    Piece piece = flat("a", TestPieces.rectangle(0, 0, 90, 90));
    PatternOptions options =
        PatternOptions.DEFAULT.with(
            new PatternOptions.Layout(new Stock(100, 200), 5, 0, Grain.NONE));
    try (PDDocument document =
        pdf(TestPieces.pattern(options.fromTheBack(), piece, piece, piece), "job", Paper.FULL)) {
      assertThat(document.getNumberOfPages()).isEqualTo(2);
      assertThat(text(document, 1)).contains("job, sheet 2 of 2", "the BACK");
    }
  }

  @Test
  void aNameInAnyScriptCanBeCopiedOut() throws IOException {
    try (PDDocument document = pdf(ell(1), Written.AWKWARD_NAME, Paper.FULL)) {
      assertThat(document.getDocumentInformation().getTitle()).isEqualTo(Written.AWKWARD_NAME);
      assertThat(text(document, 0)).contains(Written.AWKWARD_NAME);
    }
  }

  @Test
  void aPageOverFiveMetresIsWarnedOf() {
    assertThat(PdfWriter.warnings(ell(25), Paper.FULL)).isEmpty();
    assertThat(PdfWriter.warnings(ell(25.1), Paper.FULL))
        .singleElement()
        .asString()
        .contains("5.1 m", "50 mm square");
    assertThat(PdfWriter.warnings(ell(25.1), Paper.A3)).isEmpty();
    assertThat(PdfWriter.warnings(ell(100), Paper.A4)).hasSize(2);
  }
}
