package org.planish.panel.optimise;

import java.util.List;
import java.util.stream.DoubleStream;
import org.planish.panel.PanelOptions;
import org.planish.panel.layout.Reference;
import org.planish.panel.shape.Targets;
import org.planish.panel.shape.TypeChoice;
import org.planish.piece.PanelSize;

/**
 * What a paneling strives for, in the reference's unit. Whatever the user leaves open follows from
 * how close the panels would come if they did not have to meet.
 *
 * @param miss the root mean square distance of those unconnected panels
 * @param gap the widest that is good enough
 * @param mould how far a shared mould may move a panel
 * @param sag how far triangles may sag from the panels
 * @param jointsFirst whether the tolerance yields where the joints cannot be closed within it
 */
public record Aims(
    PanelOptions.Limits limits,
    PanelSize blank,
    double miss,
    double gap,
    double mould,
    double sag,
    boolean jointsFirst) {
  /** Shares of the diagonal: below the first a distance is none; no sag is above the second. */
  private static final double FINEST = 2e-6;

  private static final double COARSEST_SAG = 5e-5;

  /** No sag is below this share of a panel's side. */
  private static final double FINEST_SAG = 3e-5;

  /** The gap that is wished for, as a share of the miss. */
  private static final double GAP = 0.9;

  /** The sag, and the move for a mould's sake, as shares of the gap or the tolerance. */
  private static final double SAG = 0.08;

  private static final double MOULD = 0.1;

  /** Sliding a curve by this share of a panel's side costs as much as the panels' miss. */
  private static final double SLIDE = 0.05;

  /** A larger miss, as a share of a panel's side, holds the curves no more firmly. */
  private static final double COARSEST_MISS = 0.01;

  public static Aims of(
      Reference reference, PanelOptions options, List<TypeChoice> choices, boolean jointsFirst) {
    double finest = FINEST * reference.diagonal();
    double miss =
        Math.max(finest, Targets.Miss.of(choices.stream().map(TypeChoice::miss).toList()).rms());
    PanelOptions.Limits limits = options.limits().inUnit(reference.unit());
    double gap = Math.min(limits.gap(), GAP * miss);
    double finer = Math.min(gap, limits.tolerance());
    double mould =
        options.mouldTolerance().orElse(MOULD * finer * reference.unit()) / reference.unit();
    double sag = Math.max(FINEST_SAG, Math.min(SAG * finer, COARSEST_SAG * reference.diagonal()));
    return new Aims(
        limits,
        options.making().size().times(1 / reference.unit()),
        miss,
        gap,
        mould,
        sag,
        jointsFirst);
  }

  public double layoutWeight() {
    return Math.pow(Math.min(miss, COARSEST_MISS) / SLIDE, 2);
  }

  /**
   * How fast multipliers change. Only the user's limits pull hard enough against each other to need
   * care.
   */
  double pace() {
    return DoubleStream.of(limits.tolerance(), limits.gap(), limits.kink(), blank.width())
            .anyMatch(Double::isFinite)
        ? 0.5
        : 1;
  }
}
