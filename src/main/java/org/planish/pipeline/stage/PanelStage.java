package org.planish.pipeline.stage;

import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.material.Material;
import org.planish.panel.Costs;
import org.planish.panel.NetworkOptions;
import org.planish.panel.PanelOptions;
import org.planish.panel.Paneler;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Layout;
import org.planish.panel.layout.LayoutReader;
import org.planish.piece.Result;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.PanelSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.support.InputException;

/** Covers the scan with panels. */
public final class PanelStage {

  private static final double ANY = Double.POSITIVE_INFINITY;

  private PanelStage() {}

  /** Whether the job is a paneling. */
  public static boolean wanted(Settings settings) {
    return settings.get(PanelSettings.PANELS).isPresent()
        || settings.get(PanelSettings.LAYOUT).isPresent();
  }

  public static Result run(JobContext context) {
    Layout layout = layout(context);
    PanelOptions options = options(context);
    FittedSheet fitted = fit(context).orElse(null);
    Result result =
        context.time(
            Stage.PANEL,
            () ->
                Paneler.panel(context.scan().mesh(), fitted, layout, options, context.progress()));
    result
        .histories()
        .forEach(h -> context.countIterations(Stage.PANEL, Math.max(0, h.iterations().size() - 1)));
    return result;
  }

  private static Layout layout(JobContext context) {
    Settings settings = context.settings();
    Optional<Counts> grid = settings.get(PanelSettings.PANELS);
    if (grid.isPresent() && settings.get(PanelSettings.LAYOUT).isPresent()) {
      throw settings.refused(
          PanelSettings.LAYOUT, "panels is given too", "Give a grid or a layout, not both.");
    }
    if (grid.isPresent()) {
      return new GridLayout(grid.get().larger(), grid.get().smaller());
    }

    Layout layout =
        LayoutReader.read(settings.get(PanelSettings.LAYOUT).orElseThrow(), context.fileUnit());
    if (layout.cellCount() > PanelSettings.MOST_PANELS) {
      throw settings.refused(
          PanelSettings.LAYOUT,
          "it has " + layout.cellCount() + " faces",
          "Give at most " + PanelSettings.MOST_PANELS + ".");
    }
    return layout;
  }

  /**
   * The spline only places and trims the panels, so a scan that has none can still take a layout.
   */
  private static Optional<FittedSheet> fit(JobContext context) {
    FitOptions options =
        FitStage.options(context)
            .withoutFolds()
            .withTolerance(0.01 * context.diagonal())
            .withMaxDeviation(ANY);
    try {
      return Optional.of(FitStage.run(options, context));
    } catch (InputException notOneSheet) {
      return Optional.empty();
    }
  }

  private static PanelOptions options(JobContext context) {
    Settings settings = context.settings();
    Material material = context.material();

    return new PanelOptions(
        Set.copyOf(settings.get(PanelSettings.TYPES)),
        settings.get(PanelSettings.RULES).orElse(List.of()),
        new Costs(settings.get(PanelSettings.PANEL_COSTS), settings.get(PanelSettings.MOULD_COSTS)),
        new PanelOptions.Limits(
            Math.min(context.tolerance().orElse(ANY), context.maxDeviation().orElse(ANY)),
            context.length(PanelSettings.MAX_GAP).orElse(ANY),
            settings.get(PanelSettings.MAX_KINK).orElse(ANY),
            Math.max(material.radiusAlongGrain(), material.radiusAcrossGrain())),
        context.length(PanelSettings.MOULD_TOLERANCE),
        new NetworkOptions(
            settings.get(PanelSettings.SAMPLES),
            settings.count(PanelSettings.CLOSENESS_SAMPLES),
            settings.get(PanelSettings.ITERATIONS),
            settings.number(PanelSettings.DEVELOPABILITY_WEIGHT),
            settings.number(PanelSettings.ROTATION_WEIGHT),
            settings.get(PanelSettings.CLOSENESS_WEIGHT),
            settings.number(PanelSettings.FAIRNESS_WEIGHT),
            settings.get(PanelSettings.SLIDE)));
  }
}
