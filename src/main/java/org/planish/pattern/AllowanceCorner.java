package org.planish.pattern;

import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.piece.LineFinish.Ends;

/**
 * A corner as the edge that shapes it sees it: x runs on past the corner, and y into that edge's
 * allowance. Two pieces that lie face to face along a seam share this frame.
 *
 * @param width the allowance of the shaping edge
 * @param other that of the other edge
 * @param sin of the angle inside the corner
 */
record AllowanceCorner(
    Vec2 at, Vec2 x, Vec2 y, Ends ends, double width, double other, double sin, double cos) {
  /** How many allowances a point may stand out past its corner. */
  private static final double LONGEST_POINT = 1.5;

  /** The cosine of a difference that moves a mitre by less than anyone cuts. */
  private static final double SAME_ANGLE = Math.cos(Math.toRadians(2));

  /** The straight cut that ends an allowance: x = reach + slope * y. */
  record EndCut(double reach, double slope) {
    double at(double y) {
      return reach + slope * y;
    }
  }

  Vec2 point(double along, double out) {
    return at.plus(x.times(along)).plus(y.times(out));
  }

  /** Whether plain mitres at this corner and another would be alike. */
  boolean resembles(AllowanceCorner mate) {
    return width == mate.width
        && other == mate.other
        && cos * mate.cos + sin * mate.sin > SAME_ANGLE;
  }

  /** How far into this allowance the other edge's own strip reaches; negative at a sharp corner. */
  double intrusion() {
    return -cos * other;
  }

  /**
   * The cut that this corner has in common with its mate, if it has one among the corners. The
   * blunter corner gives the slope, and the cut lies so far out that neither loses any allowance.
   */
  EndCut cut(List<AllowanceCorner> mated) {
    double lean = mated.stream().mapToDouble(AllowanceCorner::lean).min().orElseThrow();
    double slope =
        switch (ends) {
          case MITRE -> lean;
          case SQUARE -> 0;
          case TURN_BACK -> -lean;
        };
    double reach = mated.stream().mapToDouble(one -> one.reach(slope)).max().orElseThrow();
    if (ends != Ends.MITRE) {
      return new EndCut(reach, slope);
    }
    double widest = mated.stream().mapToDouble(AllowanceCorner::width).max().orElseThrow();
    double neighbour = mated.stream().mapToDouble(AllowanceCorner::other).max().orElseThrow();
    double room = Math.max(0, LONGEST_POINT * Math.max(widest, neighbour) - reach);
    return new EndCut(reach, Math.min(slope, room / widest));
  }

  /** At a sharp corner, where the other edge's cut line comes to a reach or to this edge's line. */
  Vec2 shoulder(double reach) {
    double onward = Math.min(other * lean(), (reach - other * sin) / cos);
    return point(other * sin + onward * cos, -other * cos + onward * sin);
  }

  /** The slope of the other edge's cut line. */
  private double lean() {
    return cos / sin;
  }

  /** The least reach at which a cut of some slope leaves the other edge its allowance. */
  private double reach(double slope) {
    double meeting = other / sin;
    if (cos > 0) {
      return ends == Ends.TURN_BACK ? meeting : Math.min(meeting, LONGEST_POINT * other);
    }
    return meeting + Math.max(0, lean() - slope) * Math.min(width, intrusion());
  }
}
