package org.planish.panel.layout;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.planish.geometry.EnclosingRectangle;
import org.planish.geometry.Vec2;
import org.planish.support.InputException;

/**
 * The unit square laid over a reference, with x along its longer side. It follows the sides of a
 * four-sided reference, and fills the smallest rectangle round the flattened outline of any other.
 */
record GridMap(SurfaceChart chart, UnaryOperator<Vec2> square) {
  static GridMap of(Reference reference) {
    SurfaceChart chart = reference.chart();
    if (chart == null) {
      throw new InputException(
          "the scan",
          "it is closed, a tube, or too deep for one grid of panels",
          "Give --panel-size without a grid, or a quad mesh on it with --layout, or panel a part of it.");
    }
    return new GridMap(
        chart,
        FourSides.of(chart)
            .map(blend -> EvenSpacing.ifStraighter(chart, blend))
            .orElseGet(() -> rectangle(chart)));
  }

  private static UnaryOperator<Vec2> rectangle(SurfaceChart chart) {
    EnclosingRectangle box = EnclosingRectangle.smallest(chart.trim().outline());
    return share ->
        box.min()
            .plus(new Vec2(share.x() * box.width(), share.y() * box.height()))
            .turned(-box.turn());
  }

  Post post(Vec2 share) {
    return chart.post(square.apply(share));
  }

  /** The same with rows and columns exchanged. */
  GridMap crosswise() {
    return new GridMap(chart, share -> square.apply(new Vec2(share.y(), share.x())));
  }

  /** Posts at even steps along the row at a share of the height. */
  List<Post> row(double share, int steps) {
    return IntStream.rangeClosed(0, steps)
        .mapToObj(i -> post(new Vec2(i / (double) steps, share)))
        .toList();
  }

  /**
   * The greatest length of a row, as it would be if all of it were like its part on the material.
   */
  double longestRow(int probes) {
    double longest = 0;
    for (int row = 0; row < probes; row++) {
      List<Post> posts = row((row + 0.5) / probes, probes);
      DoubleSummaryStatistics steps =
          IntStream.range(0, probes)
              .filter(i -> chart.contains(posts.get(i).uv().towards(posts.get(i + 1).uv(), 0.5)))
              .mapToDouble(i -> posts.get(i).point().distance(posts.get(i + 1).point()))
              .summaryStatistics();
      longest = Math.max(longest, probes * steps.getAverage());
    }
    return Math.max(longest, Double.MIN_NORMAL);
  }
}
