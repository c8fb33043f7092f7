package org.planish.panel.term;

import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.panel.shape.ControlPoints;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.ShapeDistance;
import org.planish.solve.Residuals;

/**
 * The gaps at the joints, as the difference of the two panels' distances from each sample; a patch
 * runs through its samples. The curves are unknowns too, so a joint can slide to where its panels
 * cross.
 */
public final class GapTerm extends JointTerm {
  public GapTerm(PanelState state, List<Joint> joints) {
    super("gap", state, joints);
  }

  @Override
  public void evaluate(int index, double[] x, Residuals out) {
    Joint joint = joints.get(index);
    Block block = blocks.get(index);
    ShapeDistance left = probe(joint.left(), x);
    ShapeDistance right = probe(joint.right(), x);
    ControlPoints curve = state.moved(joint.edge().points(), x);
    int[] columns = block.columns(joint.edge().points());
    for (JointSample sample : joint.samples()) {
      Vec3 point = curve.sum(sample.factors).plus(sample.lift);
      double factor = share * joint.root() * Math.sqrt(sample.gapMultiplier);
      double byLeft = factor * sample.leftSlant;
      double byRight = -factor * sample.rightSlant;
      double[] row =
          out.add(
              (left == null ? 0 : byLeft * left.measure(point))
                  + (right == null ? 0 : byRight * right.measure(point)));
      if (out.wantsDerivatives()) {
        Vec3 gradient = Vec3.ZERO;
        if (left != null) {
          left.addDerivatives(byLeft, row, block.stepColumn(joint.left()));
          gradient = left.normal().times(byLeft);
        }
        if (right != null) {
          right.addDerivatives(byRight, row, block.stepColumn(joint.right()));
          gradient = gradient.plus(right.normal().times(byRight));
        }
        curve.spread(gradient, sample.factors, row, columns);
      }
    }
  }
}
