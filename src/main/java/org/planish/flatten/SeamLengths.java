package org.planish.flatten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.energy.Net;
import org.planish.geometry.Vec2;
import org.planish.solve.Problem;
import org.planish.spline.FlatMap;

/**
 * Draws stretches of border to their flat lengths. Each step along them gets the share of the
 * length that it had last, which keeps the equations banded and binds only the sum; what a whole
 * stretch still misses is asked for again next round.
 */
public final class SeamLengths {
  /**
   * The weight beside that of the strain limit: loose step by step, since only the sum must hold.
   */
  private static final double WEIGHT = 0.1;

  /** Stiffer steps would hinder the strain limit, and match the lengths no sooner. */
  private static final double MOST_WEIGHT = 30;

  /** The share of its length by which a stretch may miss. Two mates then match within 0.15%. */
  private static final double ACCURACY = 7e-4;

  private static final double HOPELESS = 0.005;

  private record Step(int edge, Vec2 from, Vec2 to) {
    double lengthIn(FlatMap flat) {
      return flat.position(from.x(), from.y()).distance(flat.position(to.x(), to.y()));
    }
  }

  private final List<EdgeLength> edges;
  private final List<Step> steps = new ArrayList<>();
  private final double[] extra;
  private final double[] shares;
  private double weight;
  private double lastMiss = Double.POSITIVE_INFINITY;
  private int stalls;

  /** Starts from the way that a pattern shares each length out. */
  public SeamLengths(List<EdgeLength> edges, FlatMap start) {
    this.edges = edges;
    extra = new double[edges.size()];
    for (int edge = 0; edge < edges.size(); edge++) {
      double[] uv = edges.get(edge).parameters();
      for (int i = 1; i < uv.length / 2; i++) {
        Step step = new Step(edge, Vec2.at(uv, i - 1), Vec2.at(uv, i));
        if (step.lengthIn(start) > 1e-6 * edges.get(edge).length()) {
          steps.add(step);
        }
      }
    }
    shares = new double[steps.size()];
    measure(start);
  }

  /** Notes each step's share of its stretch, and returns the stretches' lengths. */
  private double[] measure(FlatMap flat) {
    double[] lengths = new double[edges.size()];
    for (int i = 0; i < shares.length; i++) {
      shares[i] = steps.get(i).lengthIn(flat);
      lengths[steps.get(i).edge()] += shares[i];
    }
    Arrays.setAll(shares, i -> shares[i] / lengths[steps.get(i).edge()]);
    return lengths;
  }

  /**
   * Adds the term for these lengths, if there are any, beside a strain limit of the given weight.
   */
  public void addTo(Problem problem, Net net, double strainWeight) {
    if (steps.isEmpty()) {
      return;
    }
    double before = weight;
    weight = Math.min(MOST_WEIGHT, WEIGHT * strainWeight);
    // A stiffer spring needs less on top of its length for the same pull.
    Arrays.setAll(extra, edge -> extra[edge] * (before > 0 ? before / weight : 1));
    double[] middles = new double[2 * steps.size()];
    double[] vectors = new double[middles.length];
    double[] lengths = new double[steps.size()];
    for (int i = 0; i < lengths.length; i++) {
      Step step = steps.get(i);
      step.from().plus(step.to()).times(0.5).store(middles, i);
      step.to().minus(step.from()).store(vectors, i);
      lengths[i] = shares[i] * edges.get(step.edge()).length() * (1 + extra[step.edge()]);
    }
    problem.add(new EdgeLengthTerm(net, middles, vectors, lengths), weight);
  }

  /** Notes what the pattern still misses, for the next round, and says whether that is little. */
  public boolean review(FlatMap flat) {
    double[] lengths = measure(flat);
    double worst = 0;
    for (int edge = 0; edge < lengths.length; edge++) {
      double missing = lengths[edge] > 0 ? 1 - lengths[edge] / edges.get(edge).length() : 0;
      extra[edge] = Math.max(-0.2, Math.min(0.2, extra[edge] + missing));
      worst = Math.max(worst, Math.abs(missing));
    }
    stalls = worst > HOPELESS && worst > 0.85 * lastMiss ? stalls + 1 : 0;
    lastMiss = worst;
    return worst <= ACCURACY;
  }

  /** Whether some length has stayed far out of reach over the last rounds. */
  public boolean areOutOfReach() {
    return stalls >= 3;
  }
}
