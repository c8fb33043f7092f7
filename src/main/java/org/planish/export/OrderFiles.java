package org.planish.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.planish.export.ExportOptions.Format;
import org.planish.export.drawing.DxfWriter;
import org.planish.export.drawing.GarmentDxfWriter;
import org.planish.export.drawing.PdfWriter;
import org.planish.export.drawing.SvgWriter;
import org.planish.export.table.PlacementTable;
import org.planish.pattern.ArcFit;
import org.planish.pattern.Order;
import org.planish.pattern.Pattern;

/** Writes the cut files and the table of a nested order. */
public final class OrderFiles {
  private static final String TITLE = "Nested order";

  private OrderFiles() {}

  private interface Content {
    void write(OutputStream out) throws IOException;
  }

  /** Writes into an empty folder. */
  public static void write(Order order, Pattern layout, ExportOptions options, Path folder)
      throws IOException {
    Set<Format> formats = options.formats();
    if (formats.contains(Format.DXF)) {
      write(folder.resolve("pattern.dxf"), out -> dxf(layout, options, out));
      List<Pattern> sheets = options.separateDxf().isEmpty() ? List.of() : layout.bySheet();
      String pattern = "sheet-%0" + Integer.toString(sheets.size()).length() + "d.dxf";
      for (int i = 0; i < sheets.size(); i++) {
        Pattern sheet = sheets.get(i);
        Path home = Files.createDirectories(folder.resolve("sheets"));
        write(
            home.resolve(String.format(Locale.ROOT, pattern, i + 1)),
            out -> dxf(sheet, options, out));
      }
    }
    if (formats.contains(Format.SVG)) {
      write(folder.resolve("pattern.svg"), out -> SvgWriter.write(layout, TITLE, out));
    }
    if (formats.contains(Format.PDF)) {
      write(
          folder.resolve("pattern.pdf"),
          out -> PdfWriter.write(layout, TITLE, options.paper(), out));
    }
    write(folder.resolve("placements.csv"), out -> PlacementTable.write(order, layout, out));
  }

  private static void write(Path file, Content content) throws IOException {
    try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
      content.write(out);
    }
  }

  private static void dxf(Pattern pattern, ExportOptions options, OutputStream out)
      throws IOException {
    switch (options.dxf()) {
      case R12, R2000 ->
          DxfWriter.write(
              pattern,
              options.dxf() == ExportOptions.DxfProfile.R2000,
              line -> options.arcs() ? ArcFit.of(line, 0) : ArcFit.sides(line),
              out);
      case AAMA -> GarmentDxfWriter.writeAama(pattern, TITLE, out);
      case ASTM -> GarmentDxfWriter.writeAstm(pattern, TITLE, out);
    }
  }
}
