package org.planish.piece.measure;

import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.piece.Form;
import org.planish.piece.Piece;
import org.planish.piece.Seam;

/**
 * How well the two sides of a seam meet, in mm.
 *
 * @param gap the greatest distance between mating points of the formed pieces
 * @param firstLength the first side's length in the pattern
 */
public record SeamMeasures(int number, double gap, double firstLength, double secondLength) {
  static SeamMeasures of(Seam seam, List<Piece> pieces) {
    Form first = pieces.get(seam.first().piece()).form();
    Form second = pieces.get(seam.second().piece()).form();
    double[] a = seam.first().parameters();
    double[] b = seam.second().parameters();
    double gap = 0;
    for (int i = 0; i < a.length; i += 2) {
      gap = Math.max(gap, first.position(a[i], a[i + 1]).distance(second.position(b[i], b[i + 1])));
    }
    return new SeamMeasures(seam.number(), gap, flatLength(first, a), flatLength(second, b));
  }

  /** The difference of the flat lengths, as a share of their mean. */
  public double mismatch() {
    double mean = (firstLength + secondLength) / 2;
    return mean > 0 ? Math.abs(firstLength - secondLength) / mean : 0;
  }

  private static double flatLength(Form form, double[] parameters) {
    double length = 0;
    Vec2 previous = null;
    for (int i = 0; i < parameters.length; i += 2) {
      Vec2 point = form.flat(parameters[i], parameters[i + 1]);
      length += previous == null ? 0 : point.distance(previous);
      previous = point;
    }
    return length;
  }
}
