package org.planish.panel.term;

import org.planish.geometry.Vec3;
import org.planish.panel.shape.ControlPoints;
import org.planish.panel.shape.GaussAxis;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.PatchGrid;
import org.planish.panel.shape.PatchSample;
import org.planish.panel.shape.Pose;
import org.planish.solve.Residuals;

/**
 * How far a patch's normal lines are from meeting its axis: the product of their Plücker
 * coordinates, v . (p x n) + n . w for the axis (v, w). Those of the axis are scaled so that w has
 * length one, which makes the product an angle and keeps it finite for a flat patch.
 */
public final class RotationTerm extends PanelTerm {
  private final PatchGrid grid;

  public RotationTerm(PanelState state, Blocks blocks, PatchGrid grid) {
    super("rotation", state, blocks);
    this.grid = grid;
  }

  @Override
  public void evaluate(int cell, double[] x, Residuals out) {
    GaussAxis base = state.axis(cell);
    if (state.shape(cell) != null || !base.isRotational()) {
      return;
    }
    GaussAxis axis = base.moved(x, state.stepsOf(cell));
    Pose pose = axis.pose();
    double scale = share / grid.side();
    Vec3 along = pose.y().plus(pose.z().times(axis.slope())).times(scale);
    Vec3 direction = along.times(axis.curvature());
    Vec3 moment = pose.x().times(-scale);
    ControlPoints net = state.moved(state.points(cell), x);
    for (int i = 0; i < grid.count(); i++) {
      PatchSample.Point point = grid.sample(i).on(net);
      Vec3 normal = point.normal();
      Vec3 position = point.position().minus(pose.origin());
      Vec3 normalMoment = position.cross(normal);
      double[] row = out.add(direction.dot(normalMoment) + normal.dot(moment));
      if (out.wantsDerivatives()) {
        Vec3 byNormal = direction.cross(position).plus(moment);
        point.addDerivatives(normal.cross(direction), byNormal, row, blocks.patchColumns());
        base.writeDerivatives(
            x,
            state.stepsOf(cell),
            direction.cross(normalMoment).plus(moment.cross(normal)),
            along.dot(normalMoment),
            scale * axis.curvature() * pose.z().dot(normalMoment),
            row,
            blocks.stepColumn(cell));
      }
    }
  }
}
