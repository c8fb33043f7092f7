package org.planish.panel.term;

import org.planish.geometry.Vec3;
import org.planish.panel.shape.ControlPoints;
import org.planish.panel.shape.GaussAxis;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.shape.PatchSample;
import org.planish.panel.shape.Pose;
import org.planish.piece.PanelType;
import org.planish.solve.Residuals;

/**
 * The distances of a patch's normals from its Gauss plane, n . v + d. They are divided by the
 * circle's radius, which makes them angles on the sphere: otherwise a plane that only grazes the
 * sphere would seem to hold any small Gauss image. A plane's normals must all be one.
 */
public final class DevelopabilityTerm extends PanelTerm {
  private final PatchGrid grid;

  public DevelopabilityTerm(PanelState state, Blocks blocks, PatchGrid grid) {
    super("developability", state, blocks);
    this.grid = grid;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    GaussAxis base = state.axis(cell);
    if (state.shape(cell) != null || base.type() == PanelType.FREE) {
      return;
    }
    GaussAxis axis = base.moved(x, state.stepsOf(cell));
    Pose pose = axis.pose();
    double scale = share / grid.side();
    Vec3 tilted = pose.y().plus(pose.z().times(axis.slope())).times(scale);
    ControlPoints net = state.moved(state.points(cell), x);
    for (int i = 0; i < grid.count(); i++) {
      PatchSample.Point point = grid.sample(i).on(net);
      double bySlope = scale * (point.normal().dot(pose.z()) - 1);
      add(cell, x, point, tilted, -scale * axis.slope(), bySlope, out);
      if (base.type() == PanelType.PLANE) {
        add(cell, x, point, pose.x().times(scale), 0, 0, out);
      }
    }
  }

  private void add(
      int cell,
      double[] x,
      PatchSample.Point point,
      Vec3 direction,
      double offset,
      double bySlope,
      Residuals out) {
    double[] row = out.add(point.normal().dot(direction) + offset);
    if (out.wantsDerivatives()) {
      point.addDerivatives(Vec3.ZERO, direction, row, blocks.patchColumns());
      Vec3 torque = direction.cross(point.normal());
      state
          .axis(cell)
          .writeDerivatives(
              x, state.stepsOf(cell), torque, 0, bySlope, row, blocks.stepColumn(cell));
    }
  }
}
