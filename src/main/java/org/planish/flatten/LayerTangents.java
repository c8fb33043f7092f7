package org.planish.flatten;

import org.planish.energy.NetWindow;
import org.planish.geometry.Vec3;

/**
 * The tangents of the layer that lies an offset along a surface's normal n, at one sample. They are
 * Su + offset nu and Sv + offset nv, and so change with the surface's curvature too.
 */
final class LayerTangents {
  private final Vec3 su;
  private final Vec3 sv;
  private final Vec3 suu;
  private final Vec3 suv;
  private final Vec3 svv;
  private final Vec3 normal;
  private final double offset;

  /** The length of N = Su x Sv, and N's derivatives by u and by v. */
  private final double area;

  private final Vec3[] areaSlopes;

  /** Takes the sample of a loaded window, with basis values up to the second order. */
  LayerTangents(NetWindow window, double[] values, int at, double offset) {
    this.offset = offset;
    double[] slopes = new double[15];
    for (int kind = 0; kind < 5; kind++) {
      window.combine(0, values, at + 16 * (kind + 1), slopes, 3 * kind);
    }
    su = Vec3.at(slopes, 0);
    sv = Vec3.at(slopes, 1);
    suu = Vec3.at(slopes, 2);
    suv = Vec3.at(slopes, 3);
    svv = Vec3.at(slopes, 4);
    area = su.cross(sv).length();
    normal = su.cross(sv).times(1 / area);
    areaSlopes = new Vec3[] {suu.cross(sv).plus(su.cross(suv)), suv.cross(sv).plus(su.cross(svv))};
  }

  /** Writes the two tangents as the first six numbers. */
  void store(double[] frame) {
    su.plus(tangential(areaSlopes[0]).times(offset / area)).store(frame, 0);
    sv.plus(tangential(areaSlopes[1]).times(offset / area)).store(frame, 1);
  }

  /** Adds to a row what the offset adds to the derivative of six factors dot the two tangents. */
  void derive(double[] row, NetWindow window, double[] values, int at, double[] factors) {
    Vec3[] bySlope = new Vec3[2];
    Vec3 byArea = Vec3.ZERO;
    for (int way = 0; way < 2; way++) {
      Vec3 factor = Vec3.at(factors, way).times(offset / area);
      Vec3 slope = areaSlopes[way];
      bySlope[way] = tangential(factor);
      byArea =
          byArea.minus(
              normal
                  .times(bySlope[way].dot(slope))
                  .plus(bySlope[way].times(normal.dot(slope)))
                  .plus(tangential(slope).times(normal.dot(factor)))
                  .times(1 / area));
    }
    Vec3[] byKind = {
      sv.cross(byArea).plus(suv.cross(bySlope[0])).plus(svv.cross(bySlope[1])),
      byArea.cross(su).plus(bySlope[0].cross(suu)).plus(bySlope[1].cross(suv)),
      sv.cross(bySlope[0]),
      bySlope[0].cross(su).plus(sv.cross(bySlope[1])),
      bySlope[1].cross(su)
    };
    for (int k = 0; k < 16; k++) {
      double x = 0;
      double y = 0;
      double z = 0;
      for (int kind = 0; kind < 5; kind++) {
        double value = values[at + 16 * (kind + 1) + k];
        x += value * byKind[kind].x();
        y += value * byKind[kind].y();
        z += value * byKind[kind].z();
      }
      window.derive(row, k, x, y, z);
    }
  }

  private Vec3 tangential(Vec3 vector) {
    return vector.minus(normal.times(normal.dot(vector)));
  }
}
