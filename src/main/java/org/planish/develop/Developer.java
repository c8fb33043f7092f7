package org.planish.develop;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import org.planish.fit.FittedSheet;
import org.planish.flatten.Flattener;
import org.planish.flatten.StrainSurvey;
import org.planish.material.Material;
import org.planish.piece.Piece;
import org.planish.piece.Result;
import org.planish.piece.SplineForm;
import org.planish.piece.Tradeoff;
import org.planish.solve.SolverOptions;
import org.planish.spline.Quadrature;
import org.planish.support.Progress;

/**
 * Gives a fitted sheet a shape that its material can take, and a pattern. It does not promise that
 * the limits are met: measure the result.
 */
public final class Developer {
  static final String PIECE = "sheet";

  /** The longest knot span, as a share of the size, that leaves each method enough freedom. */
  private static final double STRAIN_SPAN = 1.0 / Tune.get("spans", 12);

  private static final double THINNING_SPAN = 1.0 / Tune.get("gspans", 7);

  /**
   * For thinning with no limit to meet: the weight of developability, and the paper's step count.
   */
  private static final double USUAL_WEIGHT = 100;

  private static final int USUAL_ITERATIONS = 60;

  private Developer() {}

  /** Shapes and flattens a sheet. */
  public static Result develop(FittedSheet sheet, DevelopOptions options, Progress progress) {
    return flatten(shape(sheet, options, progress), options);
  }

  /** Changes the shape by the options' method. */
  public static ShapedSheet shape(FittedSheet sheet, DevelopOptions options, Progress progress) {
    Workpiece work = new Workpiece(sheet, options);
    Journal journal = new Journal(sheet.surface());
    Material material = options.material();
    boolean limited = material.strain().limitsAnything() || material.limitsBending();
    if (options.method() == Method.GAUSS_IMAGE) {
      return thin(work, journal, progress);
    }
    if (options.method() == Method.NONE || !limited) {
      return new ShapedSheet(sheet, work.start(1), false, journal.close("none", sheet.surface()));
    }
    SplineForm start = work.start(STRAIN_SPAN);
    boolean rulings = options.method() == Method.AUTO && material.bendsOnly();
    Flattener.Flattening unchanged = work.flatten(start, work.bounds().scale());
    SplineForm form = unchanged.form();
    if (rulings || !meetsLimits(work, form, unchanged.survey())) {
      boolean sameKnots = form.surface().basis().count() == start.surface().basis().count();
      form =
          new StrainBudget(
                  work,
                  sameKnots && unchanged.survey().worst() < 0.25 ? form : start,
                  rulings,
                  journal)
              .solve(progress);
    }
    progress.report("Shaping within the limits", 1, 1);
    String method = rulings ? "strain and gauss-image" : "strain";
    return new ShapedSheet(sheet, form, true, journal.close(method, form.surface()));
  }

  /** Makes the piece, after finding the best pattern if shaping did not. */
  public static Result flatten(ShapedSheet shaped, DevelopOptions options) {
    Workpiece work = new Workpiece(shaped.fitted(), options);
    Piece piece = Finisher.finish(work, flattened(shaped, work));
    return new Result(
        List.of(piece), List.of(), null, List.of(shaped.history()), Tradeoff.NONE, List.of());
  }

  static SplineForm flattened(ShapedSheet shaped, Workpiece work) {
    return shaped.isFlattened()
        ? shaped.form()
        : work.flatten(shaped.form(), Double.POSITIVE_INFINITY).form();
  }

  private static boolean meetsLimits(Workpiece work, SplineForm form, StrainSurvey survey) {
    Material material = work.options().material();
    if (survey.excess(Margins.accepted(work.bounds())) > 0) {
      return false;
    }
    if (!material.limitsBending()) {
      return true;
    }
    Quadrature points = work.region().insideAndBorder(form.surface().basis(), Quadrature.ends(6));
    return BendLimit.of(form, material, work.layer(), points.parameters()).worstUse() <= 0.99;
  }

  private static ShapedSheet thin(Workpiece work, Journal journal, Progress progress) {
    DevelopOptions options = work.options();
    SplineForm start = work.start(THINNING_SPAN);
    boolean searches =
        options.thinning().developability().isEmpty()
            && options.material().strain().limitsAnything();
    SplineForm form;
    if (searches) {
      form = WeightSearch.search(work, start, journal, progress);
    } else {
      int iterations = options.iterations().orElse(USUAL_ITERATIONS);
      AtomicInteger done = new AtomicInteger();
      GaussImageThinning thinning = new GaussImageThinning(work, start.surface(), false, journal);
      double[] x =
          thinning.thin(
              thinning.start(),
              options.thinning().developability().orElse(USUAL_WEIGHT),
              SolverOptions.DEFAULT
                  .withMaxIterations(iterations)
                  .withTolerance(options.iterations().isPresent() ? 0 : 1e-4),
              () ->
                  progress.report(
                      "Thinning the Gauss image", done.getAndIncrement(), iterations + 1));
      form = new SplineForm(thinning.surface(x), start.flatMap());
    }
    progress.report("Thinning the Gauss image", 1, 1);
    return new ShapedSheet(work.sheet(), form, false, journal.close("gauss-image", form.surface()));
  }
}
