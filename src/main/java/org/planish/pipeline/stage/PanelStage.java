package org.planish.pipeline.stage;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;
import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.geometry.Mesh;
import org.planish.material.Material;
import org.planish.panel.Costs;
import org.planish.panel.JointPattern;
import org.planish.panel.Making;
import org.planish.panel.NetworkOptions;
import org.planish.panel.PanelOptions;
import org.planish.panel.Paneler;
import org.planish.panel.layout.GridLayout;
import org.planish.panel.layout.Layout;
import org.planish.panel.layout.LayoutReader;
import org.planish.piece.NeutralLayer;
import org.planish.piece.PanelSize;
import org.planish.piece.Result;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.PanelSettings;
import org.planish.pipeline.option.Settings;
import org.planish.pipeline.option.Stage;
import org.planish.sew.SewingMemory;
import org.planish.support.InputException;
import org.planish.support.Words;

/** Covers the scan with panels. */
public final class PanelStage {

  private static final double ANY = Double.POSITIVE_INFINITY;

  private PanelStage() {}

  /** Whether the job is a paneling. */
  public static boolean wanted(Settings settings) {
    return hasCells(settings)
        || settings.get(PanelSettings.SIZE).isPresent()
        || settings.get(PanelSettings.PATTERN).isPresent();
  }

  private static boolean hasCells(Settings settings) {
    return settings.get(PanelSettings.PANELS).isPresent()
        || settings.get(PanelSettings.LAYOUT).isPresent();
  }

  /** The largest blank that the job allows a panel. */
  public static PanelSize size(Settings settings) {
    return settings
        .get(PanelSettings.SIZE)
        .map(size -> PanelSize.of(size.width(), size.height()))
        .orElse(PanelSize.ANY);
  }

  public static Result run(JobContext context, SewingMemory memory) {
    Settings settings = context.settings();
    JointPattern pattern = settings.get(PanelSettings.PATTERN).orElse(null);
    refuseConflicts(context, pattern);
    if (pattern == JointPattern.STRIPS) {
      PanelSize size =
          settings.get(PanelSettings.SIZE).isPresent()
              ? size(settings)
              : LayoutStage.usableStock(context)
                  .map(stock -> PanelSize.of(stock.length(), stock.width()))
                  .orElse(PanelSize.ANY);
      return StripStage.run(context, memory, fit(context).orElse(null), size);
    }
    Layout layout = hasCells(settings) ? layout(context) : null;
    PanelOptions options = options(context);
    FittedSheet fitted = fit(context).orElse(null);
    Mesh scan = context.scan().mesh();
    Set<JointPattern> patterns =
        pattern == null ? Set.of(JointPattern.GRID, JointPattern.CURVATURE) : Set.of(pattern);
    Result result =
        context.time(
            Stage.PANEL,
            () ->
                layout == null
                    ? Paneler.panelToSize(
                        scan,
                        fitted,
                        patterns,
                        PanelSettings.MOST_PANELS,
                        options,
                        context.progress())
                    : Paneler.panel(scan, fitted, layout, options, context.progress()));
    result
        .histories()
        .forEach(h -> context.countIterations(Stage.PANEL, Math.max(0, h.iterations().size() - 1)));
    return result;
  }

  private static void refuseConflicts(JobContext context, @Nullable JointPattern pattern) {
    Settings settings = context.settings();
    if (hasCells(settings) && pattern != null && pattern != JointPattern.GRID) {
      throw settings.refused(
          PanelSettings.PATTERN,
          "panels or layout says how the joints run already",
          "Leave that out, and give --panel-size.");
    }
    if (pattern == JointPattern.STRIPS || hasCells(settings)) {
      return;
    }
    if (settings.get(PanelSettings.SIZE).isEmpty()) {
      throw settings.refused(
          PanelSettings.PATTERN, "nothing says how large the panels are", "Give --panel-size too.");
    }
    if (pattern == JointPattern.CURVATURE && !options(context).allowsOnlyExactTypes()) {
      throw settings.refused(
          PanelSettings.PATTERN,
          "constant-slope and free panels need a grid",
          "Allow only planes, cylinders and cones, or give --panel-layout grid.");
    }
    PanelSize size = size(settings);
    double least = Math.ceil(context.scan().mesh().area() / (size.length() * size.width()));
    if (least > PanelSettings.MOST_PANELS) {
      throw settings.refused(
          PanelSettings.SIZE,
          "blanks of "
              + Words.length(size.length())
              + " by "
              + Words.length(size.width())
              + " would take at least "
              + (long) least
              + " panels, and the limit is "
              + PanelSettings.MOST_PANELS,
          "Give a larger size, with its unit, or check the scan's unit with --units.");
    }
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
            .withTolerance(
                Math.min(
                    0.01 * context.diagonal(),
                    hasCells(context.settings()) ? ANY : context.tolerance().orElse(ANY) / 2))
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
            settings.get(PanelSettings.SLIDE)),
        new Making(
            size(settings),
            settings.get(PanelSettings.JOINT_WIDTH),
            curvatures -> layer(context, curvatures)));
  }

  private static NeutralLayer layer(JobContext context, double[] curvatures) {
    double[] shares = new double[curvatures.length];
    Arrays.fill(shares, 1.0 / shares.length);
    return context
        .settings()
        .get(DevelopSettings.SCANNED_SIDE)
        .layer(
            shares,
            i -> curvatures[i],
            context.material().thickness(),
            context.settings().number(DevelopSettings.K_FACTOR));
  }
}
