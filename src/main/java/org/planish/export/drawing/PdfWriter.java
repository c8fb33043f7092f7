package org.planish.export.drawing;

import java.io.IOException;
import java.io.OutputStream;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.geometry.Vec2;
import org.planish.pattern.Bounds;
import org.planish.pattern.Pattern;
import org.planish.pattern.Placement;
import org.planish.pattern.SewingSheet;
import org.planish.piece.Result;
import org.planish.support.Words;

/** Writes the pattern as PDF at true size, with a square to check the printer's scale by. */
public final class PdfWriter {
  /** More office pages than anyone would tape together. */
  private static final int MOST_TILES = 2000;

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

  /** Sentences on what may go wrong in printing the pattern on this paper. */
  public static List<String> warnings(Pattern pattern, Paper paper) {
    List<String> warnings = new ArrayList<>();
    boolean tiled = paper != Paper.FULL && fits(pattern, paper);
    if (paper != Paper.FULL && !tiled) {
      warnings.add(
          "The pattern would take more than "
              + MOST_TILES
              + " pages of that paper, so the PDF has it at full size instead.");
    }
    double longest =
        pattern.sheets().stream()
            .map(PdfWriter::pageSize)
            .mapToDouble(size -> Math.max(size.x(), size.y()))
            .max()
            .orElse(0);
    if (!tiled && PdfPage.userUnitFor(longest) > 1) {
      warnings.add(
          "A page of the PDF is "
              + Words.number(longest / 1000)
              + " m long, and some viewers and plotters print a page over 5.08 m at a fraction of"
              + " its size. Measure its 50 mm square before you cut, or use the DXF.");
    }
    return warnings;
  }

  private static Vec2 pageSize(Bounds sheet) {
    return new Vec2(
        Math.max(sheet.width(), PdfDrawing.KEY_WIDTH) + 2 * MARGIN,
        PdfDrawing.KEY_HEIGHT + sheet.height() + 2 * MARGIN);
  }

  public static void write(Pattern pattern, String title, Paper paper, OutputStream out)
      throws IOException {
    write(pattern, Result.of(List.of()), Optional.empty(), title, paper, List.of(), out);
  }

  /** The pattern, and after it its result's sewing sheet or shop drawings, if that has any. */
  public static void write(
      Pattern pattern,
      Result result,
      Optional<SewingSheet> sewing,
      String title,
      Paper paper,
      List<ShopPages> shop,
      OutputStream out)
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
    if (sewing.isPresent()) {
      new PdfSewingSheet(file, paper == Paper.FULL ? Paper.A4 : paper)
          .write(result, sewing.get(), title);
    }
    for (ShopPages drawing : shop) {
      for (PdfPage page : drawing.pages()) {
        file.add(page);
      }
    }
    file.finish();
  }

  private static PdfPage wholePage(Pattern sheet, String caption) {
    Bounds bounds = sheet.bounds();
    double bottom = MARGIN + PdfDrawing.KEY_HEIGHT;
    Vec2 size = pageSize(bounds);
    PdfPage page = new PdfPage(size.x(), size.y(), Drawings.places(sheet));
    PdfDrawing drawing = new PdfDrawing(sheet);
    drawing.draw(page, bounds, Placement.shift(MARGIN - bounds.left(), bottom - bounds.bottom()));
    drawing.key(page, caption, MARGIN, MARGIN);
    return page;
  }
}
