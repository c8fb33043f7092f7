package org.planish.panel;

import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.solve.Residuals;

/**
 * The gaps at the joints, as the difference of the two panels' distances from each rivet; a patch
 * runs through its rivets. The curves are unknowns too, so a joint can slide to where its panels
 * cross.
 */
final class GapTerm extends JointTerm {
  GapTerm(Cover cover, List<Joint> joints, List<Block> blocks) {
    super("gap", cover, joints, blocks);
  }

  @Override
  public void evaluate(int index, double[] x, Residuals out) {
    Joint joint = joints.get(index);
    Block block = blocks.get(index);
    Probe left = probe(joint.left(), x);
    Probe right = probe(joint.right(), x);
    ControlPoints curve = cover.moved(joint.edge().points(), x);
    int[] columns = block.columns(joint.edge().points());
    for (Rivet rivet : joint.rivets()) {
      Vec3 point = curve.sum(rivet.factors).plus(rivet.lift);
      double factor = share * joint.root() * Math.sqrt(rivet.gapPressure);
      double byLeft = factor * rivet.leftSlant;
      double byRight = -factor * rivet.rightSlant;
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
        curve.spread(gradient, rivet.factors, row, columns);
      }
    }
  }
}
