package org.planish.pipeline.stage;

import org.planish.piece.Result;
import org.planish.piece.measure.Measures;
import org.planish.scan.Scan;

/** Measures a result against its scan. */
public final class MeasureStage {
  /** Without a tolerance, no point within this share of the diagonal is taken for an outlier. */
  private static final double HARMLESS = 0.005;

  private MeasureStage() {}

  public static Measures run(Result result, JobContext context, CheckSet checks) {
    Scan scan = context.scan();
    double harmless =
        Math.min(
            context.tolerance().orElse(HARMLESS * context.diagonal()),
            context.maxDeviation().orElse(Double.POSITIVE_INFINITY));
    return checks == CheckSet.FIRST
        ? Measures.of(scan.mesh(), scan.cloud(), result)
        : Measures.asRead(scan.measured(), scan.mesh(), scan.noise(), harmless, result);
  }
}
