package org.planish.pipeline.stage;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.planish.export.ExportOptions.DxfProfile;
import org.planish.export.ExportOptions.Format;
import org.planish.export.drawing.PdfWriter;
import org.planish.material.Material;
import org.planish.pattern.Finishing;
import org.planish.pattern.Grain;
import org.planish.pattern.Joining;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternMaker;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.Stock;
import org.planish.piece.MirrorPlane;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SeamDrawing;
import org.planish.piece.SewnResult;
import org.planish.piece.SheetResult;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.PanelSettings;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;
import org.planish.support.Words;

/** Draws the pattern of a result, and lays it out on the stock. */
public final class LayoutStage {

  private static final double USUAL_SPACING = 5;

  /** In mm. Any sheet or roll is narrower than this when its metres are read as millimetres. */
  private static final double NARROWEST_USUAL_STOCK = 10;

  private static final int MOST_PIECES_OF_NARROW_STOCK = 10;

  /** As many as --max-pieces allows. */
  private static final int MOST_PIECES = 1000;

  private LayoutStage() {}

  /** Refuses options that contradict each other, before any work is done. */
  public static void check(Settings settings) {
    if (settings.get(PatternSettings.SHEET).isPresent()
        && settings.get(PatternSettings.ROLL).isPresent()) {
      throw settings.refused(PatternSettings.ROLL, "a sheet is given too", "Give one of the two.");
    }
    if (settings.get(PatternSettings.HIDES).isPresent() && rectangles(settings).isPresent()) {
      throw settings.refused(
          PatternSettings.HIDES,
          "a sheet or a roll is given too",
          "Give one kind of stock, and \"none\" for another that a config or a run has.");
    }
    if (rectangles(settings)
        .filter(stock -> stock.width() <= 2 * settings.get(PatternSettings.MARGIN))
        .isPresent()) {
      throw settings.refused(
          PatternSettings.MARGIN,
          "it leaves nothing of the stock",
          "Give less than half the stock's width.");
    }
  }

  /** Whether the user named the lone piece. */
  private static boolean isNamed(Result result) {
    return !result.drawing().pieces().isEmpty()
        && !result.pieces().get(0).name().equals(Piece.LONE_NAME);
  }

  /** Refuses stock that is far too small for the scan, before any time goes into cutting it up. */
  public static void checkAgainstScan(JobContext context) {
    Settings settings = context.settings();
    Stock stock = rectangles(settings).orElse(null);
    if (stock == null) {
      return;
    }
    double area = context.scan().mesh().area();
    // Strips from a roll need hardly be longer than the scan is large.
    double needed =
        area
            / (stock.width()
                * (stock.isRoll()
                    ? Math.max(context.diagonal(), Math.sqrt(area))
                    : stock.length()));
    boolean metresMeant = stock.width() < NARROWEST_USUAL_STOCK;
    int most = PanelStage.wanted(settings) ? PanelSettings.MOST_PANELS : MOST_PIECES;
    if (needed > (metresMeant ? MOST_PIECES_OF_NARROW_STOCK : most)) {
      String size =
          (stock.isRoll() ? "" : Words.number(stock.length()) + "x") + Words.number(stock.width());
      throw settings.refused(
          stock.isRoll() ? PatternSettings.ROLL : PatternSettings.SHEET,
          "stock of "
              + size
              + " mm would take at least "
              + Words.number(Math.ceil(needed))
              + " pieces to cover a scan that is "
              + Words.length(context.diagonal())
              + " across",
          metresMeant
              ? "Were metres meant? Then give " + size + "m."
              : "Give larger stock, or check the scan's unit with --units.");
    }
  }

  /** The room that the stock leaves a finished piece, once margin and allowances are taken off. */
  static Optional<Stock> usableStock(JobContext context) {
    Settings settings = context.settings();
    double border = 2 * (settings.get(PatternSettings.MARGIN) + edges(settings).widest());
    return stock(settings, context.hides())
        .filter(stock -> stock.width() > border)
        .map(
            stock ->
                new Stock(
                    stock.width() + stock.overhang() - border,
                    stock.length() + stock.overhang() - border));
  }

  static Grain grain(JobContext context) {
    return grain(context, SeamDrawing.EMPTY);
  }

  private static Grain grain(JobContext context, SeamDrawing drawing) {
    Material material = context.material();
    boolean grained =
        material.strain().hasGrain()
            || CoverStage.fit(context.settings(), drawing).hasGrain()
            || material.radiusAlongGrain() != material.radiusAcrossGrain();
    return context
        .settings()
        .get(PatternSettings.GRAIN)
        .orElse(grained ? Grain.TWO_WAY : Grain.NONE);
  }

  public static Pattern run(String jobName, Result result, JobContext context) {
    Settings settings = context.settings();
    check(settings);
    double spacing =
        settings
            .get(PatternSettings.SPACING)
            .orElse(
                Math.max(
                    settings.get(PatternSettings.KERF),
                    Math.min(USUAL_SPACING, context.diagonal() / 50)));
    Material material = context.material();
    // Panels are rolled or moulded to one radius, and get their rolling direction instead.
    boolean braked = material.bendsOnly() && result instanceof SheetResult;
    PatternOptions options =
        new PatternOptions(
            edges(settings),
            new PatternOptions.Layout(
                stock(settings, context.hides()).orElse(null),
                spacing,
                settings.get(PatternSettings.MARGIN),
                grain(context, result.drawing())),
            settings
                .get(PatternSettings.BEND_STEP)
                .orElse(braked ? PatternOptions.USUAL_BEND_STEP : 0),
            settings.get(PatternSettings.MIRROR),
            settings.get(PatternSettings.LABELS),
            context.scan().noise(),
            finishing(result, context));
    // Lone blanks of different jobs meet in the workshop, and must be told apart there.
    Pattern pattern =
        result.pieces().size() == 1 && !isNamed(result)
            ? PatternMaker.make(result, List.of(jobName), options, context.progress())
            : PatternMaker.make(result, options, context.progress());
    return pattern
        .warning(context.hides().warnings())
        .warning(arcsWarnings(settings))
        .warning(
            settings.get(PatternSettings.FORMATS).contains(Format.PDF)
                ? PdfWriter.warnings(pattern, settings.get(PatternSettings.PAPER))
                : List.of());
  }

  private static List<String> arcsWarnings(Settings settings) {
    DxfProfile kind = settings.get(PatternSettings.DXF);
    return settings.get(PatternSettings.ARCS)
            && (kind == DxfProfile.AAMA || kind == DxfProfile.ASTM)
        ? List.of(
            "An "
                + kind
                + " file holds its curves as points, and has no arcs, so --arcs had no effect. For true arcs, give --dxf r12 or --dxf 2000.")
        : List.of();
  }

  private static Finishing finishing(Result result, JobContext context) {
    Settings settings = context.settings();
    Joining joining = joining(result, context.material());
    Set<Finishing.Notches> usual =
        joining == Joining.SEWN ? Set.of(Finishing.Notches.values()) : Finishing.PLAIN.notches();
    String symmetry = settings.get(CutSettings.SYMMETRY);
    return new Finishing(
        joining,
        settings.get(PatternSettings.SEAM_ENDS),
        settings.get(PatternSettings.HEM_ENDS),
        settings
            .get(PatternSettings.NOTCHES)
            .map(
                words ->
                    Stream.of(Finishing.Notches.values())
                        .filter(kind -> words.contains(kind.name().toLowerCase(Locale.ROOT)))
                        .collect(Collectors.toSet()))
            .orElse(usual),
        new Finishing.Stitching(
            settings.get(PatternSettings.STITCH_PITCH).orElse(0.0),
            settings.get(PatternSettings.STITCH_HOLE),
            settings.get(PatternSettings.STITCH_MARGIN)),
        new Finishing.Mirroring(
            symmetry.equals("none") || !(result instanceof SheetResult)
                ? 0
                : MirrorPlane.NEARLY * context.diagonal(),
            context.tolerance().orElse(Double.POSITIVE_INFINITY),
            CoverStage.mirrorNormal(settings),
            settings.get(PatternSettings.PAIRS).equals("once"),
            settings.get(PatternSettings.HALVES)));
  }

  private static Joining joining(Result result, Material material) {
    if (!(result instanceof SewnResult)) {
      return Joining.NONE;
    }
    if (!material.bendsOnly()) {
      return Joining.SEWN;
    }
    return result.pieces().size() > 1 ? Joining.RIGID : Joining.NONE;
  }

  private static PatternOptions.Edges edges(Settings settings) {
    double seam = settings.get(PatternSettings.SEAM_ALLOWANCE);
    return new PatternOptions.Edges(
        seam,
        settings.get(PatternSettings.HEM_ALLOWANCE).orElse(seam),
        settings.get(PatternSettings.KERF));
  }

  /** The sheets, the roll or the hides, if any are given. */
  public static Optional<Stock> stock(Settings settings, HideFile file) {
    return file.hides().isEmpty() ? rectangles(settings) : Optional.of(Stock.of(file.hides()));
  }

  private static Optional<Stock> rectangles(Settings settings) {
    return settings
        .get(PatternSettings.SHEET)
        .map(size -> Stock.sheet(size.width(), size.height()))
        .or(() -> settings.get(PatternSettings.ROLL).map(Stock::roll));
  }
}
