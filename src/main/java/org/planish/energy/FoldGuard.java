package org.planish.energy;

import java.util.function.Predicate;
import org.planish.geometry.Vec3;
import org.planish.spline.FlatMap;
import org.planish.spline.Quadrature;
import org.planish.spline.Samples;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * Refuses steps that fold a surface or its pattern over, or collapse it, between a term's samples.
 */
public final class FoldGuard implements Predicate<double[]> {
  /** The least that an area may keep of its first size, seen along its first normal. */
  private static final double LEAST_AREA = 0.1;

  private final Net net;
  private final Samples samples;
  private final boolean ofFlat;
  private final double[] first;

  private FoldGuard(Net net, Quadrature points, boolean ofFlat) {
    this.net = net;
    this.ofFlat = ofFlat;
    samples = Samples.at(net.basis(), points.parameters(), 1);
    first = areaVectors(new double[net.unknownCount()]);
  }

  public static FoldGuard ofSurface(Net net, Quadrature points) {
    return new FoldGuard(net, points, false);
  }

  public static FoldGuard ofPattern(Net net, Quadrature points) {
    return new FoldGuard(net, points, true);
  }

  @Override
  public boolean test(double[] x) {
    double[] now = areaVectors(x);
    for (int i = 0; i < samples.count(); i++) {
      Vec3 before = Vec3.at(first, i);
      if (Vec3.at(now, i).dot(before) < LEAST_AREA * before.dot(before)) {
        return false;
      }
    }
    return true;
  }

  private double[] areaVectors(double[] x) {
    SplineSurface surface = net.surface(x);
    FlatMap flat = net.flat(x);
    double[] values = samples.values();
    double[] vectors = new double[3 * samples.count()];
    for (int group = 0; group < samples.groupCount(); group++) {
      int cell = samples.cell(group);
      for (int i = samples.start(group); i < samples.start(group + 1); i++) {
        int du = samples.offset(i) + SplineBasis.DU;
        int dv = samples.offset(i) + SplineBasis.DV;
        if (ofFlat) {
          vectors[3 * i] = flat.combine(cell, values, du).cross(flat.combine(cell, values, dv));
        } else {
          surface
              .combine(cell, values, du)
              .cross(surface.combine(cell, values, dv))
              .store(vectors, i);
        }
      }
    }
    return vectors;
  }
}
