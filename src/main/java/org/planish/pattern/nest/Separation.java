package org.planish.pattern.nest;

import java.util.List;
import java.util.SplittableRandom;
import java.util.function.LongPredicate;
import org.planish.support.IntList;

/**
 * An attempt to push overlapping shapes apart by guided local search.
 *
 * @param layout the one with the least overlap that was met
 * @param overlap its cost; zero if the attempt succeeded
 */
record Separation(BinLayout layout, double overlap, long steps) {
  /** Sweeps without a clear gain, after which the search goes back to its best state. */
  private static final int PATIENCE = 200;

  private static final int RETURNS = 3;
  private static final double CLEAR_GAIN = 0.98;

  /**
   * Moves each overlapping shape to its best place, and weighs the overlaps anew, over and over.
   *
   * @param goesOn is asked before each sweep, with the steps taken so far
   */
  static Separation of(
      OverlapField field, List<NestShape> shapes, SplittableRandom random, LongPredicate goesOn) {
    BinLayout start = field.frame;
    PlaceFinder finder = new PlaceFinder(field, shapes, random);
    IntList offenders = new IntList();
    double least = field.survey(offenders);
    double leastAtReturn = least;
    List<Body> best = field.bodies();
    int idle = 0;
    int returns = 0;
    while (least > 0 && returns < RETURNS && goesOn.test(field.steps())) {
      for (int left = offenders.size(); left > 0; left--) {
        int drawn = random.nextInt(left);
        finder.improve(offenders.get(drawn));
        offenders.set(drawn, offenders.get(left - 1));
      }
      double overlap = field.survey(offenders);
      field.reweigh();
      idle = overlap < CLEAR_GAIN * least ? 0 : idle + 1;
      if (overlap < least) {
        least = overlap;
        best = field.bodies();
      }
      if (idle == PATIENCE) {
        idle = 0;
        returns = least < CLEAR_GAIN * leastAtReturn ? 0 : returns + 1;
        leastAtReturn = least;
        for (int shape = 0; shape < best.size(); shape++) {
          field.lift(shape);
          field.put(shape, best.get(shape));
        }
        field.survey(offenders);
      }
    }
    return new Separation(new BinLayout(best, start.bins(), start.wall()), least, field.steps());
  }

  boolean succeeded() {
    return overlap == 0;
  }
}
