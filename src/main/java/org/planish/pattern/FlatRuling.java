package org.planish.pattern;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.Vec2;

/**
 * A straight line in the pattern from border to border, or to a fold.
 *
 * @param turned the angle that the sheet has turned through since its fan's first ruling
 */
record FlatRuling(Vec2 start, Vec2 end, double turned) {
  Vec2 at(double share) {
    return start.plus(end.minus(start).times(share));
  }

  Vec2 heading() {
    return end.minus(start).unit();
  }

  FlatRuling after(double angle) {
    return new FlatRuling(start, end, angle);
  }

  /** Whether this crosses a polyline, other than at its own very ends. */
  boolean crosses(double[] polyline, boolean closed) {
    List<Double> shares = new ArrayList<>();
    FlatRegion.crossings(polyline, closed, start, end.minus(start), shares);
    return shares.stream().anyMatch(share -> share > 0.02 && share < 0.98);
  }

  boolean crosses(FlatRuling other) {
    return crosses(
        new double[] {other.start.x(), other.start.y(), other.end.x(), other.end.y()}, false);
  }
}
