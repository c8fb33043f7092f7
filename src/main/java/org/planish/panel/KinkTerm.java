package org.planish.panel;

import java.util.List;
import org.planish.geometry.Vec3;
import org.planish.solve.Residuals;

/** The kinks at the joints, as the difference of the two panels' slopes across them. */
final class KinkTerm extends JointTerm {
  /** An exact panel's slope is taken between points this far to either side. */
  private static final double REACH = 1e-3;

  /** A kink varies slowly, so every so many rivets stand for it, unless one is pressed. */
  private static final int STRIDE = 3;

  KinkTerm(Cover cover, List<Joint> joints, List<Block> blocks) {
    super("kink", cover, joints, blocks);
  }

  /** One panel's slope at a rivet. */
  private interface Slope {
    double measure(Rivet rivet);

    /** Adds the factor times the last slope's derivatives. */
    void addDerivatives(Rivet rivet, double factor, double[] row);
  }

  @Override
  public void evaluate(int index, double[] x, Residuals out) {
    Joint joint = joints.get(index);
    Slope left = slope(index, joint.left(), x);
    Slope right = slope(index, joint.right(), x);
    for (int i = 0; i < joint.rivets().size(); i++) {
      Rivet rivet = joint.rivets().get(i);
      double weight = (i % STRIDE == 0 ? STRIDE : 0) + rivet.kinkPressure - 1;
      if (weight > 0) {
        double factor = share * joint.root() * Math.sqrt(weight);
        double[] row = out.add(factor * (left.measure(rivet) - right.measure(rivet)));
        if (out.wantsDerivatives()) {
          left.addDerivatives(rivet, factor, row);
          right.addDerivatives(rivet, -factor, row);
        }
      }
    }
  }

  private Slope slope(int index, int cell, double[] x) {
    Probe probe = probe(cell, x);
    Joint joint = joints.get(index);
    Block block = blocks.get(index);
    int[] points = probe == null ? cover.points(cell) : joint.edge().points();
    ControlPoints net = cover.moved(points, x);
    return probe == null
        ? new PatchSlope(joint, cell, net, block.columns(points))
        : new ShapeSlope(probe, probe.twin(), block.stepColumn(cell), net, block.columns(points));
  }

  private record ShapeSlope(
      Probe ahead, Probe behind, int stepColumn, ControlPoints curve, int[] columns)
      implements Slope {
    @Override
    public double measure(Rivet rivet) {
      Vec3 point = curve.sum(rivet.factors).plus(rivet.lift);
      Vec3 step = rivet.across.times(REACH);
      return (ahead.measure(point.plus(step)) - behind.measure(point.minus(step))) / (2 * REACH);
    }

    @Override
    public void addDerivatives(Rivet rivet, double factor, double[] row) {
      double rate = factor / (2 * REACH);
      ahead.addDerivatives(rate, row, stepColumn);
      behind.addDerivatives(-rate, row, stepColumn);
      curve.spread(ahead.normal().minus(behind.normal()).times(rate), rivet.factors, row, columns);
    }
  }

  private record PatchSlope(Joint joint, int cell, ControlPoints net, int[] columns)
      implements Slope {
    @Override
    public double measure(Rivet rivet) {
      return joint.sampleOn(cell, rivet).on(net).normal().dot(rivet.across);
    }

    @Override
    public void addDerivatives(Rivet rivet, double factor, double[] row) {
      joint
          .sampleOn(cell, rivet)
          .on(net)
          .addDerivatives(Vec3.ZERO, rivet.across.times(factor), row, columns);
    }
  }
}
