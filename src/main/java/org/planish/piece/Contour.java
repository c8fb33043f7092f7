package org.planish.piece;

import java.util.List;
import org.planish.geometry.Vec2;
import org.planish.support.DoubleList;

/** A closed line of straight edges and true arcs in a pattern, with the material on its left. */
public record Contour(List<Edge> edges) {
  /**
   * A straight edge or an arc. Each starts where the one before it ends.
   *
   * @param sweep how far it turns, in radians counter-clockwise: 0 if straight, and less than a
   *     whole turn, so that a circle is two edges
   */
  public record Edge(Vec2 start, Vec2 end, double sweep) {
    public boolean isArc() {
      return sweep != 0;
    }

    /** Infinite for a straight edge. */
    public double radius() {
      return start.distance(end) / (2 * Math.abs(Math.sin(sweep / 2)));
    }

    /** The centre of an arc. */
    public Vec2 centre() {
      Vec2 half = end.minus(start).times(0.5);
      return start.plus(half).plus(new Vec2(-half.y(), half.x()).times(1 / Math.tan(sweep / 2)));
    }

    public double length() {
      return isArc() ? radius() * Math.abs(sweep) : start.distance(end);
    }

    /** The point at a share of the length. */
    public Vec2 at(double share) {
      return isArc()
          ? centre().plus(start.minus(centre()).turned(share * sweep))
          : start.towards(end, share);
    }
  }

  public Contour {
    edges = List.copyOf(edges);
  }

  /** Straight pieces that stray from the arcs by no more than the given length, as x, y pairs. */
  public double[] polygon(double stray) {
    DoubleList points = new DoubleList();
    for (Edge edge : edges) {
      double step = Math.min(Math.PI / 8, Math.sqrt(8 * stray / edge.radius()));
      int count = edge.isArc() ? (int) Math.ceil(Math.abs(edge.sweep()) / step) : 1;
      for (int i = 0; i < count; i++) {
        Vec2 point = i == 0 ? edge.start() : edge.at((double) i / count);
        points.add(point.x());
        points.add(point.y());
      }
    }
    return points.toArray();
  }
}
