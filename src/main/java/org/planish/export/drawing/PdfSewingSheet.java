package org.planish.export.drawing;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.planish.pattern.Bounds;
import org.planish.pattern.SewingSheet;
import org.planish.piece.Result;

/** The sewing sheet on office paper: pictures of the whole, the cutting list and the steps. */
final class PdfSewingSheet {
  private static final double MARGIN = 15;
  private static final double CAPITAL = 2.4;
  private static final double LINE = 5;
  private static final double PICTURES = 75;

  private final PdfFile file;
  private final Paper paper;
  private final double width;
  private PdfPage page;
  private double level;

  PdfSewingSheet(PdfFile file, Paper paper) {
    this.file = file;
    this.paper = paper;
    width = paper.shortSide() - 2 * MARGIN;
    page = new PdfPage(paper.shortSide(), paper.longSide(), 2);
    level = paper.longSide() - MARGIN;
  }

  void write(Result result, SewingSheet sheet, String title) throws IOException {
    page.caption(sheet.title() + ": " + title, MARGIN, down(LINE), 2 * CAPITAL, width);
    double bottom = down(PICTURES + LINE);
    PdfPicture.drawBothSides(
        page, result, new Bounds(MARGIN, bottom, MARGIN + width, bottom + PICTURES));
    double[] cutColumns = {0, 0.45, 0.72, 1};
    heading("Cutting list", cutColumns, "Piece", "Quantity", sheet.sizeHeading());
    for (SewingSheet.Row row : sheet.rows()) {
      row(cutColumns, row.names(), row.cut(), row.size());
    }
    down(LINE / 2);
    row(new double[] {0, 1}, String.join(" ", sheet.material()));
    double[] stepColumns = {0, 0.07, 0.19, 0.72, 0.89, 1};
    if (!sheet.steps().isEmpty()) {
      heading(sheet.order(), stepColumns, "Step", "Seams", "What to do", "Allowance", "Length");
    }
    for (int i = 0; i < sheet.steps().size(); i++) {
      SewingSheet.Step step = sheet.steps().get(i);
      row(
          stepColumns,
          Integer.toString(i + 1),
          step.seams(),
          step.words(),
          step.allowance(),
          step.length() > 0 ? Math.round(step.length()) + " mm" : "");
    }
    down(LINE / 2);
    row(new double[] {0, 1}, sheet.method());
    file.add(page);
  }

  private void heading(String title, double[] columns, String... names) throws IOException {
    needRoom(6 * LINE);
    page.caption(title, MARGIN, down(2.5 * LINE), 1.4 * CAPITAL, width);
    down(LINE / 3);
    row(columns, names);
    page.pen(PdfDrawing.BLACK, PdfDrawing.THIN);
    page.stroke(false, MARGIN, level - LINE / 3, MARGIN + width, level - LINE / 3);
    down(LINE / 3);
  }

  /** Cells between some shares of the width, each on as many lines as it takes. */
  private void row(double[] columns, String... cells) throws IOException {
    List<List<String>> lines =
        IntStream.range(0, cells.length)
            .mapToObj(k -> wrapped(cells[k], room(columns, k)))
            .toList();
    for (int line = 0; line < lines.stream().mapToInt(List::size).max().orElse(0); line++) {
      needRoom(LINE);
      down(LINE);
      for (int k = 0; k < cells.length; k++) {
        if (line < lines.get(k).size()) {
          page.caption(
              lines.get(k).get(line),
              MARGIN + columns[k] * width,
              level,
              CAPITAL,
              room(columns, k));
        }
      }
    }
  }

  private double room(double[] columns, int column) {
    return (columns[column + 1] - columns[column]) * width - CAPITAL;
  }

  private static List<String> wrapped(String text, double room) {
    List<String> lines = new ArrayList<>();
    for (String word : text.split(" ", -1)) {
      int last = lines.size() - 1;
      if (last >= 0 && PdfPage.widthOf(lines.get(last) + " " + word, CAPITAL) <= room) {
        lines.set(last, lines.get(last) + " " + word);
      } else {
        lines.add(word);
      }
    }
    return lines;
  }

  private void needRoom(double height) throws IOException {
    if (level - height < MARGIN) {
      file.add(page);
      page = new PdfPage(paper.shortSide(), paper.longSide(), 2);
      level = paper.longSide() - MARGIN;
    }
  }

  private double down(double height) {
    level -= height;
    return level;
  }
}
