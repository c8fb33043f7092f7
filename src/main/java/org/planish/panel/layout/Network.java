package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Bicubic Bezier patches that share the control points of their common edges.
 *
 * @param start x, y and z of each control point, as first laid on the reference
 * @param normals those of the reference near each control point
 * @param places u and v of each control point: the same network in the chart
 */
public record Network(
    List<Cell> cells, List<Edge> edges, double[] start, double[] normals, double[] places) {
  /** Stands for the cell beyond a border. */
  public static final int NONE = -1;

  /**
   * One patch. Its normal points to the face side.
   *
   * @param points its sixteen control points
   */
  public record Cell(Address address, int[] points) {}

  /**
   * A curve between two cells, or on the border.
   *
   * @param points its four control points, counter-clockwise round the left cell
   * @param yields whether it is a border that gives way to the reference's outline
   */
  public record Edge(
      int[] points, int left, int leftSide, int right, int rightSide, boolean yields) {
    public boolean isBorder() {
      return right == NONE;
    }
  }

  public int pointCount() {
    return start.length / 3;
  }

  /**
   * Where a curve runs on through a corner of four edges: the control point before it, the corner,
   * and the one after.
   */
  public List<int[]> crossings() {
    Map<Integer, List<int[]>> ends = new TreeMap<>();
    for (Edge edge : edges) {
      for (int end = 0; end < 2; end++) {
        int[] beside = {edge.points[1 + end], edge.left, edge.right};
        ends.computeIfAbsent(edge.points[3 * end], corner -> new ArrayList<>()).add(beside);
      }
    }
    List<int[]> crossings = new ArrayList<>();
    ends.forEach(
        (corner, round) -> {
          for (int[] one : round.size() == 4 ? round : List.<int[]>of()) {
            for (int[] other : round) {
              boolean opposite =
                  one[1] != other[1]
                      && one[1] != other[2]
                      && one[2] != other[1]
                      && one[2] != other[2];
              if (opposite && one[0] < other[0]) {
                crossings.add(new int[] {one[0], corner, other[0]});
              }
            }
          }
        });
    return crossings;
  }

  /** The foot on the reference of a sum of control points, which are the first values of x. */
  public Post foot(Reference reference, double[] x, int[] points, double[] factors) {
    return reference.foot(Bezier.sum(x, points, factors), place(points, factors));
  }

  /** Where in the chart a sum of control points was at the start. */
  Vec2 place(int[] points, double[] factors) {
    double u = 0;
    double v = 0;
    for (int k = 0; k < factors.length; k++) {
      u += factors[k] * places[2 * points[k]];
      v += factors[k] * places[2 * points[k] + 1];
    }
    return new Vec2(u, v);
  }

  /** Into how many even steps an edge must be cut, for its chords to stay within the sag. */
  static int steps(Edge edge, double[] x, double sag) {
    Vec3 first = Bezier.sum(x, edge.points(), Bezier.bends(0));
    Vec3 last = Bezier.sum(x, edge.points(), Bezier.bends(1));
    double steps = Math.sqrt(Math.max(first.length(), last.length()) / (8 * sag));
    return (int) Math.max(6, Math.min(160, Math.ceil(steps)));
  }
}
