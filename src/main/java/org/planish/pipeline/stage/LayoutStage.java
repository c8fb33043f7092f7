package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.planish.export.drawing.PdfWriter;
import org.planish.material.Material;
import org.planish.pattern.Grain;
import org.planish.pattern.Pattern;
import org.planish.pattern.PatternMaker;
import org.planish.pattern.PatternOptions;
import org.planish.pattern.Stock;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.pipeline.option.PatternSettings;
import org.planish.pipeline.option.Settings;

/** Draws the pattern of a result, and lays it out on the stock. */
public final class LayoutStage {

  private static final double USUAL_SPACING = 5;

  private LayoutStage() {}

  /** Refuses options that contradict each other, before any work is done. */
  public static void check(Settings settings) {
    if (settings.get(PatternSettings.SHEET).isPresent()
        && settings.get(PatternSettings.ROLL).isPresent()) {
      throw settings.refused(PatternSettings.ROLL, "a sheet is given too", "Give one of the two.");
    }
    if (stock(settings)
        .filter(stock -> stock.width() <= 2 * settings.get(PatternSettings.MARGIN))
        .isPresent()) {
      throw settings.refused(
          PatternSettings.MARGIN,
          "it leaves nothing of the stock",
          "Give less than half the stock's width.");
    }
  }

  /** The room that the stock leaves a finished piece, once margin and allowances are taken off. */
  static Optional<Stock> usableStock(Settings settings) {
    double border = 2 * (settings.get(PatternSettings.MARGIN) + edges(settings).widest());
    return stock(settings)
        .filter(stock -> stock.width() > border)
        .map(stock -> new Stock(stock.width() - border, stock.length() - border));
  }

  static Grain grain(JobContext context) {
    Material material = context.material();
    boolean grained =
        material.strain().hasGrain() || material.radiusAlongGrain() != material.radiusAcrossGrain();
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
                stock(settings).orElse(null),
                spacing,
                settings.get(PatternSettings.MARGIN),
                grain(context)),
            settings
                .get(PatternSettings.BEND_STEP)
                .orElse(braked ? PatternOptions.USUAL_BEND_STEP : 0),
            settings.get(PatternSettings.MIRROR),
            settings.get(PatternSettings.LABELS));
    // Lone blanks of different jobs meet in the workshop, and must be told apart there.
    Pattern pattern =
        result.pieces().size() == 1
            ? PatternMaker.make(result, List.of(jobName), options, context.progress())
            : PatternMaker.make(result, options, context.progress());
    if (PdfWriter.fits(pattern, settings.get(PatternSettings.PAPER))) {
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

  private static PatternOptions.Edges edges(Settings settings) {
    double seam = settings.get(PatternSettings.SEAM_ALLOWANCE);
    return new PatternOptions.Edges(
        seam,
        settings.get(PatternSettings.HEM_ALLOWANCE).orElse(seam),
        settings.get(PatternSettings.KERF));
  }

  private static Optional<Stock> stock(Settings settings) {
    return settings
        .get(PatternSettings.SHEET)
        .map(
            size ->
                new Stock(
                    Math.min(size.width(), size.height()), Math.max(size.width(), size.height())))
        .or(() -> settings.get(PatternSettings.ROLL).map(Stock::roll));
  }
}
