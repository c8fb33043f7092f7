package org.planish.flatten;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.planish.energy.Net;
import org.planish.geometry.Vec2;
import org.planish.solve.Problem;
import org.planish.spline.FlatMap;
import org.planish.spline.SplineSurface;

/**
 * Draws stretches of border to their flat lengths. Each step along them gets its share of the
 * length, which keeps the equations banded; what a whole stretch still misses is asked for again
 * next round.
 */
public final class SeamLengths {
  /**
   * The weight beside that of the strain limit: loose step by step, since only the sum must hold.
   */
  private static final double WEIGHT = 0.1;

  /** The share of its length by which a stretch may miss. Two mates then match within 0.1%. */
  private static final double ACCURACY = 4e-4;

  private record Step(int edge, Vec2 from, Vec2 to, double share) {}

  private final List<EdgeLength> edges;
  private final List<Step> steps = new ArrayList<>();
  private final double[] extra;

  public SeamLengths(List<EdgeLength> edges, SplineSurface surface) {
    this.edges = edges;
    extra = new double[edges.size()];
    for (int edge = 0; edge < edges.size(); edge++) {
      double[] uv = edges.get(edge).parameters();
      double[] lengths = new double[uv.length / 2];
      double total = 0;
      for (int i = 1; i < lengths.length; i++) {
        lengths[i] =
            surface
                .position(uv[2 * i - 2], uv[2 * i - 1])
                .distance(surface.position(uv[2 * i], uv[2 * i + 1]));
        total += lengths[i];
      }
      for (int i = 1; i < lengths.length; i++) {
        if (lengths[i] > 1e-6 * total) {
          steps.add(new Step(edge, Vec2.at(uv, i - 1), Vec2.at(uv, i), lengths[i] / total));
        }
      }
    }
  }

  /**
   * Adds the term for these lengths, if there are any, beside a strain limit of the given weight.
   */
  public void addTo(Problem problem, Net net, double strainWeight) {
    if (steps.isEmpty()) {
      return;
    }
    double[] middles = new double[2 * steps.size()];
    double[] vectors = new double[middles.length];
    double[] lengths = new double[steps.size()];
    for (int i = 0; i < lengths.length; i++) {
      Step step = steps.get(i);
      step.from().plus(step.to()).times(0.5).store(middles, i);
      step.to().minus(step.from()).store(vectors, i);
      lengths[i] = step.share() * edges.get(step.edge()).length() * (1 + extra[step.edge()]);
    }
    problem.add(new EdgeLengthTerm(net, middles, vectors, lengths), WEIGHT * strainWeight);
  }

  /** Scales what is asked for on top of the lengths, when the weight changes the other way. */
  public void keep(double share) {
    Arrays.setAll(extra, edge -> share * extra[edge]);
  }

  /** Notes what the pattern still misses, for the next round, and says whether that is little. */
  public boolean review(FlatMap flat) {
    double[] lengths = new double[edges.size()];
    for (Step step : steps) {
      lengths[step.edge()] +=
          flat.position(step.from().x(), step.from().y())
              .distance(flat.position(step.to().x(), step.to().y()));
    }
    boolean met = true;
    for (int edge = 0; edge < lengths.length; edge++) {
      double missing = lengths[edge] > 0 ? 1 - lengths[edge] / edges.get(edge).length() : 0;
      extra[edge] = Math.max(-0.2, Math.min(0.2, extra[edge] + missing));
      met &= Math.abs(missing) <= ACCURACY;
    }
    return met;
  }
}
