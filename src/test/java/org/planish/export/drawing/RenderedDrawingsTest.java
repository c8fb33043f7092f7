package org.planish.export.drawing;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.awt.image.BufferedImage;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfEnvironmentVariable;
import org.junit.jupiter.api.io.TempDir;
import org.planish.export.OutsideTools;
import org.planish.export.Written;
import org.planish.pattern.Bounds;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.TestPieces;
import org.planish.piece.Piece;
import org.planish.support.DoubleList;

/** What poppler and librsvg put on paper, at two pixels a mm. */
@EnabledIfEnvironmentVariable(named = OutsideTools.SWITCH, matches = "true")
class RenderedDrawingsTest {
  private static final double DOTS_PER_INCH = 2 * 25.4;

  @TempDir Path folder;

  private Path write(Drawing format) throws IOException {
    Piece ell = TestPieces.flat("Flügel (a)", TestPieces.ELL);
    return Files.write(
        folder.resolve("pattern"),
        format.write(TestPieces.pattern(PatternOptions.DEFAULT, ell), Written.AWKWARD_NAME));
  }

  /** The red ink in the picture's first 215 mm, above any legend, is an upright L of true size. */
  private static void assertShowsTheEll(Path png) throws IOException {
    BufferedImage picture = ImageIO.read(png.toFile());
    DoubleList ink = new DoubleList();
    for (int row = 0; row < Math.min(430, picture.getHeight()); row++) {
      for (int column = 0; column < picture.getWidth(); column++) {
        int rgb = picture.getRGB(column, row);
        if ((rgb >> 16 & 0xFF) - (rgb & 0xFF) > 20) {
          ink.add(column / 2.0);
          ink.add(-row / 2.0);
        }
      }
    }
    Bounds bounds = Bounds.around(ink.toArray());
    assertThat(bounds.width()).isCloseTo(120, within(1.0));
    assertThat(bounds.height()).isCloseTo(200, within(1.0));
    for (int i = 0; i < ink.size(); i += 2) {
      assertThat(Math.min(ink.get(i) - bounds.left(), ink.get(i + 1) - bounds.bottom()))
          .isLessThan(41.5);
    }
  }

  @Test
  void popplerDrawsThePdfWithoutComplaintAndFindsItsText() throws IOException {
    Path pdf = write(Drawing.PDF);

    assertThat(OutsideTools.run("pdftoppm", "-r", DOTS_PER_INCH, "-png", "-singlefile", pdf, pdf))
        .isEmpty();
    assertShowsTheEll(folder.resolve("pattern.png"));
    assertThat(OutsideTools.run("pdftotext", "-enc", "UTF-8", pdf, "-"))
        .contains("Flügel (a)", Written.AWKWARD_NAME);
  }

  @Test
  void librsvgDrawsTheSvg() throws IOException {
    Path png = folder.resolve("pattern.png");
    OutsideTools.run(
        "rsvg-convert",
        "-d",
        DOTS_PER_INCH,
        "-p",
        DOTS_PER_INCH,
        "-b",
        "white",
        "-o",
        png,
        write(Drawing.SVG));

    assertShowsTheEll(png);
  }
}
