package org.planish.pipeline.stage;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalInt;
import org.planish.geometry.Vec3;
import org.planish.pattern.Grain;
import org.planish.pipeline.option.CutSettings;
import org.planish.pipeline.option.Settings;
import org.planish.seam.plan.PlanOptions;
import org.planish.seam.plan.Planner;
import org.planish.sew.PlannedSewing;
import org.planish.support.Words;

/** Turns a job's settings into the planner's options, and words what it has to say. */
final class PlanStage {
  /** Cuts need a tolerance to aim at. Without one it is this share of the diagonal. */
  private static final double USUAL_TOLERANCE = 0.005;

  private PlanStage() {}

  /** The distance in mm that automatic cuts aim at. */
  static double tolerance(JobContext context) {
    return context.tolerance().orElse(USUAL_TOLERANCE * context.diagonal());
  }

  static PlanOptions options(JobContext context, boolean folds) {
    Settings settings = context.settings();
    String symmetry = settings.get(CutSettings.SYMMETRY);
    Map<String, Vec3> normals =
        Map.of("x", new Vec3(1, 0, 0), "y", new Vec3(0, 1, 0), "z", new Vec3(0, 0, 1));
    boolean turns = LayoutStage.grain(context) == Grain.NONE;
    return new PlanOptions(
        settings.get(CutSettings.DARTS).orElse(!context.material().bendsOnly()),
        folds,
        settings.get(CutSettings.MAX_PIECES).map(OptionalInt::of).orElse(OptionalInt.empty()),
        settings.get(CutSettings.PIECE_COST),
        !symmetry.equals("none"),
        Optional.ofNullable(normals.get(symmetry)),
        LayoutStage.usableStock(context)
            .map(stock -> new PlanOptions.BlankSize(stock.length(), stock.width(), turns))
            .orElse(PlanOptions.BlankSize.ANY));
  }

  static List<String> warnings(
      JobContext context, PlannedSewing planned, PlannedSewing.Attempt best) {
    List<String> warnings = new ArrayList<>();
    if (context.tolerance().isEmpty()) {
      warnings.add(
          "No tolerance was given, so the cuts aim at "
              + Words.length(tolerance(context))
              + ". Give --tolerance for more or fewer.");
    }
    if (best.miss() > 1) {
      // Mirrored pieces come in pairs, so one below the limit is full too.
      int most = context.settings().get(CutSettings.MAX_PIECES).orElse(Planner.USUAL_MOST_PIECES);
      warnings.add(
          best.misses().length + 1 >= most
              ? "No more cuts were made, since they would give too many pieces. Raise --max-pieces for more."
              : "No more cuts were made, since none that leaves pieces wide enough to sew would help.");
      planned
          .strainNeeded()
          .ifPresent(
              strain ->
                  warnings.add(
                      "Within this tolerance, these cuts need a material that takes about "
                          + Words.atLeast(100 * strain)
                          + "% of strain."));
    }
    return warnings;
  }
}
