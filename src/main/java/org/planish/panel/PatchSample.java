package org.planish.panel;

import org.planish.geometry.Vec2;
import org.planish.geometry.Vec3;
import org.planish.panel.layout.Bezier;

/** The sixteen basis values of a Bezier patch at one place, and their derivatives by s and t. */
record PatchSample(double[] values, double[] byS, double[] byT) {
  static PatchSample at(Vec2 st) {
    double[] alongS = Bezier.values(st.x());
    double[] alongT = Bezier.values(st.y());
    return new PatchSample(
        Bezier.product(alongS, alongT),
        Bezier.product(Bezier.slopes(st.x()), alongT),
        Bezier.product(alongS, Bezier.slopes(st.y())));
  }

  /** The sample on the patch with these control points, which are among the first values of x. */
  Point on(double[] x, int[] points) {
    Vec3 ds = Bezier.sum(x, points, byS);
    Vec3 dt = Bezier.sum(x, points, byT);
    Vec3 area = ds.cross(dt);
    return new Point(this, Bezier.sum(x, points, values), ds, dt, area.unit(), area.length());
  }

  /** A point of a patch, with its tangents, its unit normal and the length of their product. */
  record Point(PatchSample sample, Vec3 position, Vec3 ds, Vec3 dt, Vec3 normal, double area) {
    /** Adds the derivatives by the control points of a value with these by position and normal. */
    void addDerivatives(Vec3 byPosition, Vec3 byNormal, double[] row, int[] columns) {
      Vec3 byArea = byNormal.minus(normal.times(normal.dot(byNormal))).times(1 / area);
      PanelTerm.spread(dt.cross(byArea), sample.byS, row, columns);
      PanelTerm.spread(byArea.cross(ds), sample.byT, row, columns);
      PanelTerm.spread(byPosition, sample.values, row, columns);
    }
  }
}
