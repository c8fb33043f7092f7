package org.planish.develop;

import java.util.Optional;
import org.planish.flatten.Flattener;
import org.planish.flatten.StrainBounds;
import org.planish.piece.HistoryRecorder;
import org.planish.piece.SplineForm;
import org.planish.solve.SolverOptions;
import org.planish.spline.FlatMap;
import org.planish.spline.SplineSurface;
import org.planish.support.Progress;

/**
 * Finds the weight of developability that just meets the strain limit. A thin Gauss image is not a
 * small strain, so each try is flattened and measured. The weight rises tenfold until the limit
 * holds, and is then narrowed down.
 */
final class WeightSearch {
  private static final double FIRST_WEIGHT = 0.03;
  private static final int MOST_RISES = 8;
  private static final int NARROWINGS = 4;
  private static final int USUAL_ITERATIONS = 10;

  /** A try that uses this share of the limit is near enough. */
  private static final double NEAR_ENOUGH = 0.93;

  private final Workpiece work;
  private final GaussImageThinning thinning;
  private final SplineForm start;
  private final Progress progress;
  private final HistoryRecorder recorder;
  private int tries;

  /** A weight's result, and its worst strain as a share of the limit. */
  private record Try(double weight, double[] x, Flattener.Flattening flattening, double use) {}

  private WeightSearch(
      Workpiece work, SplineForm start, HistoryRecorder recorder, Progress progress) {
    this.work = work;
    this.start = start;
    this.progress = progress;
    this.recorder = recorder;
    thinning =
        new GaussImageThinning(work, start.surface(), GaussImageThinning.Form.STEADY, recorder);
  }

  /** The first shape that meets the limit, if any does. */
  static Optional<ShapedSheet> search(
      Workpiece work, SplineForm start, HistoryRecorder recorder, Progress progress) {
    WeightSearch search = new WeightSearch(work, start, recorder, progress);
    Try found = search.search();
    progress.report(GaussImageThinning.TASK, 1, 1);
    if (found.use() > 1) {
      return Optional.empty();
    }
    recorder.note("developability weight", found.weight());
    SplineSurface surface = search.thinning.surface(found.x());
    return Optional.of(
        work.shaped("gauss-image", surface, found.flattening().form(), true, recorder));
  }

  private Try search() {
    Try failed = measure(0, thinning.start());
    Try best = failed;
    for (int rise = 0; best.use() > 1 && rise < MOST_RISES && !recorder.isHopeless(); rise++) {
      Try next = attempt(FIRST_WEIGHT * Math.pow(10, rise), failed);
      best = next.use() < best.use() ? next : best;
      failed = next.use() > 1 ? next : failed;
    }
    for (int step = 0; step < NARROWINGS && best.use() < NEAR_ENOUGH && best.weight() > 0; step++) {
      double low = failed.weight() > 0 ? failed.weight() : best.weight() / 30;
      double share = Math.log(failed.use() / 0.97) / Math.log(failed.use() / best.use());
      Try next =
          attempt(
              low * Math.pow(best.weight() / low, Math.max(0.2, Math.min(0.85, share))), failed);
      best = next.use() <= 1 ? next : best;
      failed = next.use() > 1 ? next : failed;
    }
    return best;
  }

  private Try attempt(double weight, Try from) {
    progress.report(GaussImageThinning.TASK, tries++, MOST_RISES + NARROWINGS);
    SolverOptions steps =
        SolverOptions.DEFAULT
            .withMaxIterations(work.options().iterations().orElse(USUAL_ITERATIONS))
            .withTolerance(5e-3);
    return measure(weight, thinning.thin(from.x(), weight, steps));
  }

  private Try measure(double weight, double[] x) {
    SplineSurface surface = thinning.surface(x);
    FlatMap rough = start.flatMap();
    StrainBounds bounds = work.bounds();
    Flattener.Flattening flattening =
        work.flatten(new SplineForm(surface, rough), Flattener.Effort.against(bounds.scale()));
    double excess = flattening.survey().excess(Margins.accepted(bounds));

    return new Try(
        weight, x, flattening, Math.max(1e-3, 1 + excess / Math.max(1e-6, bounds.scale())));
  }
}
