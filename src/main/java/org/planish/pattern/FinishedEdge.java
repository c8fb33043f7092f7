package org.planish.pattern;

import java.util.List;
import org.planish.piece.LineFinish.Ends;

/**
 * A side of a seam or a stretch of a free edge, with all that it gets.
 *
 * @param turn its place in the order of sewing: at a corner, the earlier edge shapes the allowance
 * @param stations the same on both sides of a seam
 */
record FinishedEdge(SeamSide side, double allowance, Ends ends, int turn, Stations stations) {
  /**
   * Places along an edge, as shares of its length.
   *
   * @param inset how far inside the finished edge the stitch holes lie, in mm
   */
  record Stations(List<Double> notches, List<Double> stitches, double inset) {
    static final Stations NONE = new Stations(List.of(), List.of(), 0);
  }
}
