package org.planish.seam;

import java.util.Arrays;
import java.util.List;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;

/**
 * The seams, darts and folds on a scan. Edges meet only at nodes. The scan's border is not listed,
 * and one uncut sheet has no nodes and no edges.
 *
 * @param edges in the order of their lines, and along each line from its start
 * @param mends what was changed of the user's lines to make them meet
 */
public record SeamGraph(List<Node> nodes, List<Edge> edges, List<Mend> mends) {
  public static final SeamGraph EMPTY = new SeamGraph(List.of(), List.of(), List.of());

  /** A triangle across a crease cuts the corner by about this share of the band, at a half turn. */
  private static final double CHAMFER = 0.4;

  /** A junction, a corner, an end or a cone's tip. */
  public record Node(Vec3 point, boolean onBorder, boolean coneTip) {}

  /** A part of a line between two different nodes, given by their indices. */
  public record Edge(Course course, int from, int to) {
    public SpaceCurve curve() {
      return course.curve();
    }

    public SeamLine line() {
      return course.line();
    }
  }

  /**
   * A change to a line.
   *
   * @param what a phrase that follows the line's title, such as "doubles the border"
   */
  public record Mend(SeamLine line, String what, Vec3 at, String outcome) {}

  public SeamGraph {
    nodes = List.copyOf(nodes);
    edges = List.copyOf(edges);
    mends = List.copyOf(mends);
  }

  /**
   * About how far the scan's own triangles stay from its sharp creases, in mm. No cut brings a
   * result nearer to the scan there. It is a mean over all creases, so a short one counts little.
   */
  public double chamfer() {
    double sum = 0;
    double length = 0;
    for (Edge edge : edges) {
      Course course = edge.course();
      sum += CHAMFER * course.band() * Math.sin(course.angle() / 2) * edge.curve().length();
      length += course.crease() ? edge.curve().length() : 0;
    }
    return length > 0 ? sum / length : 0;
  }

  /** The lines that have edges, in order. */
  public List<SeamLine> lines() {
    return edges.stream().map(Edge::line).distinct().toList();
  }

  /**
   * Which edges are darts: cuts that lead to a loose end, so that the same sheet lies on both
   * sides.
   *
   * @return for each edge, the node on the side of that end; -1 for seams and folds
   */
  public int[] dartTips() {
    int[] cuts = new int[nodes.size()];
    for (Edge edge : edges) {
      cuts[edge.from()] += edge.course().cuts() ? 1 : 0;
      cuts[edge.to()] += edge.course().cuts() ? 1 : 0;
    }
    // A cut that ends where folds meet is the seam at a corner of a box.
    for (Edge edge : edges) {
      for (int end : edge.course().cuts() ? new int[0] : new int[] {edge.from(), edge.to()}) {
        cuts[end] += cuts[end] == 1 ? 1 : 0;
      }
    }
    int[] tips = new int[edges.size()];
    Arrays.fill(tips, -1);
    for (boolean pruned = true; pruned; ) {
      pruned = false;
      for (int e = 0; e < tips.length; e++) {
        Edge edge = edges.get(e);
        for (int end : new int[] {edge.from(), edge.to()}) {
          if (tips[e] < 0 && edge.course().cuts() && cuts[end] == 1 && !nodes.get(end).onBorder()) {
            tips[e] = end;
            cuts[edge.from()]--;
            cuts[edge.to()]--;
            pruned = true;
          }
        }
      }
    }
    return tips;
  }
}
