package org.planish.develop;

import java.util.List;
import java.util.stream.Stream;
import org.planish.fit.FittedSheet;
import org.planish.piece.History;
import org.planish.piece.SplineForm;
import org.planish.spline.SplineSurface;

/**
 * A sheet in the shape that it will be made in.
 *
 * @param surface the shape, on the knots that it was optimised on
 * @param form the same shape with a pattern, which may have needed more knots
 * @param isFlattened whether that pattern is final, not a first guess
 */
public record ShapedSheet(
    FittedSheet fitted,
    SplineSurface surface,
    SplineForm form,
    boolean isFlattened,
    History history,
    List<String> warnings) {
  ShapedSheet warning(String text) {
    List<String> all = Stream.concat(warnings.stream(), Stream.of(text)).toList();
    return new ShapedSheet(fitted, surface, form, isFlattened, history, all);
  }

  /** The solver's steps that changed the shape. */
  public int iterations() {
    return Math.max(0, history.iterations().size() - 1);
  }
}
