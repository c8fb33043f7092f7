package org.planish.pattern.nest;

import java.util.Arrays;
import java.util.List;
import org.planish.support.DoubleList;
import org.planish.support.IntList;

/**
 * Shapes that may overlap, and what their overlaps cost. Each pair has a weight, which grows while
 * the two overlap and fades when they do not, so that a stubborn overlap is traded for new ones.
 */
final class OverlapField {
  private static final double LEAST_GROWTH = 1.2;
  private static final double MOST_GROWTH = 2;
  private static final double FADING = 0.95;

  /** Far beyond any that matters, and far from overflow. */
  private static final double HEAVIEST = 1e30;

  /** What the slightest overlap costs, beside the shape's size: few overlaps beat many small. */
  private static final double TOUCH = 0.03;

  final BinLayout frame;
  private final Body[] bodies;
  private final BinContents[] bins;
  private final Penetration penetration;

  /** Where each bin's obstacles start in a shape's row of weights, less the number of shapes. */
  private final int[] offsets;

  private final int row;
  private final double[] weights;
  private IntList raised = new IntList();
  private final IntList overlapping = new IntList();
  private final DoubleList costs = new DoubleList();

  /** The move that would end the dearest overlap of the last {@link #cost}. */
  double pushX;

  double pushY;

  OverlapField(BinLayout start) {
    frame = start;
    bodies = start.bodies().toArray(Body[]::new);
    bins = new BinContents[start.bins().size()];
    offsets = new int[bins.length];
    int obstacles = 0;
    for (int bin = 0; bin < bins.length; bin++) {
      bins[bin] = new BinContents(start.bins().get(bin), bodies.length, start.end(bin));
      offsets[bin] = obstacles;
      obstacles += start.bins().get(bin).obstacles.size();
    }
    row = bodies.length + obstacles;
    weights = new double[bodies.length * row];
    Arrays.fill(weights, 1);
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

  void move(int shape, Body to) {
    bins[bodies[shape].bin()].remove(shape);
    bodies[shape] = to;
    bins[to.bin()].put(shape, to);
    penetration.steps += 20;
  }

  /** The weighted cost of a shape at a place; any value from the bound on, if it is that high. */
  double cost(int shape, NestPose pose, int bin, double x, double y, double bound) {
    BinContents contents = bins[bin];
    int count = contents.near(pose, x, y);
    double sum = 0;
    double dearest = 0;
    penetration.steps += 5;
    for (int i = 0; i < count && sum < bound; i++) {
      int other = contents.found[i];
      double cost = other == shape ? 0 : pairCost(pose, x, y, contents.body(other));
      if (cost > 0) {
        cost *= weights[pair(shape, bin, other)];
        sum += cost;
        if (cost > dearest) {
          dearest = cost;
          pushX = penetration.pushX;
          pushY = penetration.pushY;
        }
      }
    }
    return sum;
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
      for (int i = contents.near(body.pose(), body.x(), body.y()) - 1; i >= 0; i--) {
        int other = contents.found[i];
        double cost =
            other <= shape ? 0 : pairCost(body.pose(), body.x(), body.y(), contents.body(other));
        if (cost > 0) {
          overlapping.add(pair(shape, body.bin(), other));
          costs.add(cost);
          total += cost;
          offends[shape] = true;
          offends[other < bodies.length ? other : shape] = true;
        }
      }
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
      double growth = LEAST_GROWTH + (MOST_GROWTH - LEAST_GROWTH) * costs.get(i) / worst;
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

  private double pairCost(NestPose pose, double x, double y, Body other) {
    double overlap = penetration.overlap(pose, x, y, other);
    if (overlap == 0) {
      return 0;
    }
    double size = pose.bulk * other.pose().bulk;
    return (Math.sqrt(overlap) + TOUCH * size) * size;
  }
}
