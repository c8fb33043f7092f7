package org.planish.pattern.shop;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.planish.geometry.Vec2;
import org.planish.piece.BrakeBend;
import org.planish.piece.Contour;

/**
 * Where a bend line lies from a straight edge of the blank that runs along with it.
 *
 * @param edge that edge
 * @param step from the bend line straight across to the edge's line
 * @param outermost whether nothing of the blank lies beyond the edge, so that it can rest on the
 *     brake's back gauge
 */
public record EdgeDistance(Contour.Edge edge, Vec2 step, boolean outermost) {
  /** Edges within this angle, in radians, run along with the bend: a scan's are never exact. */
  private static final double PARALLEL = Math.toRadians(0.3);

  /** In mm: an edge within this of the blank's furthest point touches the gauge. */
  private static final double TOUCHING = 0.2;

  /** An edge below this share of the bend's length is a relief or a chamfer. */
  private static final double SHORTEST = 0.1;

  /** From the nearest edge that can rest on the gauge, or else from the nearest of any. */
  static Optional<EdgeDistance> of(BrakeBend bend, List<Contour.Edge> edges, double[] outline) {
    Vec2 along = bend.end().minus(bend.start());
    Vec2 across = along.unit().turned(Math.PI / 2);
    Vec2 middle = bend.start().towards(bend.end(), 0.5);
    DoubleSummaryStatistics reach =
        IntStream.range(0, outline.length / 2)
            .mapToDouble(i -> Vec2.at(outline, i).minus(middle).dot(across))
            .summaryStatistics();
    List<EdgeDistance> found = new ArrayList<>();
    for (Contour.Edge edge : edges) {
      double distance = edge.at(0.5).minus(middle).dot(across);
      boolean outermost =
          distance > reach.getMax() - TOUCHING || distance < reach.getMin() + TOUCHING;
      if (Math.abs(edge.end().minus(edge.start()).unit().dot(across)) < PARALLEL
          && Math.abs(distance) > bend.allowance() / 2 + TOUCHING
          && (outermost || edge.length() > SHORTEST * along.length())) {
        found.add(new EdgeDistance(edge, across.times(distance), outermost));
      }
    }
    return found.stream()
        .min(
            Comparator.comparing((EdgeDistance to) -> !to.outermost)
                .thenComparingDouble(to -> to.step.length()));
  }

  /** Whether the edge runs up the drawing, or along it. */
  boolean isUpright() {
    return Math.abs(step.unit().y()) < PARALLEL;
  }

  boolean isLevel() {
    return Math.abs(step.unit().x()) < PARALLEL;
  }

  /** Such as "left", as the drawing lies. */
  String side() {
    String sideways = step.x() < 0 ? "left" : "right";
    if (isUpright() || isLevel()) {
      return isUpright() ? sideways : step.y() < 0 ? "bottom" : "top";
    }
    return (step.y() < 0 ? "lower " : "upper ") + sideways;
  }
}
