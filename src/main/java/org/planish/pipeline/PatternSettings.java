package org.planish.pipeline;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.planish.export.ExportOptions;
import org.planish.export.ExportOptions.DxfProfile;
import org.planish.export.ExportOptions.Format;
import org.planish.export.ExportOptions.Part;
import org.planish.export.Exporter;
import org.planish.export.Product;
import org.planish.export.drawing.Paper;
import org.planish.export.drawing.PdfWriter;
import org.planish.material.Material;
import org.planish.pattern.Grain;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternMaker;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.Stock;
import org.planish.piece.Result;
import org.planish.pipeline.option.Option;
import org.planish.pipeline.option.OptionGroup;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Size;
import org.planish.pipeline.option.Stage;
import org.planish.pipeline.option.Type;
import org.planish.pipeline.option.Types;
import org.planish.report.draw.ColourMap;

/** The options for the pattern and the exported files, and the stage that writes them. */
final class PatternSettings {
  static final OptionGroup OPTIONS = new OptionGroup(Stage.EXPORT);

  private static final double USUAL_SPACING = 5;
  private static final double USUAL_BEND_STEP = Math.toRadians(5);
  private static final Type<Double> WIDTH =
      Types.LENGTH.where(width -> width <= 10_000, "Give a length of at most 10m.");

  static final Option<Double> SEAM_ALLOWANCE =
      OPTIONS.value(
          "seam-allowance", WIDTH, "0mm", "What is added to the edges, outside the sew line.");

  static final Option<Optional<Double>> HEM_ALLOWANCE =
      OPTIONS.auto(
          "hem-allowance",
          WIDTH,
          "What is added instead to holes and to edges that meet no other; auto is the seam allowance.");

  static final Option<Double> KERF =
      OPTIONS.value(
          "kerf",
          WIDTH,
          "0mm",
          "The width of the cut; the cut line moves out by half. Leave it if the cutter compensates.");

  static final Option<Optional<Double>> BEND_STEP =
      OPTIONS.auto(
          "bend-step",
          Types.ANGLE.where(
              angle -> angle == 0 || angle >= Math.toRadians(0.5),
              "Give 0 for no bend lines, or at least 0.5deg."),
          "The angle of one bend line; 0 draws none. Auto is 5deg for materials that only bend.");

  static final Option<Boolean> MIRROR =
      OPTIONS.flag("mirror", "Draw the pattern as seen from the back, for marking on that side.");

  static final Option<Boolean> LABELS =
      OPTIONS.value(
          "labels", Types.FLAG, "true", "Whether names and numbers are written on the pieces.");

  static final Option<Optional<Size>> SHEET =
      OPTIONS.optional(
          "sheet",
          Types.SIZE,
          "Nest on sheets of this size, with the grain along the longer side. Every piece must fit.");

  static final Option<Optional<Double>> ROLL =
      OPTIONS.optional(
          "roll", Types.POSITIVE_LENGTH, "Nest on a roll of this width, with the grain along it.");

  static final Option<Optional<Double>> SPACING =
      OPTIONS.auto(
          "spacing",
          WIDTH,
          "The least distance between pieces; auto is 5mm, or less for tiny ones.");

  static final Option<Double> MARGIN =
      OPTIONS.value("margin", WIDTH, "0mm", "The least distance from the edge of the stock.");

  static final Option<Optional<Grain>> GRAIN =
      OPTIONS.auto(
          "grain",
          Types.choice(Grain.class),
          "How nesting may turn pieces: any way, end for end, or not at all. Auto goes by the material.");

  static final Option<List<Format>> FORMATS =
      OPTIONS.value(
          "formats",
          Types.list(Types.choice(Format.class)),
          "dxf,svg,pdf,obj,step,iges,ply,glb,csv",
          "The kinds of file to write.");

  static final Option<DxfProfile> DXF =
      OPTIONS.value(
          "dxf",
          Types.choice(
              List.of(DxfProfile.values()),
              profile -> profile == DxfProfile.R2000 ? "2000" : profile.name()),
          "r12",
          "The kind of DXF: r12 or 2000 for lasers and CAD, aama for garment and leather cutters.");

  static final Option<Optional<List<Part>>> DXF_PER =
      OPTIONS.optional(
          "dxf-per",
          Types.list(Types.choice(Part.class)),
          "Also write a DXF file for each piece, or for each sheet.");

  static final Option<Paper> PAPER =
      OPTIONS.value(
          "paper",
          Types.choice(Paper.class),
          "full",
          "The PDF's pages: one at full size, or tiles to tape together.");

  private PatternSettings() {}

  /** Refuses options that contradict each other, before any work is done. */
  static void check(Settings settings) {
    if (settings.get(SHEET).isPresent() && settings.get(ROLL).isPresent()) {
      throw settings.refused(ROLL, "a sheet is given too", "Give one of the two.");
    }
    if (stock(settings).filter(stock -> stock.width() <= 2 * settings.get(MARGIN)).isPresent()) {
      throw settings.refused(
          MARGIN, "it leaves nothing of the stock", "Give less than half the stock's width.");
    }
  }

  /** The room that the stock leaves a finished piece, once margin and allowances are taken off. */
  static Optional<Stock> usableStock(Settings settings) {
    double border = 2 * (settings.get(MARGIN) + edges(settings).widest());
    return stock(settings)
        .filter(stock -> stock.width() > border)
        .map(stock -> new Stock(stock.width() - border, stock.length() - border));
  }

  static Grain grain(Work work) {
    Material material = work.material();
    boolean grained =
        material.strain().hasGrain() || material.radiusAlongGrain() != material.radiusAcrossGrain();
    return work.settings().get(GRAIN).orElse(grained ? Grain.TWO_WAY : Grain.NONE);
  }

  static Pattern pattern(String jobName, Result result, Work work) {
    Settings settings = work.settings();
    check(settings);
    double spacing =
        settings
            .get(SPACING)
            .orElse(Math.max(settings.get(KERF), Math.min(USUAL_SPACING, work.diagonal() / 50)));
    Material material = work.material();
    // Panels are rolled or moulded to one radius, and get their rolling direction instead.
    boolean braked = material.bendsOnly() && result.paneling() == null;
    PatternOptions options =
        new PatternOptions(
            edges(settings),
            new PatternOptions.Layout(
                stock(settings).orElse(null), spacing, settings.get(MARGIN), grain(work)),
            settings.get(BEND_STEP).orElse(braked ? USUAL_BEND_STEP : 0),
            settings.get(MIRROR),
            settings.get(LABELS));
    // Lone blanks of different jobs meet in the workshop, and must be told apart there.
    Pattern pattern =
        result.pieces().size() == 1
            ? PatternMaker.make(result, List.of(jobName), options, work.progress())
            : PatternMaker.make(result, options, work.progress());
    if (PdfWriter.fits(pattern, settings.get(PAPER))) {
      return pattern;
    }
    List<String> warnings = new ArrayList<>(pattern.warnings());
    warnings.add(
        "The pattern would take more than "
            + PdfWriter.MOST_TILES
            + " pages of that paper, so the PDF has it at full size instead.");
    return new Pattern(
        pattern.blanks(),
        pattern.sheets(),
        pattern.onStock(),
        pattern.mirrored(),
        pattern.tooLarge(),
        warnings);
  }

  /** The names of the files that {@link #write} will write, for the report's links. */
  static List<String> files(Run run) {
    return exporter(run).files().stream().filter(name -> !name.contains("/")).toList();
  }

  /** Writes into an empty folder, whose files are moved to the run's folder when all is done. */
  static void write(Run run, Path folder) throws IOException {
    exporter(run).write(folder);
  }

  private static Exporter exporter(Run run) {
    Settings settings = run.settings();
    Paper paper = settings.get(PAPER);
    return new Exporter(
        new Product(
            run.name(),
            run.result(),
            run.measures(),
            run.pattern(),
            run.work().fileUnit(),
            ColourMap.SIGNED::at),
        new ExportOptions(
            Set.copyOf(settings.get(FORMATS)),
            settings.get(DXF),
            Set.copyOf(settings.get(DXF_PER).orElse(List.of())),
            PdfWriter.fits(run.pattern(), paper) ? paper : Paper.FULL));
  }

  private static PatternOptions.Edges edges(Settings settings) {
    double seam = settings.get(SEAM_ALLOWANCE);
    return new PatternOptions.Edges(
        seam, settings.get(HEM_ALLOWANCE).orElse(seam), settings.get(KERF));
  }

  private static Optional<Stock> stock(Settings settings) {
    return settings
        .get(SHEET)
        .map(
            size ->
                new Stock(
                    Math.min(size.width(), size.height()), Math.max(size.width(), size.height())))
        .or(() -> settings.get(ROLL).map(Stock::roll));
  }
}
