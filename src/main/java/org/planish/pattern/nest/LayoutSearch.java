package org.planish.pattern.nest;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.planish.support.Parallel;

/**
 * Improves a first layout. Shrinking alone soon jams the large shapes in whatever order they had.
 * So a layout in one bin is also melted and cooled in a bin that is too short, drawn out until
 * nothing overlaps, and then shrunk again.
 */
final class LayoutSearch {
  /** The shares of the steps at which the rounds of cooling begin and end. */
  private static final double ROUNDS_FROM = 0.06;

  private static final double ROUNDS_TO = 0.82;

  /** The share of a round that goes to cooling, and not to shrinking its result. */
  private static final double COOLING = 0.75;

  /**
   * By what shares the bin is shorter than the best layout, in the first round and in later ones,
   * and narrower. Shapes that are pressed much harder find ways to lie that need the overlap.
   */
  private static final double FIRST_PRESSED = 0.025;

  private static final double PRESSED = 0.008;
  private static final double NARROWED = 0.008;

  /** A temperature is an overlap, as a share of a large shape's area. */
  private static final double MOLTEN = 0.008;

  private static final double FROZEN = 0.0017;

  private static final double COLD = 0.0002;

  /** The share of the cooling that lies between the first two temperatures. */
  private static final double SLOWLY = 0.8;

  /** Stages of cooling, and after how many of them the best lane takes the place of the others. */
  private static final int STAGES = 96;

  private static final int STAGES_APART = 12;

  /** With fewer trials than this for each shape, cooling finds less than shrinking does. */
  private static final double LEAST_COOLING = 3e5;

  private final List<NestShape> shapes;
  private final SearchShapes work;
  private final SearchBudget budget;
  private final SplittableRandom random = new SplittableRandom(1);
  private final StockShrinker shrinker;

  /** The area of the shape in which a random bit of material lies, on average. */
  private final double largeArea;

  private LayoutSearch(SearchShapes work, SearchBudget budget) {
    this.work = work;
    shapes = work.shapes();
    this.budget = budget;
    shrinker = new StockShrinker(work, budget, random);
    largeArea =
        shapes.stream().mapToDouble(shape -> shape.area * shape.area).sum()
            / shapes.stream().mapToDouble(shape -> shape.area).sum();
  }

  /** Spends the budget, unless no better layout can exist, and returns the best one. */
  static BinLayout run(SearchShapes work, SearchBudget budget) {
    new LayoutSearch(work, budget).improve();
    return budget.best();
  }

  private void improve() {
    // Only a plain rectangle can be pressed evenly.
    boolean plain = budget.best().last() == 0 && budget.best().bins().get(0).obstacles().isEmpty();
    // Rounds differ widely in what they find, so more steps go into more rounds as well as slower
    // ones.
    int rounds = plain ? (int) Math.sqrt(work.trials() / LEAST_COOLING) : 0;
    boolean helps = rounds > 0;
    if (helps) {
      shrinker.shrink(budget.best(), ROUNDS_FROM);
    }
    for (int round = 0; round < rounds && helps; round++) {
      double share = (ROUNDS_TO - ROUNDS_FROM) / rounds;
      double from = ROUNDS_FROM + round * share;
      helps =
          coolAndShrink(round == 0 ? FIRST_PRESSED : PRESSED, from + COOLING * share, from + share);
    }
    shrinker.shrink(budget.best(), 1);
  }

  /** Says whether that gave a layout without overlap. */
  private boolean coolAndShrink(double pressing, double cooledAt, double shrunkAt) {
    BinLayout pressed = new Rearranging(shapes, random).squeezed(budget.best(), pressing);
    if (pressed == null) {
      return false;
    }
    Bin narrower = pressed.bins().get(0).narrowed(NARROWED);
    BinLayout start = Rearranging.stretched(pressed, narrower, pressed.wall());
    return shrinker.loosenAndShrink(cooled(start, budget.until(cooledAt)), shrunkAt);
  }

  private BinLayout cooled(BinLayout start, long steps) {
    List<Annealer> lanes = lanesFrom(start);
    double[] overlaps = new double[lanes.size()];
    for (int stage = 1; stage <= STAGES && !budget.isStopped(); stage++) {
      double temperature = largeArea * temperature((double) stage / STAGES);
      List<Annealer> running = lanes;
      // The later stages say more of where a lane has got to.
      Parallel.forEach(
          lanes.size(),
          lane ->
              overlaps[lane] =
                  overlaps[lane] / 2
                      + running.get(lane).run(temperature, steps / STAGES, budget::isStopped));
      budget.spend(steps / STAGES);
      if (stage % STAGES_APART == 0) {
        int best =
            IntStream.range(0, lanes.size())
                .boxed()
                .min(Comparator.comparingDouble(lane -> overlaps[lane]))
                .orElseThrow();
        lanes = lanesFrom(lanes.get(best).layout());
        Arrays.fill(overlaps, 0);
      }
    }

    return lanes.get(0).layout();
  }

  /** Slowly down to where the large shapes freeze, and then sooner, for the small ones. */
  private static double temperature(double done) {
    return done < SLOWLY
        ? MOLTEN * Math.pow(FROZEN / MOLTEN, done / SLOWLY)
        : FROZEN * Math.pow(COLD / FROZEN, (done - SLOWLY) / (1 - SLOWLY));
  }

  private List<Annealer> lanesFrom(BinLayout start) {
    return Stream.generate(
            () ->
                new Annealer(start, shapes, work.tables(), Math.sqrt(largeArea), random.nextLong()))
        .limit(SearchBudget.LANES)
        .toList();
  }
}
