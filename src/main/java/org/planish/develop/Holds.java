package org.planish.develop;

import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import java.util.List;
import java.util.Set;

/**
 * What must stay where the fit put it.
 *
 * @param points control points that do not move
 * @param sides sides of the sheet whose border does not move
 * @param edges stretches of border that stay close, such as seams
 */
public record Holds(List<ControlPoint> points, Set<Side> sides, List<Edge> edges) {
  public static final Holds NONE = new Holds(List.of(), Set.of(), List.of());

  public Holds {
    points = List.copyOf(points);
    sides = Set.copyOf(sides);
    edges = List.copyOf(edges);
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

  /**
   * A stretch of border.
   *
   * @param parameters u and v of points along it
   * @param firmness how many times a move of it counts, beside the same move of the whole sheet
   */
  public record Edge(double[] parameters, double firmness) {}

  public Holds with(List<Edge> newEdges) {
    return new Holds(points, sides, newEdges);
  }
}
