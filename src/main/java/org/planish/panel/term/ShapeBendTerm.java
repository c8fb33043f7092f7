package org.planish.panel.term;

import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.RulingExtent;
import org.planish.panel.shape.ShapeDistance;
import org.planish.piece.PanelType;
import org.planish.solve.Residuals;
import org.planish.support.Parallel;

/**
 * What an exact shape bends more tightly than the least radius, and how near a cone's apex comes.
 */
public final class ShapeBendTerm extends PanelTerm {
  /** Aims this share inside the least radius, since a penalty always gives a little. */
  private static final double MARGIN = 1.01;

  /** The cost of a near apex rises with this power; a sudden limit would make steps overshoot. */
  private static final int APEX_POWER = 6;

  /** The least radius is a limit, and holds this much more firmly. */
  private static final double FIRMNESS = 300;

  private final double leastRadius;
  private final RulingExtent[] reaches;

  public ShapeBendTerm(PanelState state, Blocks blocks, double leastRadius) {
    super("bend", state, blocks);
    this.leastRadius = MARGIN * leastRadius;
    reaches = new RulingExtent[state.cellCount()];
    review();
  }

  /** Finds again how far each settled cone reaches. */
  public void review() {
    Parallel.forEach(
        reaches.length,
        cell -> {
          ExactShape shape = state.shape(cell);
          reaches[cell] =
              shape == null || shape.type() != PanelType.CONE
                  ? RulingExtent.NONE
                  : RulingExtent.of(shape, state.targets(cell));
        });
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    ExactShape base = state.shape(cell);
    if (base == null) {
      return;
    }
    ShapeDistance probe = new ShapeDistance(base, x, state.stepsOf(cell));
    double curvature = probe.shape().curvature();
    double taper = probe.shape().taper();
    for (double beyond : new double[] {reaches[cell].low(), reaches[cell].high()}) {
      double tooTight =
          leastRadius > 0 ? Math.abs(curvature) * leastRadius - 1 - taper * beyond : 0;
      add(
          FIRMNESS * tooTight,
          FIRMNESS * Math.copySign(leastRadius, curvature),
          -FIRMNESS * beyond,
          probe,
          cell,
          out);
    }
    double perTaper = reaches[cell].towardsApex(taper) / RulingExtent.MOST_NARROWING;
    double nearness = Math.abs(taper) * perTaper;
    double rise = Math.pow(nearness, APEX_POWER - 1);
    add(rise * nearness, 0, APEX_POWER * rise * Math.copySign(perTaper, taper), probe, cell, out);
  }

  private void add(
      double excess,
      double byCurvature,
      double byTaper,
      ShapeDistance probe,
      int cell,
      Residuals out) {
    if (excess > 0) {
      double[] row = out.add(share * excess);
      if (out.wantsDerivatives()) {
        probe.addBendDerivatives(
            share * byCurvature, share * byTaper, row, blocks.stepColumn(cell));
      }
    }
  }
}
