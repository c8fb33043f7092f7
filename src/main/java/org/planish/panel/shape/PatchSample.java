package org.planish.panel.shape;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;

/** The sixteen basis values of a Bezier patch at one place, and their derivatives by s and t. */
public record PatchSample(double[] values, double[] byS, double[] byT) {
  public static PatchSample at(Vec2 st) {
    double[] alongS = Bezier.values(st.x());
    double[] alongT = Bezier.values(st.y());
    return new PatchSample(
        Bezier.product(alongS, alongT),
        Bezier.product(Bezier.slopes(st.x()), alongT),
        Bezier.product(alongS, Bezier.slopes(st.y())));
  }

  /** The sample on the patch with these control points. */
  public Point on(ControlPoints net) {
    Vec3 ds = net.sum(byS);
    Vec3 dt = net.sum(byT);
    Vec3 area = ds.cross(dt);
    return new Point(this, net, ds, dt, area.unit(), area.length());
  }

  /** A point of a patch, with its tangents, its unit normal and the length of their product. */
  public record Point(
      PatchSample sample, ControlPoints net, Vec3 ds, Vec3 dt, Vec3 normal, double area) {
    public Vec3 position() {
      return net.sum(sample.values);
    }

    /** Adds the derivatives by the control points of a value with these by position and normal. */
    public void addDerivatives(Vec3 byPosition, Vec3 byNormal, double[] row, int[] columns) {
      Vec3 byArea = byNormal.minus(normal.times(normal.dot(byNormal))).times(1 / area);
      Vec3 byDs = dt.cross(byArea);
      Vec3 byDt = byArea.cross(ds);
      for (int k = 0; k < columns.length; k++) {
        double s = sample.byS[k];
        double t = sample.byT[k];
        double value = sample.values[k];
        net.add(
            k,
            s * byDs.x() + t * byDt.x() + value * byPosition.x(),
            s * byDs.y() + t * byDt.y() + value * byPosition.y(),
            s * byDs.z() + t * byDt.z() + value * byPosition.z(),
            row,
            columns[k]);
      }
    }
  }
}
