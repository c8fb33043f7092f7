package org.planish.energy;

import org.planish.geometry.Vec3;
import org.planish.solve.Residuals;
import org.planish.spline.Samples;

/**
 * Squared distances from surface points to anchors, in units of the sheet's size: the tangent
 * distance of Wang, Pottmann and Liu (2006), and a weaker part within the tangent plane.
 */
public class AnchorTerm extends CellTerm {
  /** Each sample's anchor, as {@link #addDistances} takes it. */
  protected final double[][] anchors;

  public AnchorTerm(String name, Net net, Anchors given) {
    this(name, net, Samples.at(net.basis(), given.parameters(), 0));
    for (int i = 0; i < samples.count(); i++) {
      int source = samples.source(i);
      double along = given.along()[source];
      anchors[i] = new double[along > 0 ? 12 : 6];
      Vec3.at(given.targets(), source).store(anchors[i], 0);
      Vec3 normal = given.normal(source);
      normal.times(Math.sqrt(given.across()[source]) / net.size()).store(anchors[i], 1);
      if (along > 0) {
        Vec3 tangent = normal.perpendicular().times(Math.sqrt(along) / net.size());
        tangent.store(anchors[i], 2);
        normal.cross(tangent).store(anchors[i], 3);
      }
    }
  }

  /** A term whose anchors are yet to be set. */
  protected AnchorTerm(String name, Net net, Samples samples) {
    super(name, net, samples);
    anchors = new double[samples.count()][];
  }

  @Override
  public boolean isLinear() {
    return true;
  }

  @Override
  public final void evaluate(int block, double[] x, Residuals out) {
    window(block).load(x);
    for (int i = samples.start(block); i < samples.start(block + 1); i++) {
      addDistances(window(block), samples.values(), samples.offset(i), anchors[i], out);
    }
  }

  /**
   * Adds the residuals of the point of a loaded window that has the given basis values.
   *
   * @param anchor the target, then each axis to measure along, as long as its residual's factor
   */
  public static void addDistances(
      ControlWindow window, double[] values, int at, double[] anchor, Residuals out) {
    double[] point = out.scratch();
    window.combine(0, values, at, point, 0);
    for (int axis = 3; axis < anchor.length; axis += 3) {
      double x = anchor[axis];
      double y = anchor[axis + 1];
      double z = anchor[axis + 2];
      double[] row =
          out.add(
              (point[0] - anchor[0]) * x + (point[1] - anchor[1]) * y + (point[2] - anchor[2]) * z);
      for (int k = 0; k < 16 && out.wantsDerivatives(); k++) {
        double value = values[at + k];
        window.derive(row, k, value * x, value * y, value * z);
      }
    }
  }
}
