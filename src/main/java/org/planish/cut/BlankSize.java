package org.planish.cut;

import org.planish.geometry.EnclosingRectangle;

/**
 * The rectangle that every piece's pattern must fit, in mm.
 *
 * @param length along the grain; infinite for a roll
 * @param turns whether a piece may lie on it at any angle, or must keep its x along the length
 */
public record BlankSize(double length, double width, boolean turns) {
  public static final BlankSize ANY =
      new BlankSize(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, true);

  /** How many times too large a pattern is; at most one if it fits. */
  double excess(double[] xy) {
    if (!Double.isFinite(Math.min(length, width))) {
      return 0;
    }
    EnclosingRectangle box =
        turns ? EnclosingRectangle.smallest(xy) : EnclosingRectangle.turned(xy, 0);
    double lying = Math.max(box.width() / length, box.height() / width);
    return turns ? Math.min(lying, Math.max(box.height() / length, box.width() / width)) : lying;
  }
}
