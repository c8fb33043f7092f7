package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.List;
import org.planish.geometry.MeshTopology;
import org.planish.geometry.Vec3;

/**
 * Where a line crosses an edge, or passes through a vertex in the mirror.
 *
 * @param edge a half-edge between the vertices to the line's left and right; -1 in the mirror
 * @param share of the way from the left to the right
 */
record CutPoint(int edge, int left, int right, double share, Vec3 point, Vec3 normal) {
  /** The crossing by which a line leaves a half-edge's triangle. */
  static CutPoint leaving(Sketch sketch, int halfEdge) {
    PlanSurface surface = sketch.surface;
    int left = surface.topology().to(halfEdge);
    int right = surface.topology().from(halfEdge);
    double share = 1 - sketch.share(halfEdge);
    return new CutPoint(
        halfEdge,
        left,
        right,
        share,
        surface.mesh().vertex(left).towards(surface.mesh().vertex(right), share),
        surface.normal(left).towards(surface.normal(right), share).unit());
  }

  static CutPoint inMirror(PlanSurface surface, int vertex) {
    return new CutPoint(
        -1, vertex, vertex, 0, surface.mesh().vertex(vertex), surface.normal(vertex));
  }

  /** The same points, passed the other way. */
  static List<CutPoint> reversed(List<CutPoint> points) {
    List<CutPoint> back = new ArrayList<>(points.size());
    for (int k = points.size() - 1; k >= 0; k--) {
      back.add(points.get(k).reversed());
    }
    return back;
  }

  CutPoint reversed() {
    return new CutPoint(edge, right, left, 1 - share, point, normal);
  }

  boolean isCentral() {
    return edge < 0;
  }

  /** The nearer of its two vertices. */
  int vertex() {
    return share < 0.5 ? left : right;
  }

  double shareOfEdge(PlanSurface surface) {
    return surface.topology().from(edge) == left ? share : 1 - share;
  }

  /** The half-edge by which the line enters the next triangle; -1 at the border. */
  int entry(MeshTopology topology) {
    return topology.from(edge) == left ? edge : topology.opposite(edge);
  }

  /** A value that is given at each vertex. */
  double of(double[] values) {
    return (1 - share) * values[left] + share * values[right];
  }

  double step(PlanSurface surface) {
    return (1 - share) * surface.step(left) + share * surface.step(right);
  }
}
