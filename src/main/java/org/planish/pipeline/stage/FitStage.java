package org.planish.pipeline.stage;

import org.planish.fit.FitOptions;
import org.planish.fit.FittedSheet;
import org.planish.fit.SurfaceFitter;
import org.planish.material.Material;
import org.planish.pipeline.option.Counts;
import org.planish.pipeline.option.DevelopSettings;
import org.planish.pipeline.option.Stage;
import org.planish.sew.SewingMemory;

/** Fits a spline surface to one open sheet. */
public final class FitStage {

  /** A sheet thicker than this share of the scan's diagonal needs an allowance at each crease. */
  private static final double THIN = 1e-3;

  private FitStage() {}

  public static FittedSheet run(JobContext context, SewingMemory memory) {
    return run(options(context).withCreases(SewStage.openCreases(context, memory)), context);
  }

  public static FittedSheet run(FitOptions options, JobContext context) {
    FittedSheet fitted =
        context.time(
            Stage.FIT, () -> SurfaceFitter.fit(context.scan().mesh(), options, context.progress()));
    context.countIterations(Stage.FIT, fitted.iterations());
    return fitted;
  }

  static FitOptions options(JobContext context) {
    Material material = context.material();
    double bend = Math.max(material.radiusAlongGrain(), material.radiusAcrossGrain());
    // Even a soft sheet rounds a crease off, to an inside radius of some thicknesses.
    double inside =
        bend == 0
            ? 2 * material.thickness()
            : Math.min(material.radiusAlongGrain(), material.radiusAcrossGrain());
    return new FitOptions(
            context.settings().get(DevelopSettings.NET).map(Counts::grid).orElse(null),
            context.tolerance().orElse(Double.POSITIVE_INFINITY),
            context.settings().get(DevelopSettings.FOLDS).equals("auto")
                && bend == 0
                && material.thickness() <= THIN * context.diagonal())
        .withLeastRadius(inside + material.thickness())
        .withMaxDeviation(context.maxDeviation().orElse(Double.POSITIVE_INFINITY));
  }
}
