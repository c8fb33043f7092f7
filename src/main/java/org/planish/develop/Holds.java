package org.planish.develop;

import java.util.List;
import java.util.Set;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;

/**
 * What must stay where the fit put it.
 *
 * @param points control points that do not move
 * @param sides sides of the sheet whose border does not move
 */
public record Holds(List<ControlPoint> points, Set<Side> sides) {
  public static final Holds NONE = new Holds(List.of(), Set.of());

  public Holds {
    points = List.copyOf(points);
    sides = Set.copyOf(sides);
  }

  /** A control point, counted from 0 along u and along v. */
  public record ControlPoint(int i, int j) {}

  /** A side of the sheet as it lies flat, with u to the right. */
  public enum Side {
    LEFT,
    RIGHT,
    BOTTOM,
    TOP;

    /** The side of a box that a point belongs to: its diagonals part the four. */
    public static Side of(Vec2 point, EnclosingRectangle box) {
      double x = (point.x() - box.min().x()) / box.width() - 0.5;
      double y = (point.y() - box.min().y()) / box.height() - 0.5;
      if (Math.abs(x) > Math.abs(y)) {
        return x < 0 ? LEFT : RIGHT;
      }
      return y < 0 ? BOTTOM : TOP;
    }
  }
}
