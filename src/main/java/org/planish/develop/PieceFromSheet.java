package org.planish.develop;

import java.util.List;
import org.planish.flatten.StrainBounds;
import org.planish.flatten.StrainSurvey;
import org.planish.flatten.TrueMesh;
import org.planish.geometry.EnclosingRectangle;
import org.planish.piece.Fold;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.SplineForm;
import org.planish.piece.Tessellator;
import org.planish.spline.Quadrature;
import org.planish.spline.SplineSurface;
import org.planish.spline.Trim;

/**
 * Makes a piece of a flattened sheet: squares its pattern up, marks its folds and triangulates it.
 */
final class PieceFromSheet {
  /** The strain that triangles may show beyond the true one: at least, and as a share of it. */
  private static final double LEAST_SLACK = 1.5e-4;

  private static final double SLACK = 0.012;

  /** The same where triangles are hard to mend. */
  private static final double LEAST_HARD_SLACK = 1e-3;

  private static final double HARD_SLACK = 0.1;

  /** The share of a limit that triangles stay short of, for the rounding of written numbers. */
  private static final double ROUNDING = 0.002;

  private PieceFromSheet() {}

  /** Takes the surface as it is to be exported, and the same shape on the knots of its pattern. */
  static Piece of(Workpiece work, SplineSurface surface, SplineForm flattened) {
    Trim trim = work.sheet().trim();
    boolean keepsDirection = work.hasGrain() || work.options().flattening().grainAngle() != 0;
    SplineForm form = squaredUp(flattened, trim, keepsDirection);
    Quadrature points = work.region().insideAndBorder(form.surface().basis(), Quadrature.ends(6));
    StrainSurvey survey = StrainSurvey.of(form, work.layer(), points.parameters());
    double slack = Math.max(LEAST_SLACK, SLACK * Math.min(1, survey.worst()));

    StrainBounds shown = shown(survey, slack, work.bounds());
    double hardSlack = Math.max(LEAST_HARD_SLACK, HARD_SLACK * Math.min(1, survey.worst()));
    StrainBounds needed = shown(survey, hardSlack, work.bounds());
    List<Fold> lines = FoldLines.of(form.surface(), trim, work.size());
    // A layer's strain turns quickly where a bend begins, so triangles are left for mending there.
    int most = Tessellator.MOST_TRIANGLES / (work.layer().depth() == 0 ? 1 : 2);
    PieceMesh mesh = Tessellator.tessellate(form, trim, lines, slack / 2, most);
    // At its cap the tessellator has spent all on the tightest bends, and left the rest too coarse.
    for (double error = 2 * slack; mesh.triangleCount() >= most && error < 1; error *= 4) {
      mesh = Tessellator.tessellate(form, trim, lines, error, most);
    }
    mesh = survey.least() > -1 ? TrueMesh.within(mesh, form, work.layer(), shown, needed) : mesh;
    return new Piece(
        Developer.PIECE,
        new SplineForm(surface, form.flatMap()),
        trim,
        mesh,
        FoldLines.marked(form.surface(), lines, work.size()),
        work.layer());
  }

  /**
   * What the triangles may show: little more than the splines, and within limits that those keep.
   */
  private static StrainBounds shown(StrainSurvey survey, double slack, StrainBounds limits) {
    double none = Double.POSITIVE_INFINITY;
    StrainBounds near =
        new StrainBounds(survey.least() - slack, survey.greatest() + slack, none, none);
    if (!Double.isFinite(limits.scale()) || survey.excess(limits) > 0) {
      return near;
    }
    StrainBounds kept = limits.narrowed(ROUNDING * limits.scale());
    return new StrainBounds(
        Math.max(near.low(), kept.low()),
        Math.min(near.high(), kept.high()),
        kept.along(),
        kept.across());
  }

  private static SplineForm squaredUp(SplineForm form, Trim trim, boolean keepsDirection) {
    double[] outline = trim.outline().clone();
    for (int i = 0; i < outline.length / 2; i++) {
      form.flat(outline[2 * i], outline[2 * i + 1]).store(outline, i);
    }
    EnclosingRectangle box =
        keepsDirection
            ? EnclosingRectangle.turned(outline, 0)
            : EnclosingRectangle.smallest(outline);
    return new SplineForm(form.surface(), form.flatMap().moved(box.turn(), box.min().times(-1)));
  }
}
