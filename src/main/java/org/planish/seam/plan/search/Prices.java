package org.planish.seam.plan.search;

import java.util.Arrays;
import java.util.stream.DoubleStream;

/**
 * The Lagrangian that the search goes down: a plan's cost, and its limits at their prices. The
 * price of a piece's energy rises while its load is too high, and falls while it has room.
 */
final class Prices {
  /** The first price, times the size. Strips are then cheapest at a load a little under one. */
  private static final double USUAL = 12;

  /** The multiple of that below which no price falls, and the load that prices steer for. */
  private static final double LEAST = 0.6;

  private static final double AIM = 0.92;
  private static final double PACE = 2;

  /** No piece's energy is worth more than so many times its width. Cuts then come by degrees. */
  private static final double MOST = 3;

  /** Below this load, a piece is near enough to passing to be worth more. */
  private static final double NEAR = 2.5;

  /** What a fault costs, in sizes, and what an overload does at the end, for each unit. */
  private static final double FAULT = 2;

  private static final double OVERLOAD = 8;

  /**
   * How the surcharge on a piece changes in a round, in sizes; and the pieces that it may excuse.
   */
  private static final double SURCHARGE = 0.03;

  private static final int EXCUSED = 2;

  private final PlanSurface surface;
  private final int mostPieces;

  /** At each vertex, the logarithms of the multiple that is due and of the one that is asked. */
  private final double[] due;

  private final double[] asked;
  private final double[] values;
  private double surcharge;
  private double urgency;

  Prices(PlanSurface surface, int mostPieces) {
    this.surface = surface;
    this.mostPieces = mostPieces;
    due = new double[surface.vertexCount()];
    asked = new double[due.length];
    values = new double[due.length];
    Arrays.setAll(values, this::value);
  }

  private double value(int vertex) {
    return Math.exp(asked[vertex])
        * USUAL
        * surface.step()
        / (surface.size() * surface.step(vertex));
  }

  /** The price of energy at each vertex. */
  double[] values() {
    return values;
  }

  /**
   * Renews the prices from a trial that was solved at the old ones.
   *
   * @param progress how far the search has come, up to one. Late on, it may no longer trade limits
   */
  void follow(Trial trial, double progress) {
    Partition pieces = trial.pieces();
    double[] owed = new double[pieces.size()];
    double[] paid = new double[owed.length];
    for (int vertex = 0; vertex < due.length; vertex++) {
      int piece = pieces.of()[vertex];
      owed[piece] += due[vertex] * surface.area(vertex) / pieces.areas()[piece];
      paid[piece] += asked[vertex] * surface.area(vertex) / pieces.areas()[piece];
    }
    for (int piece = 0; piece < owed.length; piece++) {
      double width = Math.sqrt(pieces.areas()[piece]) + surface.step();
      double load = trial.plate().loads()[piece];
      double worth = MOST * width * Math.max(1, Math.pow(NEAR / Math.max(1, load), 2 * progress));
      double most = paid[piece] + Math.log(worth / trial.plate().energies()[piece]);
      double change = Math.max(-0.3, Math.min(0.6, Math.log(load / AIM)));
      owed[piece] =
          Math.max(
              Math.log(LEAST),
              Math.min(
                  Math.max(0, Math.min(most, 1 + 4 * progress)),
                  owed[piece] + PACE / (owed.length + 3) * change));
      paid[piece] = Math.min(most, owed[piece]);
    }
    Arrays.setAll(due, vertex -> owed[pieces.of()[vertex]]);
    Arrays.setAll(asked, vertex -> paid[pieces.of()[vertex]]);
    Arrays.setAll(values, this::value);
    int over = pieces.count() - mostPieces;
    surcharge = Math.max(0, surcharge + SURCHARGE * (over > 0 ? over : over / 2.0 - 0.1));
    urgency = OVERLOAD * progress * progress;
  }

  /** What each piece's load costs, in mm of seam. */
  double[] burdens(Trial trial) {
    double[] burdens = trial.overloads();
    for (int piece = 0; piece < burdens.length; piece++) {
      burdens[piece] *= urgency;
      burdens[piece] += trial.plate().energies()[piece];
      burdens[piece] += FAULT * surface.size() * Math.min(1, trial.pieces().unopened()[piece]) / 2;
    }
    return burdens;
  }

  /** What a sketch costs apart from its loads, likewise. */
  double of(Proposal proposal) {
    int count = proposal.pieces().count();
    double faults = proposal.faults() + 3.0 * Math.max(0, count - mostPieces - EXCUSED);
    return proposal.cost()
        + surface.size() * (FAULT * faults + surcharge * count / surface.copies());
  }

  double of(Trial trial) {
    return of(trial.proposal())
        + DoubleStream.of(burdens(trial)).sum()
        + FAULT * surface.size() * trial.overlaps() / 2;
  }
}
