package org.planish.develop;

import java.util.ArrayList;
import java.util.List;
import org.planish.fit.FittedSheet;
import org.planish.flatten.Flattener;
import org.planish.material.Material;
import org.planish.piece.HistoryRecorder;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SheetResult;
import org.planish.piece.SplineForm;
import org.planish.piece.Tradeoff;
import org.planish.solve.SolverOptions;
import org.planish.spline.SplineSurface;
import org.planish.support.Progress;

/**
 * Gives a fitted sheet a shape that its material can take, and a pattern. It does not promise that
 * the limits are met: measure the result.
 */
public final class Developer {
  static final String PIECE = "sheet";

  /** The longest knot span, as a share of the size, that leaves thinning enough freedom. */
  private static final double THINNING_SPAN = 1.0 / 7;

  /** The paper's step count. */
  private static final int USUAL_ITERATIONS = 60;

  private Developer() {}

  /** Shapes and flattens a sheet. */
  public static Result develop(FittedSheet sheet, DevelopOptions options, Progress progress) {
    return flatten(shape(sheet, options, progress), options);
  }

  /** Changes the shape by the options' method. */
  public static ShapedSheet shape(FittedSheet sheet, DevelopOptions options, Progress progress) {
    Workpiece work = new Workpiece(sheet, options);
    HistoryRecorder recorder = new HistoryRecorder();
    Material material = options.material();
    if (options.method() == Method.GAUSS_IMAGE) {
      return options.thinning().developability().isEmpty() && material.strain().limitsAnything()
          ? WeightSearch.search(work, work.start(THINNING_SPAN), recorder, progress)
              .orElseGet(() -> thinWithinLimits(work, progress))
          : thin(work, recorder, progress);
    }
    if (options.method() == Method.NONE
        || !(material.strain().limitsAnything() || material.limitsBending())) {
      return work.shaped("none", sheet.surface(), work.start(1), false, recorder);
    }
    return new StrainMethod(work, recorder, progress).shape();
  }

  /** Makes the piece, after finding the best pattern if shaping did not. */
  public static Result flatten(ShapedSheet shaped, DevelopOptions options) {
    Workpiece work = new Workpiece(shaped.fitted(), options);
    Piece piece = PieceFromSheet.of(work, shaped.surface(), flattened(shaped, work));
    List<String> warnings = new ArrayList<>(shaped.warnings());
    if (shaped.fitted().keepsKnots()
        && shaped.surface().basis().count() > shaped.fitted().surface().basis().count()) {
      warnings.add("The given net is too coarse to hold a pattern, so knots were added to it.");
    }
    return new SheetResult(
        List.of(piece), List.of(), List.of(shaped.history()), Tradeoff.NONE, warnings);
  }

  static SplineForm flattened(ShapedSheet shaped, Workpiece work) {
    return shaped.isFlattened()
        ? shaped.form()
        : work.flatten(shaped.form(), Flattener.Effort.WHOLE).form();
  }

  /**
   * A thin Gauss image is not a small strain: where no weight will do, the limits are terms too.
   */
  private static ShapedSheet thinWithinLimits(Workpiece work, Progress progress) {
    return new StrainMethod(work, new HistoryRecorder(), progress)
        .shape()
        .warning(
            "Thinning the Gauss image did not bring the strain within its limit at any weight, so the strain budget was used with it.");
  }

  /** Thins the Gauss image under weights that are given. */
  private static ShapedSheet thin(Workpiece work, HistoryRecorder recorder, Progress progress) {
    DevelopOptions options = work.options();
    SplineForm start = work.start(THINNING_SPAN);
    int iterations = options.iterations().orElse(USUAL_ITERATIONS);
    GaussImageThinning thinning =
        new GaussImageThinning(work, start.surface(), GaussImageThinning.Form.PAPERS, recorder);
    double[] x =
        thinning.thin(
            thinning.start(),
            options.thinning().developability().orElse(Thinning.USUAL_WEIGHT),
            SolverOptions.DEFAULT
                .withMaxIterations(iterations)
                .withTolerance(options.iterations().isPresent() ? 0 : 1e-4)
                .withListener(
                    (step, at, energies, total, damping) ->
                        progress.report(GaussImageThinning.TASK, step, iterations + 1)));
    progress.report(GaussImageThinning.TASK, 1, 1);
    SplineSurface surface = thinning.surface(x);
    SplineForm form = new SplineForm(surface, start.flatMap());
    return work.shaped("gauss-image", surface, form, false, recorder);
  }
}
