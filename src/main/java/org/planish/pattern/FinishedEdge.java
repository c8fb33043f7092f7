package org.planish.pattern;

import java.util.List;
import org.planish.piece.LineFinish.Ends;

/**
 * A side of a seam or a stretch of a free edge, with all that it gets.
 *
 * @param turn its place in the order of sewing: at a corner, the earlier edge shapes the allowance
 * @param stations the same on both sides of a seam
 * @param onTheLeft whether its piece lies on the left of its line
 */
record FinishedEdge(
    SeamSide side,
    double allowance,
    Ends ends,
    int turn,
    Stations stations,
    boolean onTheLeft,
    List<SeamEase> eases) {
  /**
   * Places along an edge, as shares of its length.
   *
   * @param inset how far inside the finished edge the stitch holes lie, in mm
   */
  record Stations(List<Double> notches, List<Double> stitches, double inset) {
    static final Stations NONE = new Stations(List.of(), List.of(), 0);
  }

  FinishedEdge with(double newAllowance, Ends newEnds, Stations newStations) {
    return new FinishedEdge(side, newAllowance, newEnds, turn, newStations, onTheLeft, eases);
  }

  BlankEdge asCut() {
    return new BlankEdge(
        side.seam(),
        side.first(),
        onTheLeft,
        allowance,
        new Line(Operation.SEW, side.points(), false).length(),
        eases.stream().mapToDouble(SeamEase::length).sum(),
        eases.stream().mapToDouble(SeamEase::eased).sum(),
        stations.stitches().size());
  }
}
