package org.planish.panel.term;

import org.planish.energy.AnchorTerm;
import org.planish.panel.shape.ExactShape;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.ShapeDistance;
import org.planish.panel.shape.Targets;
import org.planish.solve.Residuals;

/**
 * The distances of the targets from an exact shape, or of a patch from the targets' tangent planes.
 */
public final class TargetTerm extends PanelTerm {
  public TargetTerm(PanelState state, Blocks blocks) {
    super("closeness", state, blocks);
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    ExactShape shape = state.shape(cell);
    if (shape == null) {
      evaluatePatch(cell, x, out);
      return;
    }
    Targets targets = state.targets(cell);
    ShapeDistance probe = new ShapeDistance(shape, x, state.stepsOf(cell));
    int column = blocks.stepColumn(cell);
    for (int i = 0; i < targets.count(); i++) {
      double factor = share * targets.weightedRoot(i);
      double[] row = out.add(factor * probe.measure(targets.points()[i]));
      if (out.wantsDerivatives()) {
        probe.addDerivatives(factor, row, column);
      }
    }
  }

  private void evaluatePatch(int cell, double[] x, Residuals out) {
    Targets targets = state.targets(cell);
    PatchWindow window = new PatchWindow(state, blocks, cell);
    window.load(x);
    double[] anchor = new double[6];
    for (int i = 0; i < state.grid().count(); i++) {
      targets.points()[i].store(anchor, 0);
      targets.normals()[i].times(share * targets.weightedRoot(i)).store(anchor, 1);
      AnchorTerm.addDistances(window, state.grid().values(i), 0, anchor, out);
    }
  }
}
