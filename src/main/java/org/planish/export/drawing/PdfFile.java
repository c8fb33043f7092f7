package org.planish.export.drawing;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.zip.DeflaterOutputStream;
import org.planish.export.text.Decimals;
import org.planish.export.text.Names;

/**
 * The objects of a PDF file that holds lines and Helvetica. Every run writes one, and PDFBox takes
 * 0.3 s of a cold JVM to write an empty page; the tests read these files with it.
 */
final class PdfFile {
  private static final int CATALOG = 1;
  private static final int PAGES = 2;
  private static final int FONT = 3;
  private static final int INFO = 4;

  private final OutputStream out;
  private final List<Long> offsets = new ArrayList<>(List.of(0L, 0L, 0L, 0L));
  private final StringBuilder kids = new StringBuilder();
  private int pages;
  private long written;

  PdfFile(OutputStream out, String title) throws IOException {
    this.out = out;
    // The second line tells programs that copy the file that it is binary.
    put("%PDF-1.6\n%\u00E2\u00E3\u00CF\u00D3\n");
    object(
        CATALOG, "<< /Type /Catalog /Pages 2 0 R /ViewerPreferences << /PrintScaling /None >> >>");
    object(
        FONT, "<< /Type /Font /Subtype /Type1 /BaseFont /Helvetica /Encoding /WinAnsiEncoding >>");
    object(INFO, "<< /Title " + unicode(title) + " /Producer (Planish) >>");
  }

  /** A text string that can hold any script. */
  static String unicode(String text) {
    StringBuilder hex = new StringBuilder("<FEFF");
    Names.oneLine(text).chars().forEach(unit -> hex.append(Names.hex(unit, 4)));
    return hex.append('>').toString();
  }

  void add(PdfPage page) throws IOException {
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    try (DeflaterOutputStream deflater = new DeflaterOutputStream(packed)) {
      deflater.write(page.content().getBytes(StandardCharsets.ISO_8859_1));
    }
    int contents =
        append(
            "<< /Length "
                + packed.size()
                + " /Filter /FlateDecode >>\nstream\n"
                + packed.toString(StandardCharsets.ISO_8859_1)
                + "\nendstream");
    int number =
        append(
            "<< /Type /Page /Parent 2 0 R /MediaBox [0 0 "
                + Decimals.fixed(page.widthInUnits(), 4)
                + " "
                + Decimals.fixed(page.heightInUnits(), 4)
                + (page.userUnit() > 1 ? "] /UserUnit " + page.userUnit() : "]")
                + " /Resources << /Font << /F1 3 0 R >> >> /Contents "
                + contents
                + " 0 R >>");
    kids.append(number).append(" 0 R\n");
    pages++;
  }

  void finish() throws IOException {
    object(PAGES, "<< /Type /Pages /Count " + pages + " /Kids [\n" + kids + "] >>");
    long start = written;
    int size = offsets.size() + 1;
    StringBuilder table = new StringBuilder("xref\n0 " + size + "\n0000000000 65535 f \n");
    for (long offset : offsets) {
      String digits = Long.toString(offset);
      table.append("0".repeat(10 - digits.length())).append(digits).append(" 00000 n \n");
    }
    put(table + "trailer\n<< /Size " + size + " /Root 1 0 R /Info 4 0 R >>\n");
    put("startxref\n" + start + "\n%%EOF\n");
  }

  private int append(String body) throws IOException {
    offsets.add(0L);
    object(offsets.size(), body);
    return offsets.size();
  }

  private void object(int number, String body) throws IOException {
    offsets.set(number - 1, written);
    put(number + " 0 obj\n" + body + "\nendobj\n");
  }

  private void put(String text) throws IOException {
    out.write(text.getBytes(StandardCharsets.ISO_8859_1));
    written += text.length();
  }
}
