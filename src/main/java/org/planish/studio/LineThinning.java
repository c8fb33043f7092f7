package org.planish.studio;

import java.util.List;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;
import org.planish.piece.SeamLine;

/** Leaves a line only the points that its course needs, so that a hand can still reshape it. */
final class LineThinning {
  private LineThinning() {}

  /**
   * Starts from the ends and corners, and takes the point that is missed furthest, until none is.
   *
   * @param laid gives the course of a line on the scan
   * @param slack how far, in mm, that may pass from a point that is left out
   */
  static SeamLine of(SeamLine line, Function<SeamLine, List<SpaceCurve>> laid, double slack) {
    List<Vec3> points = line.points();
    int count = points.size();
    SortedSet<Integer> kept = new TreeSet<>(line.corners());
    kept.addAll(
        line.closed() ? List.of(0, count / 3, 2 * count / 3) : List.of(0, count / 2, count - 1));
    while (true) {
      List<Integer> order = List.copyOf(kept);
      SeamLine thin =
          new SeamLine(
              line.name(),
              "",
              line.kind(),
              line.closed(),
              order.stream().map(points::get).toList(),
              line.corners().stream().map(order::indexOf).toList(),
              List.of());
      List<SpaceCurve> course = laid.apply(thin);
      int worst = -1;
      double furthest = slack;
      for (int k = 0; k < count; k++) {
        double miss = kept.contains(k) ? 0 : distance(course, points.get(k));
        worst = miss > furthest ? k : worst;
        furthest = Math.max(furthest, miss);
      }
      if (worst < 0) {
        return thin;
      }
      kept.add(worst);
    }
  }

  private static double distance(List<SpaceCurve> course, Vec3 point) {
    return course.stream()
        .flatMap(curve -> curve.nearestWithin(point, Double.POSITIVE_INFINITY).stream())
        .mapToDouble(SpaceCurve.Foot::distance)
        .min()
        .orElse(Double.POSITIVE_INFINITY);
  }
}
