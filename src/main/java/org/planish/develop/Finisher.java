package org.planish.develop;

import java.util.List;
import org.planish.flatten.StrainBounds;
import org.planish.flatten.StrainSurvey;
import org.planish.geometry.EnclosingRectangle;
import org.planish.piece.Fold;
import org.planish.piece.Piece;
import org.planish.piece.PieceMesh;
import org.planish.piece.SplineForm;
import org.planish.piece.Tessellator;
import org.planish.spline.Quadrature;
import org.planish.spline.Trim;

/**
 * Makes a piece of a flattened sheet: squares its pattern up, marks its folds and triangulates it.
 */
final class Finisher {
  /**
   * The false strain that chords may show: at most, at least, and as a share of the true strain.
   */
  private static final double COARSEST = 2e-3;

  private static final double FINEST = 2e-5;
  private static final double SHARE_OF_STRAIN = 0.03;

  /** What chords may always show when no limit is near. */
  private static final double USUAL = 1e-4;

  /** A triple knot line that turns by less is no fold to mark. */
  private static final double LEAST_FOLD = Math.toRadians(2);

  private Finisher() {}

  static Piece finish(Workpiece work, SplineForm flattened) {
    Trim trim = work.sheet().trim();
    SplineForm form =
        squaredUp(
            flattened, trim, work.hasGrain() || work.options().flattening().grainAngle() != 0);
    List<Fold> lines = FoldLines.of(form.surface(), trim, work.size());
    PieceMesh mesh = Tessellator.tessellate(form, trim, lines, chordError(work, form));
    List<Fold> folds = lines.stream().filter(fold -> Math.abs(fold.angle()) >= LEAST_FOLD).toList();
    return new Piece(Developer.PIECE, form, trim, mesh, folds, work.layer());
  }

  /** Small beside the true strain, and within the room that is left below the limits. */
  private static double chordError(Workpiece work, SplineForm form) {
    Quadrature points = work.region().insideAndBorder(form.surface().basis(), Quadrature.ends(4));
    StrainSurvey survey = StrainSurvey.of(form, work.layer(), points.parameters());
    StrainBounds limits = work.bounds();
    double error = Math.min(COARSEST, Math.max(USUAL, SHARE_OF_STRAIN * survey.worst()));
    double room = -survey.excess(limits);
    return room > 0 ? Math.max(FINEST, Math.min(error, 0.8 * room)) : error;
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
