package org.planish.panel.term;

import java.util.List;
import java.util.Objects;
import org.planish.geometry.Vec3;
import org.planish.panel.shape.ControlPoints;
import org.planish.panel.shape.PanelState;
import org.planish.panel.shape.ShapeDistance;
import org.planish.solve.Residuals;

/** The kinks at the joints, as the difference of the two panels' slopes across them. */
public final class KinkTerm extends JointTerm {
  /** An exact panel's slope is taken between points this far to either side. */
  private static final double REACH = 1e-3;

  /** A kink varies slowly, so every so many samples stand for it, unless one has a multiplier. */
  private static final int STRIDE = 3;

  public KinkTerm(PanelState state, List<Joint> joints) {
    super("kink", state, joints);
  }

  /** One panel's slope at a sample. */
  private interface Slope {
    double measure(JointSample sample);

    /** Adds the factor times the last slope's derivatives. */
    void addDerivatives(JointSample sample, double factor, double[] row);
  }

  @Override
  public void evaluate(int index, double[] x, Residuals out) {
    Joint joint = joints.get(index);
    Slope left = slope(index, joint.left(), x);
    Slope right = slope(index, joint.right(), x);
    for (int i = 0; i < joint.samples().size(); i++) {
      JointSample sample = joint.samples().get(i);
      double weight = (i % STRIDE == 0 ? STRIDE : 0) + sample.kinkMultiplier - 1;
      if (weight > 0) {
        double factor = share * joint.root() * Math.sqrt(weight);
        double[] row = out.add(factor * (left.measure(sample) - right.measure(sample)));
        if (out.wantsDerivatives()) {
          left.addDerivatives(sample, factor, row);
          right.addDerivatives(sample, -factor, row);
        }
      }
    }
  }

  private Slope slope(int index, int cell, double[] x) {
    ShapeDistance probe = probe(cell, x);
    Joint joint = joints.get(index);
    Block block = blocks.get(index);
    int[] points = probe == null ? state.points(cell) : joint.edge().points();
    ControlPoints net = state.moved(points, x);
    return probe == null
        ? new PatchSlope(joint, cell, net, block.columns(points))
        : new ShapeSlope(
            probe,
            Objects.requireNonNull(probe(cell, x)),
            block.stepColumn(cell),
            net,
            block.columns(points));
  }

  private record ShapeSlope(
      ShapeDistance ahead, ShapeDistance behind, int stepColumn, ControlPoints curve, int[] columns)
      implements Slope {
    @Override
    public double measure(JointSample sample) {
      Vec3 point = curve.sum(sample.factors).plus(sample.lift);
      Vec3 step = sample.across.times(REACH);
      return (ahead.measure(point.plus(step)) - behind.measure(point.minus(step))) / (2 * REACH);
    }

    @Override
    public void addDerivatives(JointSample sample, double factor, double[] row) {
      double rate = factor / (2 * REACH);
      ahead.addDerivatives(rate, row, stepColumn);
      behind.addDerivatives(-rate, row, stepColumn);
      curve.spread(ahead.normal().minus(behind.normal()).times(rate), sample.factors, row, columns);
    }
  }

  private record PatchSlope(Joint joint, int cell, ControlPoints net, int[] columns)
      implements Slope {
    @Override
    public double measure(JointSample sample) {
      return joint.sampleOn(cell, sample).on(net).normal().dot(sample.across);
    }

    @Override
    public void addDerivatives(JointSample sample, double factor, double[] row) {
      joint
          .sampleOn(cell, sample)
          .on(net)
          .addDerivatives(Vec3.ZERO, sample.across.times(factor), row, columns);
    }
  }
}
