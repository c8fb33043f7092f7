package org.planish.develop;

import java.util.Optional;
import org.planish.fit.Coarsening;
import org.planish.fit.FittedSheet;
import org.planish.flatten.Flattener;
import org.planish.flatten.Flattener.Effort;
import org.planish.flatten.Flattener.Flattening;
import org.planish.material.Material;
import org.planish.piece.HistoryRecorder;
import org.planish.piece.SplineForm;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineSurface;
import org.planish.support.Progress;

/**
 * The methods strain and auto: leaves alone a sheet that keeps its limits, and gives any other to
 * the strain budget, from a start that suits it.
 */
final class StrainMethod {
  /** The longest knot span, as a share of the size, that leaves the budget enough freedom. */
  private static final double SPAN = 1.0 / 12;

  /** A shape that needs less than this share of the strain limit has its rulings already. */
  private static final double AS_GOOD_AS_DEVELOPABLE = 0.35;

  /** The share of the strain limits that the face of a thick sheet is given. */
  private static final double FACE_SHARE = 0.9;

  private final Workpiece whole;
  private final HistoryRecorder recorder;
  private final Progress progress;
  private final boolean rulings;

  StrainMethod(Workpiece work, HistoryRecorder recorder, Progress progress) {
    whole = work;
    this.recorder = recorder;
    this.progress = progress;
    Method method = work.options().method();
    rulings =
        method == Method.GAUSS_IMAGE
            || (method == Method.AUTO && work.options().material().bendsOnly());
  }

  ShapedSheet shape() {
    SplineForm form = whole.layer().depth() == 0 ? withinLimits(whole) : thickWithinLimits();
    FittedSheet sheet = whole.sheet();
    SplineSurface surface = recorder.steps() == 0 ? sheet.surface() : form.surface();
    String method = rulings ? "strain and gauss-image" : "strain";
    return whole.shaped(method, surface, form, true, recorder);
  }

  /**
   * Shapes the face first, and then, if its strain asks for more, the neutral layer. The layer's
   * lengths go with curvature, which makes steps short, so it needs a start that is nearly right.
   */
  private SplineForm thickWithinLimits() {
    double limit = whole.bounds().scale();
    Effort effort =
        Double.isFinite(limit)
            ? new Effort(Math.min(0.85 * limit, Flattener.SLIGHT), limit)
            : Effort.WHOLE;
    Flattening layer = whole.flatten(withinLimits(whole.face(FACE_SHARE)), effort);
    return excess(whole, layer) > 0 ? spend(whole, layer.form()) : layer.form();
  }

  private SplineForm withinLimits(Workpiece work) {
    SplineForm start = work.start(SPAN);
    double limit = work.bounds().scale();
    Flattening unchanged = work.flatten(start, Effort.against(limit));

    boolean hasRulings = unchanged.survey().worst() < AS_GOOD_AS_DEVELOPABLE * limit;
    if ((!rulings || hasRulings)
        && excess(work, unchanged) <= 0
        && bendsHold(work, unchanged.form())) {
      return unchanged.form();
    }
    return spend(work, bestStart(work, start, unchanged));
  }

  private SplineForm spend(Workpiece work, SplineForm start) {
    SplineForm form = new StrainBudget(work, start, rulings, recorder).solve(progress);
    progress.report("Shaping within the limits", 1, 1);
    return form;
  }

  /** The fit with a pattern on the same knots, and on the user's own if those can hold one. */
  private static SplineForm bestStart(Workpiece work, SplineForm rough, Flattening best) {
    double worst = best.survey().worst();
    if (work.mayChooseKnots() && StrainBudget.mustChangeMuch(work, worst)) {
      // Detail will be lost anyway, and fine knots only cost time and let the sheet crumple.
      Optional<FittedSheet> coarse = Coarsening.of(work.sheet(), SPAN);
      if (coarse.isPresent()) {
        return work.turnedToGrain(coarse.get());
      }
    }
    // The best pattern of a very strained shape is contorted, and a worse start than the rough one.
    if (worst > 2.5 * StrainBudget.WILD) {
      return rough;
    }
    if (work.mayChooseKnots()
        || best.form().surface().basis().count() == rough.surface().basis().count()) {
      return best.form();
    }
    double limit = work.bounds().scale();
    Flattening own = work.flattenOnOwnKnots(rough, Effort.against(limit));
    boolean tooFewKnots = own.survey().worst() > 1.5 * worst + limit / 2;
    return tooFewKnots && work.options().holds().points().isEmpty() ? best.form() : own.form();
  }

  private static double excess(Workpiece work, Flattening flattening) {
    return flattening.survey().excess(Margins.accepted(work.bounds()));
  }

  private static boolean bendsHold(Workpiece work, SplineForm form) {
    Material material = work.options().material();
    if (!work.limitsBending()) {
      return true;
    }
    Quadrature points = work.region().insideAndBorder(form.surface().basis(), Quadrature.ends(6));
    return BendLimit.of(form, material, work.thickLayer(), points.parameters()).holds();
  }
}
