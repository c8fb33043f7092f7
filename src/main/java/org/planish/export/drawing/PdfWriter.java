package org.planish.export.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.List;
import org.planish.pattern.Bounds;
import org.planish.pattern.Pattern;
import org.planish.pattern.Placement;

/** Writes the pattern as PDF at true size, with a square to check the printer's scale by. */
public final class PdfWriter {
  /** More office pages than anyone would tape together. */
  public static final int MOST_TILES = 2000;

  private static final double MARGIN = 10;

  private PdfWriter() {}

  /** Whether the pattern takes at most {@link #MOST_TILES} pages of the paper. */
  public static boolean fits(Pattern pattern, Paper paper) {
    if (paper == Paper.FULL) {
      return true;
    }
    long pages = 0;
    for (Pattern sheet : pattern.bySheet()) {
      pages += PdfTiles.of(sheet, paper).mostPages();
    }
    return pages <= MOST_TILES;
  }

  public static void write(Pattern pattern, String title, Paper paper, OutputStream out)
      throws IOException {
    PdfFile file = new PdfFile(out, title);
    List<Pattern> sheets = pattern.bySheet();
    for (int i = 0; i < sheets.size(); i++) {
      String caption =
          sheets.size() == 1 ? title : title + ", sheet " + (i + 1) + " of " + sheets.size();
      if (paper == Paper.FULL) {
        file.add(wholePage(sheets.get(i), caption));
      } else {
        PdfTiles.of(sheets.get(i), paper).write(file, caption);
      }
    }
    file.finish();
  }

  private static PdfPage wholePage(Pattern sheet, String caption) {
    Bounds bounds = sheet.bounds();
    double bottom = MARGIN + PdfDrawing.KEY_HEIGHT;
    PdfPage page =
        new PdfPage(
            Math.max(bounds.width(), PdfDrawing.KEY_WIDTH) + 2 * MARGIN,
            bottom + bounds.height() + MARGIN,
            Drawings.places(sheet));
    PdfDrawing drawing = new PdfDrawing(sheet);
    drawing.draw(page, bounds, Placement.shift(MARGIN - bounds.left(), bottom - bounds.bottom()));
    drawing.key(page, caption, MARGIN, MARGIN);
    return page;
  }
}
