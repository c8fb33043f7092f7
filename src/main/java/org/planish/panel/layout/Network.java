package org.planish.panel.layout;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Predicate;
import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;

/**
 * Bicubic Bezier patches that share the control points of their common edges.
 *
 * @param start x, y and z of each control point, as first laid on the reference
 * @param normals those of the reference near each control point
 * @param places u and v of each control point: the same network in the chart
 * @param isLoose whether instead each patch only spans its cell, and the edges have points of their
 *     own. Then cells may have any number of edges, but their panels must be exact shapes
 */
public record Network(
    List<Cell> cells,
    List<Edge> edges,
    double[] start,
    double[] normals,
    double[] places,
    boolean isLoose) {
  /** Stands for the cell beyond a border. */
  public static final int NONE = -1;

  /**
   * One patch. Its normal points to the face side.
   *
   * @param points its sixteen control points
   * @param holds whether a point under the patch belongs to the cell
   */
  public record Cell(Address address, int[] points, Predicate<Vec3> holds) {}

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

  /** A trimmed part with less than this share of its patch's area joins its neighbour. */
  public double sliver() {
    return isLoose ? 0.2 : 0.1;
  }

  public int pointCount() {
    return start.length / 3;
  }

  /**
   * Where a curve runs on through a corner: the control point before it, the corner, and the one
   * after.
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
          for (int[] one : isLoose || round.size() == 4 ? round : List.<int[]>of()) {
            for (int[] other : round) {
              boolean opposite =
                  isLoose
                      ? runsOn(one[0], corner, other[0])
                      : one[1] != other[1]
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

  private boolean runsOn(int before, int corner, int after) {
    Vec3 at = Vec3.at(start, corner);
    return at.minus(Vec3.at(start, before)).angleTo(Vec3.at(start, after).minus(at)) < Math.PI / 8;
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
