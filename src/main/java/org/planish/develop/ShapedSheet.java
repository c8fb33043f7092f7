package org.planish.develop;

import org.planish.fit.FittedSheet;
import org.planish.piece.History;
import org.planish.piece.SplineForm;

/**
 * A sheet in the shape that it will be made in.
 *
 * @param isFlattened whether the form's pattern is final, not a first guess
 */
public record ShapedSheet(
    FittedSheet fitted, SplineForm form, boolean isFlattened, History history) {
  /** The solver's steps that changed the shape. */
  public int iterations() {
    return Math.max(0, history.iterations().size() - 1);
  }
}
