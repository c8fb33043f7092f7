package org.planish.panel.shape;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.planish.piece.PanelType;

/**
 * One cell's choice among its allowed types. Each is first fitted to the reference on its own. With
 * a tolerance the cheapest that promises to keep it is taken, and otherwise the closest, or a
 * cheaper one that is as close.
 */
public final class TypeChoice {
  /** Closing the gaps costs closeness, so a fit on its own must be this far inside a tolerance. */
  private static final double ROOM = 0.9;

  /**
   * A constant slope, or a free panel that is held back, is not fitted on its own; at best it
   * leaves this share of a cone's miss.
   */
  private static final double SLOPE_GAIN = 0.6;

  /** A type that misses by at most this factor more than the closest is as close. */
  private static final double AS_CLOSE = 1.01;

  private static final PatchGrid SAMPLES = new PatchGrid(5);

  /** A type, and how far it misses; its shape is null unless it is exact. */
  private record Candidate(PanelType type, @Nullable ExactShape shape, Targets.Miss miss) {}

  private final PanelState state;
  private final int cell;
  private final double slope;
  private final AxisStart start;

  /** From the cheapest. */
  private final List<Candidate> candidates;

  private int chosen;

  /**
   * Chooses, and sets the cell's axis. Lengths are in the reference's unit.
   *
   * @param types those allowed, from the cheapest
   * @param halfAngle the prescribed angle between axis and rulings, or NaN
   */
  public TypeChoice(
      PanelState state,
      int cell,
      List<PanelType> types,
      double halfAngle,
      double tolerance,
      double leastRadius) {
    this.state = state;
    this.cell = cell;
    slope = Math.tan(halfAngle);
    start = new AxisStart(state.patch(cell), SAMPLES);
    candidates = types.stream().map(type -> candidate(type, leastRadius)).toList();
    chosen = choose(tolerance);
    state.setAxis(cell, axis());
  }

  private Candidate candidate(PanelType type, double leastRadius) {
    double bend = Math.abs(state.patch(cell).at(0.5, 0.5).curvature().main());
    if (type == PanelType.FREE && bend * leastRadius < 1) {
      return new Candidate(type, null, state.miss(cell));
    }
    ExactShape shape = fit(type.isExact() ? type : PanelType.CONE, leastRadius);
    Targets targets = state.targets(cell).forShape();
    Targets.Miss miss = targets.miss(targets.distances(shape));
    if (type.isExact()) {
      return new Candidate(type, shape, miss);
    }
    double rms = Math.max(state.miss(cell).rms(), SLOPE_GAIN * miss.rms());
    return new Candidate(
        type, null, new Targets.Miss(rms, SLOPE_GAIN * miss.worst(), miss.weight()));
  }

  private ExactShape fit(PanelType type, double leastRadius) {
    ShapeFitter fitter = ShapeFitter.of(state.targets(cell).forShape(), leastRadius);
    if (type == PanelType.PLANE) {
      return fitter.fit(ExactShape.plane(start.middle()));
    }
    ExactShape first = start.of(type, type == PanelType.CONE ? slope : Double.NaN).shape();
    // On a saddle or a dome the rulings may as well run the other way.
    ExactShape crosswise =
        new ExactShape(type, first.pose().moved(0, 0, 0, Math.PI / 2), 0, 0, first.held());
    ExactShape reversed = first.isHeld() ? first.holding(-first.held()) : first;
    return fitter.best(
        first.isHeld() ? List.of(first, reversed, crosswise) : List.of(first, crosswise));
  }

  private int choose(double tolerance) {
    double least = candidates.stream().mapToDouble(c -> c.miss.rms()).min().orElseThrow();
    double asClose = Math.hypot(least * AS_CLOSE, 1e-6);
    for (int i = 0; ; i++) {
      Targets.Miss miss = candidates.get(i).miss;
      if (!(miss.rms() > asClose)
          || (Double.isFinite(tolerance) && miss.worst() <= ROOM * tolerance)) {
        return i;
      }
    }
  }

  /** The chosen type's start, turned the way in which it fitted best. */
  private GaussAxis axis() {
    Candidate candidate = candidates.get(chosen);
    ExactShape shape = candidate.shape;
    if (shape == null) {
      return start.of(candidate.type, slope);
    }
    double reach = Math.abs(shape.curvature()) > 1e-4 || shape.isHeld() ? shape.slope() : 0;
    return new GaussAxis(candidate.type, shape.pose(), shape.curvature(), reach, shape.isHeld());
  }

  /** How far the chosen type misses, fitted on its own. */
  public Targets.Miss miss() {
    return candidates.get(chosen).miss;
  }

  /** Whether a simpler type is allowed, and costs no more than another. */
  public boolean allowsCheaper(PanelType simpler, PanelType other) {
    List<PanelType> types = candidates.stream().map(Candidate::type).toList();
    return allows(simpler) && types.indexOf(simpler) < types.indexOf(other);
  }

  private boolean allows(PanelType type) {
    return candidates.stream().anyMatch(candidate -> candidate.type == type);
  }

  /** Whether the cell may end as a Bezier patch. */
  public boolean allowsPatch() {
    return allows(PanelType.FREE) || allows(PanelType.CONSTANT_SLOPE);
  }

  /** Moves on to the cheapest dearer type that can do more, if there is one. */
  public boolean upgrade() {
    PanelType now = state.type(cell);
    for (int next = 0; next < candidates.size(); next++) {
      Candidate candidate = candidates.get(next);
      if (candidate.type.compareTo(now) > 0) {
        chosen = next;
        ExactShape shape = state.shape(cell);
        boolean widens = now == PanelType.CYLINDER && candidate.type == PanelType.CONE;
        state.setAxis(cell, axis());
        state.setShape(
            cell,
            widens && shape != null && Double.isNaN(slope)
                ? shape.as(PanelType.CONE)
                : candidate.shape);
        return true;
      }
    }
    return false;
  }
}
