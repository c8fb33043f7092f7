package org.planish.energy;

import org.planish.geometry.Vec3;
import org.planish.solve.Residuals;
import org.planish.spline.Samples;

/**
 * Squared distances from surface points to anchors that stay put, in units of the sheet's size: the
 * tangent distance of Wang, Pottmann and Liu (2006), and a weaker part within the tangent plane.
 */
public final class AnchorTerm extends CellTerm {
  private final double[] targets;

  /** For each sample, the normal and two tangents, each as long as its residual's factor. */
  private final double[] axes;

  private final int[] axisCounts;

  public AnchorTerm(String name, Net net, Anchors anchors) {
    super(name, net, Samples.at(net.basis(), anchors.parameters(), 0));
    targets = new double[3 * samples.count()];
    axes = new double[9 * samples.count()];
    axisCounts = new int[samples.count()];
    for (int i = 0; i < samples.count(); i++) {
      int anchor = samples.source(i);
      Vec3.at(anchors.targets(), anchor).store(targets, i);
      Vec3 normal = anchors.normal(anchor);
      normal.times(Math.sqrt(anchors.across()[anchor]) / net.size()).store(axes, 3 * i);
      axisCounts[i] = 1;
      if (anchors.along()[anchor] > 0) {
        Vec3 tangent =
            normal.perpendicular().times(Math.sqrt(anchors.along()[anchor]) / net.size());
        tangent.store(axes, 3 * i + 1);
        normal.cross(tangent).store(axes, 3 * i + 2);
        axisCounts[i] = 3;
      }
    }
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public void evaluate(int block, double[] x, Residuals out) {
    NetWindow window = window(block);
    window.load(x);
    double[] values = samples.values();
    double[] point = out.scratch();
    for (int i = samples.start(block); i < samples.start(block + 1); i++) {
      int at = samples.offset(i);
      window.combine(0, values, at, point, 0);
      double dx = point[0] - targets[3 * i];
      double dy = point[1] - targets[3 * i + 1];
      double dz = point[2] - targets[3 * i + 2];
      for (int axis = 9 * i; axis < 9 * i + 3 * axisCounts[i]; axis += 3) {
        double[] row = out.add(dx * axes[axis] + dy * axes[axis + 1] + dz * axes[axis + 2]);
        if (out.wantsDerivatives()) {
          for (int k = 0; k < 16; k++) {
            double value = values[at + k];
            window.derive(
                row, k, value * axes[axis], value * axes[axis + 1], value * axes[axis + 2]);
          }
        }
      }
    }
  }
}
