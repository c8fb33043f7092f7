package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import org.planish.support.Parallel;

/**
 * Improves a layout by moving the wall of its last bin in, and pushing the shapes apart again. The
 * idea is that of Gardeyn and others' sparrow (2025); here shapes may also leave for earlier bins,
 * until the last one is empty.
 *
 * <p>Seeded attempts race each other, and the one that succeeds in the fewest steps wins. So the
 * layout does not depend on how many cores there are, or on how fast they run.
 */
final class StockShrinker {

  /** By what share of all the length in use the wall moves: at first, at least, and at the end. */
  private static final double FIRST_SHRINK = 0.02;

  private static final double LEAST_SHRINK = 0.003;
  private static final double LAST_SHRINK = 0.0002;

  /** The most for a cooled layout, whose arrangement a bolder step would wreck. */
  private static final double GENTLE = 0.004;

  /** The share of the steps after which the best layout is only tightened. */
  private static final double EXPLORING = 0.85;

  /** No attempt takes more than this share of the steps. */
  private static final double LONGEST_ATTEMPT = 0.08;

  /** In steps: fewer would hardly move each overlapping shape once. */
  private static final long SHORTEST_ATTEMPT = 500_000;

  /** An attempt that succeeds in this share of its steps is followed by a bolder one. */
  private static final double EASY = 0.02;

  /** After so many failures at one wall, the search starts from the best layout again. */
  private static final int MOST_SWAPS = 4;

  /** By what share a cooled layout is drawn out before each attempt to part its shapes. */
  private static final double LOOSENING = 0.015;

  /** After these it is far longer than the layout that it was to beat. */
  private static final int MOST_LOOSENINGS = 3;

  private final SearchShapes work;
  private final SearchBudget budget;
  private final SplittableRandom random;
  private final Rearranging rearranging;

  StockShrinker(SearchShapes work, SearchBudget budget, SplittableRandom random) {
    this.work = work;
    this.budget = budget;
    this.random = random;
    rearranging = new Rearranging(work.shapes(), random);
  }

  /**
   * Draws a layout in one bin out until its shapes come apart, then shrinks it; false if they do
   * not.
   */
  boolean loosenAndShrink(BinLayout overlapping, double share) {
    double left = overlapping.bins().get(0).left;
    for (int attempt = 1; attempt <= MOST_LOOSENINGS && budget.until(share) > 0; attempt++) {
      double factor = 1 + attempt * LOOSENING;
      BinLayout loose =
          Rearranging.stretched(
              overlapping,
              budget.best().bins().get(0),
              left + factor * (overlapping.wall() - left));
      Separation result =
          race(
              Collections.nCopies(SearchBudget.LANES, loose),
              budget.until(share) / MOST_LOOSENINGS + 1);
      if (result.succeeded()) {
        shrink(BinLayout.tight(result.layout().bodies(), loose.bins()), share, GENTLE);
        return true;
      }
    }
    return false;
  }

  /** Shrinks a layout until a share of the budget is spent, and offers each gain to it. */
  void shrink(BinLayout start, double share) {
    shrink(start, share, FIRST_SHRINK);
  }

  private void shrink(BinLayout start, double share, double boldest) {
    BinLayout best = start;
    budget.offer(best);
    Separation nearest = null;
    double shrink = boldest;
    int swaps = 0;
    long steps = budget.until(share);
    for (long left = steps; left > 0; left = budget.until(share)) {
      boolean exploring = left > (1 - EXPLORING) * steps;
      List<BinLayout> starts = new ArrayList<>();
      for (int lane = 0; lane < SearchBudget.LANES; lane++) {
        BinLayout next =
            exploring && nearest != null
                ? rearranging.swapped(nearest.layout())
                : rearranging.squeezed(best, shrink);
        if (next == null) {
          return;
        }
        starts.add(next);
      }
      long limit =
          Math.max(SHORTEST_ATTEMPT, (long) (steps * LONGEST_ATTEMPT / (exploring ? 1 : 6)));
      double least = exploring ? LEAST_SHRINK : LAST_SHRINK;
      Separation result = race(starts, Math.min(limit, left));
      if (result.succeeded()) {
        best = BinLayout.tight(result.layout().bodies(), best.bins());
        budget.offer(best);
        shrink = Math.min(boldest, result.steps() < EASY * limit ? 1.3 * shrink : shrink);
        nearest = null;
      } else if (shrink > least || !exploring) {
        shrink = Math.max(least, shrink / 2);
      } else if (++swaps % MOST_SWAPS == 0) {
        nearest = null;
      } else if (nearest == null || result.overlap() < 2 * nearest.overlap()) {
        nearest = result;
      }
    }
  }

  private Separation race(List<BinLayout> starts, long limit) {
    AtomicLong toBeat = new AtomicLong(limit);
    long seed = random.nextLong();
    List<Separation> results =
        Parallel.map(
            SearchBudget.LANES,
            lane -> {
              Separation result =
                  Separation.of(
                      new OverlapField(starts.get(lane), work),
                      work.shapes(),
                      new SplittableRandom(seed + lane),
                      steps -> steps <= toBeat.get() && !budget.isStopped());
              if (result.succeeded()) {
                toBeat.accumulateAndGet(result.steps(), Math::min);
              }
              return result;
            });
    Separation winner =
        Collections.min(
            results,
            Comparator.comparingDouble(Separation::overlap).thenComparingLong(Separation::steps));
    budget.spend(
        winner.succeeded()
            ? winner.steps()
            : results.stream().mapToLong(Separation::steps).max().orElseThrow());
    return winner;
  }
}
