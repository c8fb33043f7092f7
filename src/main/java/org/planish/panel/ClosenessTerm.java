package org.planish.panel;

import org.planish.geometry.Vec3;
import org.planish.solve.Residuals;

/**
 * The distances of the targets from an exact shape, or of a patch from the targets' tangent planes.
 */
final class ClosenessTerm extends PanelTerm {
  ClosenessTerm(Cover cover, Blocks blocks) {
    super("closeness", cover, blocks);
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    Shape shape = cover.shape(cell);
    if (shape == null) {
      evaluatePatch(cell, x, out);
      return;
    }
    Targets targets = cover.targets(cell);
    Probe probe = new Probe(shape, x, cover.stepsOf(cell));
    int column = blocks.stepColumn(cell);
    for (int i = 0; i < targets.count(); i++) {
      double factor = share * targets.pressedRoot(i);
      double[] row = out.add(factor * probe.measure(targets.points()[i]));
      if (out.wantsDerivatives()) {
        probe.addDerivatives(factor, row, column);
      }
    }
  }

  private void evaluatePatch(int cell, double[] x, Residuals out) {
    Targets targets = cover.targets(cell);
    ControlPoints net = cover.moved(cover.points(cell), x);
    for (int i = 0; i < cover.grid().count(); i++) {
      double[] values = cover.grid().values(i);
      Vec3 gradient = targets.normals()[i].times(share * targets.pressedRoot(i));
      double[] row = out.add(net.sum(values).minus(targets.points()[i]).dot(gradient));
      if (out.wantsDerivatives()) {
        net.spread(gradient, values, row, blocks.patchColumns());
      }
    }
  }
}
