package org.planish.panel;

import java.util.Arrays;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;
import org.planish.solve.Residuals;

/**
 * The distances of the targets from an exact shape, or of a patch from the targets' tangent planes.
 * Barriers may add to those beyond the tolerance, and to each panel's worst.
 */
final class ClosenessTerm extends PanelTerm {
  private final Barrier[] peaks;
  private final Barrier[] tolerances;

  ClosenessTerm(Cover cover, Blocks blocks) {
    super("closeness", cover, blocks);
    peaks = new Barrier[cover.cellCount()];
    Arrays.fill(peaks, Barrier.NONE);
    tolerances = peaks.clone();
  }

  /** Least squares leaves a panel's corners and edges farthest out; the first draws them in. */
  void setBarriers(int cell, Barrier peak, Barrier tolerance) {
    peaks[cell] = peak;
    tolerances[cell] = tolerance;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    Shape shape = cover.shape(cell);
    Targets targets = cover.targets(cell);
    if (shape != null) {
      Probe probe = new Probe(shape, x, cover.stepsOf(cell));
      for (int i = 0; i < targets.count(); i++) {
        double distance = probe.measure(targets.points()[i]);
        double[] row = out.add(residual(cell, i, distance));
        if (out.wantsDerivatives()) {
          probe.addDerivatives(rate(cell, i, distance), row, blocks.stepColumn(cell));
        }
      }
      return;
    }
    for (int i = 0; i < cover.grid().count(); i++) {
      double[] values = cover.grid().values(i);
      Vec3 normal = targets.normals()[i];
      double distance =
          Bezier.sum(x, cover.points(cell), values).minus(targets.points()[i]).dot(normal);
      double[] row = out.add(residual(cell, i, distance));
      if (out.wantsDerivatives()) {
        spread(normal.times(rate(cell, i, distance)), values, row, blocks.patchColumns(cell));
      }
    }
  }

  private double residual(int cell, int target, double distance) {
    Targets targets = cover.targets(cell);
    double push =
        targets.covered()[target]
            ? peaks[cell].push(distance) + tolerances[cell].push(distance)
            : 0;
    return share * targets.roots()[target] * (distance + push);
  }

  private double rate(int cell, int target, double distance) {
    Targets targets = cover.targets(cell);
    double rate =
        targets.covered()[target]
            ? peaks[cell].rate(distance) + tolerances[cell].rate(distance)
            : 0;
    return share * targets.roots()[target] * (1 + rate);
  }
}
