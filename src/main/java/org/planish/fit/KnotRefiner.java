package org.planish.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.planish.spline.Region;
import org.planish.spline.SplineBasis;

/**
 * Puts knots where the error is. A span that is too long leaves a wave in the residuals along it,
 * which survives averaging across it; noise does not. The spans with the most such wave are halved.
 */
final class KnotRefiner {
  private static final int BINS = 4;

  /** Spans with less wave than this share of the worst one's wait for a later round. */
  private static final double SHARE_OF_WORST = 0.12;

  /** Shorter spans beside a fold would round the crease off instead of moving the fold onto it. */
  private static final double SHORTEST_BESIDE_FOLD = 1.0 / 30;

  private KnotRefiner() {}

  private record Split(int direction, double knot, double wave) {}

  /** The basis with more knots, or nothing when no split helps or the net would be too large. */
  static Optional<SplineBasis> refine(
      Feet feet, double size, double clip, double shortestSpan, int mostPoints) {
    SplineBasis basis = feet.surface().basis();
    double[][] breaks = {basis.u().breaks(), basis.v().breaks()};
    boolean hasRulings =
        Region.of(TrimBuilder.raw(feet.points()), size).isSinglyCurved(feet.surface());
    List<Split> splits = new ArrayList<>();
    for (int direction = 0; direction < 2; direction++) {
      double[] waves = waves(feet, breaks, direction, clip, hasRulings);
      double[] ends = breaks[direction];
      double[] kinks = (direction == 0 ? basis.u() : basis.v()).kinks();
      for (int span = 0; span < waves.length; span++) {
        boolean besideFold =
            Arrays.binarySearch(kinks, ends[span]) >= 0
                || Arrays.binarySearch(kinks, ends[span + 1]) >= 0;
        double shortest = besideFold ? SHORTEST_BESIDE_FOLD * size : shortestSpan;
        if (waves[span] > 0 && ends[span + 1] - ends[span] > 2 * shortest) {
          splits.add(new Split(direction, (ends[span] + ends[span + 1]) / 2, waves[span]));
        }
      }
    }
    splits.sort(Comparator.comparingDouble(split -> -split.wave()));
    SplineBasis finer = basis;
    for (Split split : splits) {
      SplineBasis next =
          split.direction() == 0
              ? SplineBasis.of(finer.u().with(split.knot()), finer.v())
              : SplineBasis.of(finer.u(), finer.v().with(split.knot()));
      if (split.wave() < SHARE_OF_WORST * splits.get(0).wave() || next.count() > mostPoints) {
        break;
      }
      finer = next;
    }
    return finer.count() > basis.count() ? Optional.of(finer) : Optional.empty();
  }

  /**
   * For each span of one direction, the squared residual that varies along it, less the noise's.
   */
  private static double[] waves(
      Feet feet, double[][] breaks, int direction, double clip, boolean hasRulings) {
    double[] along = breaks[direction];
    double[] across = breaks[1 - direction];
    int cells = (along.length - 1) * (across.length - 1);
    double[] sums = new double[BINS * cells];
    int[] counts = new int[BINS * cells];
    double[] squares = new double[cells];
    double[] uv = feet.points().parameters();
    for (int i = 0; i < feet.points().innerCount(); i++) {
      double t = uv[2 * i + direction];
      int span = span(along, t);
      int cell = span * (across.length - 1) + span(across, uv[2 * i + 1 - direction]);
      int bin = (int) (BINS * (t - along[span]) / (along[span + 1] - along[span]));
      bin = BINS * cell + Math.max(0, Math.min(BINS - 1, bin));
      double distance = Math.max(-clip, Math.min(clip, feet.distances()[i]));
      sums[bin] += distance;
      counts[bin]++;
      squares[cell] += distance * distance;
    }
    double[] waves = new double[along.length - 1];
    for (int cell = 0; cell < cells; cell++) {
      double explained = 0;
      double sum = 0;
      int count = 0;
      int bins = 0;
      for (int bin = BINS * cell; bin < BINS * (cell + 1); bin++) {
        if (counts[bin] > 0) {
          explained += sums[bin] * sums[bin] / counts[bin];
          sum += sums[bin];
          count += counts[bin];
          bins++;
        }
      }
      if (count > bins) {
        double noise = (squares[cell] - explained) / (count - bins);
        // A cell's mean asks for knots both ways, and knots along rulings only make ripples.
        double mean = hasRulings ? sum * sum / count - noise : 0;
        waves[cell / (across.length - 1)] += explained - mean - bins * noise;
      }
    }
    return waves;
  }

  static int span(double[] breaks, double t) {
    int found = Arrays.binarySearch(breaks, t);
    return Math.max(0, Math.min(breaks.length - 2, found >= 0 ? found : -found - 2));
  }
}
