package org.planish.export;

import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.export.ExportOptions.Format;
import org.planish.export.ExportOptions.Part;
import org.planish.export.cad.CadFace;
import org.planish.export.cad.IgesWriter;
import org.planish.export.cad.StepWriter;
import org.planish.export.drawing.DxfWriter;
import org.planish.export.drawing.GarmentDxfWriter;
import org.planish.export.drawing.OrderSheets;
import org.planish.export.drawing.PdfWriter;
import org.planish.export.drawing.SvgWriter;
import org.planish.export.mesh.Colouring;
import org.planish.export.mesh.GlbWriter;
import org.planish.export.mesh.ObjWriter;
import org.planish.export.mesh.PlyWriter;
import org.planish.export.table.HoleTable;
import org.planish.export.table.PanelTables;
import org.planish.export.table.SheetTables;
import org.planish.export.table.WorkshopTables;
import org.planish.export.text.Names;
import org.planish.pattern.ArcFit;
import org.planish.pattern.Blank;
import org.planish.pattern.Line;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternTemplates;
import org.planish.pattern.PlacedHole;
import org.planish.pattern.SewingSheet;
import org.planish.piece.BentResult;
import org.planish.piece.Contour;
import org.planish.piece.PanelOrder;
import org.planish.piece.PanelResult;
import org.planish.piece.Paneling;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.StripResult;
import org.planish.support.Parallel;

/** Decides which files a run gets, and writes them side by side on all cores. */
public final class Exporter {
  private static final int LONGEST_FILE_NAME = 48;

  private final ExportContent content;
  private final ExportOptions options;
  private final List<String> names = new ArrayList<>();
  private final List<FileBody> writers = new ArrayList<>();
  private @Nullable List<CadFace> faces;

  private interface FileBody {
    void write(OutputStream out) throws IOException;
  }

  public Exporter(ExportContent content, ExportOptions options) {
    this.content = content;
    this.options = options;
    planDrawings();
    planSurfaces();
    planTables();
  }

  /** The files' paths within the folder, with forward slashes. */
  public List<String> files() {
    return List.copyOf(names);
  }

  /** Writes every file into the folder, over any of the same name. */
  public void write(Path folder) throws IOException {
    try {
      Parallel.forEach(names.size(), i -> write(folder, names.get(i), writers.get(i)));
    } catch (UncheckedIOException e) {
      throw e.getCause();
    }
  }

  private static void write(Path folder, String name, FileBody writer) {
    try {
      Files.createDirectories(folder.resolve(name.substring(0, name.indexOf('/') + 1)));
      try (OutputStream out =
          new BufferedOutputStream(Files.newOutputStream(folder.resolve(name)))) {
        writer.write(out);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private void planDrawings() {
    Pattern pattern = PatternTemplates.drawn(content.pattern());
    String title = content.title();
    // A garment cutter makes its own layout, from one block for each row of the cutting list.
    boolean garment =
        options.dxf() == ExportOptions.DxfProfile.AAMA
            || options.dxf() == ExportOptions.DxfProfile.ASTM;
    Pattern pieces = garment ? PatternTemplates.listed(content.pattern()) : pattern;
    plan(Format.DXF, "pattern.dxf", out -> dxf(pieces, out));
    plan(Format.SVG, "pattern.svg", out -> SvgWriter.write(pattern, title, out));
    plan(
        Format.PDF,
        "pattern.pdf",
        out ->
            PdfWriter.write(
                pattern,
                content.result(),
                SewingSheet.of(content.result(), content.pattern()),
                title,
                options.paper(),
                ShopDrawings.of(content, options.paper()),
                out));
    if (options.separateDxf().contains(Part.PIECE)) {
      List<String> words =
          Names.distinctWords(
              pieces.originals().stream().map(Blank::name).map(Names::ascii).toList(),
              Names::isAsciiLetterOrDigit,
              LONGEST_FILE_NAME);
      for (int i = 0; i < words.size(); i++) {
        int piece = i;
        String name = "pieces/" + numbered(i, words.size()) + "_" + words.get(i) + ".dxf";
        plan(Format.DXF, name, out -> dxf(pieces.only(piece), out));
      }
    }
    if (options.separateDxf().contains(Part.SHEET)) {
      List<Pattern> sheets = pattern.bySheet();
      for (int i = 0; i < sheets.size(); i++) {
        Pattern sheet = sheets.get(i);
        plan(
            Format.DXF,
            "sheets/sheet-" + numbered(i, sheets.size()) + ".dxf",
            out -> dxf(sheet, out));
      }
    }
  }

  private void planSurfaces() {
    List<Piece> pieces = content.result().pieces();
    String title = content.title();
    double unit = content.unit();
    // Exact panels have no strain to show.
    Colouring colouring =
        new Colouring(
            content.measures(), content.result() instanceof PanelResult, content.colourMap());
    plan(Format.OBJ, "surface.obj", out -> ObjWriter.write(pieces, content.pattern(), unit, out));
    plan(Format.STEP, "surface.step", out -> StepWriter.write(faces(), title, out));
    plan(Format.IGES, "surface.igs", out -> IgesWriter.write(faces(), title, out));
    plan(
        Format.PLY,
        "surface.ply",
        out -> PlyWriter.write(pieces, content.measures(), colouring, unit, out));
    plan(Format.GLB, "surface.glb", out -> GlbWriter.write(pieces, colouring, title, out));
  }

  private void planOrders(Result result, List<Paneling.Joint> joints) {
    plan(Format.CSV, "joints.csv", out -> PanelTables.joints(result.pieces(), joints, out));
    plan(Format.CSV, "corners.csv", out -> PanelTables.corners(PanelOrder.of(result), out));
    if (result instanceof StripResult) {
      plan(Format.CSV, "strip-rulings.csv", out -> PanelTables.rulings(PanelOrder.of(result), out));
    }
    plan(
        Format.PDF,
        "order-sheets.pdf",
        out -> OrderSheets.write(PanelOrder.of(result), content.title(), out));
  }

  private void planTables() {
    Result result = content.result();
    Pattern pattern = content.pattern();
    plan(Format.CSV, "pieces.csv", out -> SheetTables.pieces(content.measures(), pattern, out));
    if (!result.seams().isEmpty()) {
      plan(
          Format.CSV,
          "seams.csv",
          out -> WorkshopTables.seams(result, content.measures(), pattern, out));
    }
    if (result instanceof PanelResult paneled) {
      Paneling paneling = paneled.paneling();
      plan(Format.CSV, "panels.csv", out -> PanelTables.panels(result.pieces(), paneling, out));

      plan(Format.CSV, "moulds.csv", out -> PanelTables.moulds(paneling, out));
    }
    Paneling.jointsOf(result).ifPresent(joints -> planOrders(result, joints));
    if (pattern.blanks().stream().anyMatch(blank -> !blank.bends().isEmpty())) {
      plan(Format.CSV, "bends.csv", out -> WorkshopTables.bends(pattern, out));
    }
    if (result.pieces().stream().anyMatch(piece -> piece.trim().loops().size() > 1)) {
      plan(
          Format.CSV,
          "holes.csv",
          out -> HoleTable.write(PlacedHole.of(result, pattern, holeNoise()), out));
    }
    if (!result.tradeoff().curve().isEmpty()) {
      plan(
          Format.CSV,
          "strain-curve.csv",
          out -> WorkshopTables.strainCurve(result.tradeoff(), out));
    }
    plan(Format.CSV, "iterations.csv", out -> SheetTables.iterations(result, out));
    plan(
        Format.CSV,
        "samples.csv",
        out -> SheetTables.samples(result, content.measures(), pattern, out));
  }

  private void plan(Format format, String name, FileBody writer) {
    if (options.formats().contains(format)) {
      names.add(name);
      writers.add(writer);
    }
  }

  private void dxf(Pattern pattern, OutputStream out) throws IOException {
    switch (options.dxf()) {
      case R12 -> DxfWriter.write(pattern, false, this::edges, out);
      case R2000 -> DxfWriter.write(pattern, true, this::edges, out);
      case AAMA -> GarmentDxfWriter.writeAama(pattern, content.title(), out);
      case ASTM -> GarmentDxfWriter.writeAstm(pattern, content.title(), out);
    }
  }

  private List<Contour.Edge> edges(Line line) {
    return options.arcs() ? ArcFit.of(line, holeNoise()) : ArcFit.sides(line);
  }

  /** A bent part's outlines are clean already. */
  private double holeNoise() {
    return content.result() instanceof BentResult ? 0 : content.judgement().noise();
  }

  /** Worked out once, by whichever of STEP and IGES comes first. */
  private synchronized List<CadFace> faces() {
    if (faces == null) {
      faces = CadFace.of(content.result().pieces());
    }
    return faces;
  }

  /** The number from 1, with zeros before it so that the files sort. */
  private static String numbered(int index, int count) {
    String number = Integer.toString(index + 1);
    return "0".repeat(Integer.toString(count).length() - number.length()) + number;
  }
}
