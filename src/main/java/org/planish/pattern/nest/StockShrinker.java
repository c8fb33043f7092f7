package org.planish.pattern.nest;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.planish.support.Cancellation;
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
  static final int LANES = 2;

  /** By what share of all the length in use the wall moves: at first, at least, and at the end. */
  private static final double FIRST_SHRINK = 0.02;

  private static final double LEAST_SHRINK = 0.003;
  private static final double LAST_SHRINK = 0.0002;

  /** The share of the steps after which the best layout is only tightened. */
  private static final double EXPLORING = 0.85;

  /** No attempt takes more than this share of the steps. */
  private static final double LONGEST_ATTEMPT = 0.08;

  /** An attempt that succeeds in this share of its steps is followed by a bolder one. */
  private static final double EASY = 0.02;

  /** After so many failures at one wall, the search starts from the best layout again. */
  private static final int MOST_SWAPS = 4;

  private final List<NestShape> shapes;
  private final long budget;
  private final Listener listener;
  private final SplittableRandom random = new SplittableRandom(1);
  private long spent;

  /** Hears of the search, and may end it. */
  interface Listener {
    void reached(BinLayout best, double shareDone);

    boolean wantsToStop();
  }

  StockShrinker(List<NestShape> shapes, long budget, Listener listener) {
    this.shapes = shapes;
    this.budget = budget;
    this.listener = listener;
  }

  BinLayout improve(BinLayout start) {
    BinLayout best = start;
    Separation nearest = null;
    double shrink = FIRST_SHRINK;
    int swaps = 0;
    while (spent < budget && !listener.wantsToStop()) {
      double done = (double) spent / budget;
      listener.reached(best, done);
      boolean exploring = done < EXPLORING;
      List<BinLayout> starts = new ArrayList<>();
      for (int lane = 0; lane < LANES; lane++) {
        BinLayout next =
            exploring && nearest != null ? swapped(nearest.layout()) : squeezed(best, shrink);
        if (next == null) {
          return best;
        }
        starts.add(next);
      }
      long limit = (long) (budget * (exploring ? LONGEST_ATTEMPT : LONGEST_ATTEMPT / 6));
      double least = exploring ? LEAST_SHRINK : LAST_SHRINK;
      Separation result = race(starts, Math.min(limit, budget - spent));
      if (result.succeeded()) {
        best = BinLayout.tight(result.layout().bodies(), best.bins());
        shrink = Math.min(FIRST_SHRINK, result.steps() < EASY * limit ? 1.3 * shrink : shrink);
        nearest = null;
      } else if (shrink > least || !exploring) {
        shrink = Math.max(least, shrink / 2);
      } else if (++swaps % MOST_SWAPS == 0) {
        nearest = null;
      } else if (nearest == null || result.overlap() < 2 * nearest.overlap()) {
        nearest = result;
      }
    }
    return best;
  }

  private Separation race(List<BinLayout> starts, long limit) {
    AtomicLong toBeat = new AtomicLong(limit);
    long seed = random.nextLong();
    List<Separation> results =
        Parallel.map(
            LANES,
            lane -> {
              Separation result =
                  Separation.of(
                      starts.get(lane),
                      shapes,
                      new SplittableRandom(seed + lane),
                      steps -> {
                        Cancellation.check();
                        return steps <= toBeat.get() && !listener.wantsToStop();
                      });
              if (result.succeeded()) {
                toBeat.accumulateAndGet(result.steps(), Math::min);
              }
              return result;
            });
    Separation winner =
        Collections.min(
            results,
            Comparator.comparingDouble(Separation::overlap).thenComparingLong(Separation::steps));
    spent +=
        winner.succeeded()
            ? winner.steps()
            : results.stream().mapToLong(Separation::steps).max().orElseThrow();
    return winner;
  }

  /** The layout with its wall moved in; null if no shorter one can exist. */
  private @Nullable BinLayout squeezed(BinLayout from, double shrink) {
    int last = from.last();
    Bin bin = from.bins().get(last);
    double excess = shapes.stream().mapToDouble(shape -> shape.area).sum();
    excess -= from.bins().subList(0, last).stream().mapToDouble(earlier -> earlier.area).sum();
    // Only the last bin is squeezed, so the many before it must not make the step large.
    double length = Math.min(from.length(), 2 * (bin.right - bin.left));
    double wall = Math.max(from.wall() - shrink * length, bin.left + excess / bin.width());
    double longest = 0;
    for (int shape = 0; shape < shapes.size(); shape++) {
      if (from.bodies().get(shape).bin() == last) {
        longest = Math.max(longest, shortest(shape, bin).width);
      }
    }
    // The wall stops at the longest shape once, before that shape has to leave the bin.
    double worthwhile = from.wall() - 1e-6 * bin.width();
    wall = bin.left + longest < worthwhile ? Math.max(wall, bin.left + longest) : wall;
    if (wall >= worthwhile) {
      return null;
    }
    BinLayout frame = new BinLayout(from.bodies(), from.bins(), wall);
    double cut = bin.left + random.nextDouble() * (from.wall() - bin.left);
    List<Body> bodies = new ArrayList<>(from.bodies());
    for (int shape = 0; shape < bodies.size(); shape++) {
      Body body = bodies.get(shape);
      if (body.bin() == last) {
        double x = body.x() - (body.x() + body.pose().width / 2 > cut ? from.wall() - wall : 0);
        NestPose pose = frame.holds(last, body.pose()) ? body.pose() : shortest(shape, bin);
        Body moved =
            frame.holds(last, pose)
                ? frame.inside(pose, last, x, body.y(), body.clearance())
                : evicted(frame, shape);
        if (moved == null) {
          return null;
        }
        bodies.set(shape, moved);
      }
    }
    return new BinLayout(bodies, from.bins(), wall);
  }

  /** The pose that takes the least length of a bin that holds the shape. */
  private NestPose shortest(int shape, Bin bin) {
    return IntStream.range(0, shapes.get(shape).turnCount())
        .mapToObj(shapes.get(shape)::pose)
        .filter(pose -> bin.holds(pose.width, pose.height))
        .min(Comparator.comparingDouble(pose -> pose.width))
        .orElseThrow();
  }

  /** The shape somewhere in an earlier bin; null if none is large enough. */
  private @Nullable Body evicted(BinLayout frame, int shape) {
    NestShape own = shapes.get(shape);
    int first = random.nextInt(frame.bins().size());
    for (int i = 0; i < frame.last() * own.turnCount(); i++) {
      int bin = (first + i / own.turnCount()) % frame.last();
      NestPose pose = own.pose(i % own.turnCount());
      if (frame.holds(bin, pose)) {
        Bin box = frame.bins().get(bin);
        double x = box.left + random.nextDouble() * (box.right - box.left);
        double y = box.bottom + random.nextDouble() * box.width();
        return frame.inside(pose, bin, x, y, frame.bodies().get(shape).clearance());
      }
    }
    return null;
  }

  /** Two unlike shapes of the larger half change places, which no move of one alone would do. */
  private BinLayout swapped(BinLayout from) {
    List<Body> bodies = new ArrayList<>(from.bodies());
    int large = Math.min(shapes.size(), shapes.size() / 2 + 1);
    for (int attempt = 0; attempt < shapes.size(); attempt++) {
      int one = random.nextInt(large);
      int other = random.nextInt(large);
      Body first = bodies.get(one);
      Body second = bodies.get(other);
      if (Math.abs(shapes.get(one).area / shapes.get(other).area - 1) > 0.01
          && from.holds(second.bin(), first.pose())
          && from.holds(first.bin(), second.pose())) {
        bodies.set(one, centredOn(from, first, second));
        bodies.set(other, centredOn(from, second, first));
        break;
      }
    }
    return new BinLayout(bodies, from.bins(), from.wall());
  }

  private static Body centredOn(BinLayout frame, Body body, Body place) {
    double x = (place.x() + place.right() - body.pose().width) / 2;
    double y = (place.y() + place.top() - body.pose().height) / 2;
    return frame.inside(body.pose(), place.bin(), x, y, body.clearance());
  }
}
