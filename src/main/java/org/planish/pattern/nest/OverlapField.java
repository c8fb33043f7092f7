package org.planish.pattern.nest;

import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.geometry.Vec2;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Shapes that may overlap, and what their overlaps cost. Each pair has a weight, which grows while
 * the two overlap and fades when they do not, so that a stubborn overlap is traded for new ones.
 */
final class OverlapField {
  private static final double LEAST_GROWTH = 1.05;
  private static final double MOST_GROWTH = 1.3;
  private static final double FADING = 0.97;

  /** Slow growth finds more, but a search with fewer trials for each shape cannot wait for it. */
  private static final double HURRIED = 1e5;

  private static final double HASTE = 1.6;

  /** Far beyond any that matters, and far from overflow. */
  private static final double HEAVIEST = 1e30;

  /** What the slightest overlap costs, beside the shape's size: few overlaps beat many small. */
  private static final double TOUCH = 0.03;

  /** The steps that a value from a table counts for. */
  private static final int LOOK_UP = 3;

  final BinLayout frame;
  private final Body[] bodies;
  private final BinContents[] bins;
  private final Penetration penetration;
  private final @Nullable OverlapTables tables;

  /** Where each bin's obstacles start in a shape's row of weights, less the number of shapes. */
  private final int[] offsets;

  private final double haste;
  private final int row;
  private final double[] weights;
  private IntList raised = new IntList();
  private final IntList overlapping = new IntList();
  private final DoubleList costs = new DoubleList();

  /** The shapes that have moved since the last survey, or overlapped in it. */
  private final boolean[] suspects;

  /** The number of the body whose overlap was the dearest in the last {@link #cost}. */
  int dearest;

  OverlapField(BinLayout start, SearchShapes work) {
    tables = work.tables();
    haste = work.trials() < HURRIED ? HASTE : 1;
    frame = start;
    bodies = start.bodies().toArray(Body[]::new);
    bins = new BinContents[start.bins().size()];
    offsets = new int[bins.length];
    int obstacles = 0;
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] = new BinContents(start.bins().get(bin), bodies.length, start.end(bin));
      offsets[bin] = obstacles;
      obstacles += start.bins().get(bin).obstacles().size();
    }
    row = bodies.length + obstacles;
    weights = new double[bodies.length * row];
    Arrays.fill(weights, 1);
    suspects = new boolean[bodies.length];
    Arrays.fill(suspects, true);
    penetration = new Penetration(start.bins().get(0).slack());
    penetration.steps = weights.length / 8 + 20L * row;
    for (int shape = 0; shape < bodies.length; shape++) {
      bins[bodies[shape].bin()].put(shape, bodies[shape]);
    }
  }

  long steps() {
    return penetration.steps;
  }

  Body body(int shape) {
    return bodies[shape];
  }

  List<Body> bodies() {
    return List.of(bodies);
  }

  /** Takes a shape out, so that places can be tried for it. */
  void lift(int shape) {
    bins[bodies[shape].bin()].lift(shape);
  }

  /** Puts a lifted shape down. */
  void put(int shape, Body to) {
    bodies[shape] = to;
    suspects[shape] = true;
    bins[to.bin()].put(shape, to);
    penetration.steps += 4;
  }

  /** The weighted cost of a shape at a place; any value from the bound on, if it is that high. */
  double cost(int shape, NestPose pose, int bin, double x, double y, double bound) {
    BinContents contents = bins[bin];
    int count = contents.near(pose, x, y);
    double sum = 0;
    double highest = 0;
    penetration.steps += 3;
    for (int i = 0; i < count && sum < bound; i++) {
      int other = contents.found[i];
      double cost = pairCost(pose, x, y, contents, other);
      if (cost > 0) {
        cost *= weights[pair(shape, bin, other)];
        sum += cost;
        if (cost > highest) {
          highest = cost;
          dearest = other;
        }
      }
    }
    return sum;
  }

  /** About the {@link #cost}, and sooner if there are tables. */
  double estimate(int shape, NestPose pose, int bin, double x, double y, double bound) {
    if (tables == null) {
      return cost(shape, pose, bin, x, y, bound);
    }
    BinContents contents = bins[bin];
    int count = contents.near(pose, x, y);
    double sum = 0;
    penetration.steps += 2 + count;
    for (int i = 0; i < count; i++) {
      int number = contents.found[i];
      if (number < bodies.length) {
        Body other = contents.body(number);
        double size = pose.bulk * other.pose().bulk;
        double overlap = tables.estimate(pose, x, y, other);
        double root = Math.sqrt(0.5 * (overlap + Math.abs(overlap)));
        sum += root * size * weights[pair(shape, bin, number)];
      } else if (sum < bound) {
        sum += pairCost(pose, x, y, contents, number) * weights[pair(shape, bin, number)];
      }
    }
    return sum;
  }

  /** The shortest move that frees the deepest part of a pose from a body. */
  Vec2 push(NestPose pose, int bin, double x, double y, int other) {
    boolean apart = penetration.overlap(pose, x, y, bins[bin].body(other)) == 0;
    return apart ? new Vec2(0, 0) : new Vec2(penetration.pushX, penetration.pushY);
  }

  /** Finds all overlaps, lists the shapes that have any, and returns their unweighted cost. */
  double survey(IntList offenders) {
    overlapping.clear();
    costs.clear();
    offenders.clear();
    boolean[] offends = new boolean[bodies.length];
    double total = 0;
    for (int shape = 0; shape < bodies.length; shape++) {
      Body body = bodies[shape];
      BinContents contents = bins[body.bin()];
      int count = suspects[shape] ? contents.near(body.pose(), body.x(), body.y()) : 0;
      for (int i = 0; i < count; i++) {
        int other = contents.found[i];
        boolean seen = other <= shape && suspects[other];
        double cost = seen ? 0 : pairCost(body.pose(), body.x(), body.y(), contents, other);
        if (cost > 0) {
          overlapping.add(pair(shape, body.bin(), other));
          costs.add(cost);
          total += cost;
          offends[shape] = true;
          offends[other < bodies.length ? other : shape] = true;
        }
      }
    }
    for (int shape = 0; shape < bodies.length; shape++) {
      suspects[shape] = offends[shape];
      if (offends[shape]) {
        offenders.add(shape);
      }
    }
    return total;
  }

  /** Raises the weights of the pairs that the last survey found, and lets the others fade. */
  void reweigh() {
    double worst = 0;
    for (int i = 0; i < costs.size(); i++) {
      worst = Math.max(worst, costs.get(i));
    }
    for (int i = 0; i < costs.size(); i++) {
      int pair = overlapping.get(i);
      if (weights[pair] == 1) {
        raised.add(pair);
      }
      double growth = LEAST_GROWTH + (haste * MOST_GROWTH - LEAST_GROWTH) * costs.get(i) / worst;
      weights[pair] = Math.min(HEAVIEST, weights[pair] * growth / FADING);
    }
    IntList still = new IntList(raised.size() + 1);
    for (int i = 0; i < raised.size(); i++) {
      int pair = raised.get(i);
      weights[pair] = Math.max(1, weights[pair] * FADING);
      if (weights[pair] > 1) {
        still.add(pair);
      }
    }
    raised = still;
  }

  private int pair(int shape, int bin, int other) {
    if (other >= bodies.length) {
      return shape * row + other + offsets[bin];
    }
    return Math.min(shape, other) * row + Math.max(shape, other);
  }

  private double pairCost(NestPose pose, double x, double y, BinContents contents, int number) {
    Body other = contents.body(number);
    double overlap;
    if (tables != null && number < bodies.length) {
      penetration.steps += LOOK_UP;
      overlap = tables.overlap(pose, x, y, other);
    } else {
      overlap = penetration.overlap(pose, x, y, other);
    }
    if (overlap == 0) {
      return 0;
    }
    double size = pose.bulk * other.pose().bulk;
    return (Math.sqrt(overlap) + TOUCH * size) * size;
  }
}
