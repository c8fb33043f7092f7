package org.planish.develop;

import java.util.function.Predicate;
import org.planish.energy.Net;
import org.planish.geometry.Vec3;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.Samples;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * Refuses steps that fold a surface over or collapse it, which the Gauss image would not notice.
 */
final class FoldGuard implements Predicate<double[]> {
  /** The least that an area may keep of its first size, seen along its first normal. */
  private static final double LEAST_AREA = 0.1;

  private final Net net;
  private final Samples samples;
  private final Vec3[] first;

  FoldGuard(Net net, Region region) {
    this.net = net;
    Quadrature points = region.insideAndBorder(net.basis(), Quadrature.twoPoints());
    samples = Samples.at(net.basis(), points.parameters(), 1);
    first = areaVectors(new double[net.unknownCount()]);
  }

  @Override
  public boolean test(double[] x) {
    Vec3[] now = areaVectors(x);
    for (int i = 0; i < now.length; i++) {
      if (now[i].dot(first[i]) < LEAST_AREA * first[i].dot(first[i])) {
        return false;
      }
    }
    return true;
  }

  private Vec3[] areaVectors(double[] x) {
    SplineSurface surface = net.surface(x);
    Vec3[] vectors = new Vec3[samples.count()];
    for (int group = 0; group < samples.groupCount(); group++) {
      int cell = samples.cell(group);
      for (int i = samples.start(group); i < samples.start(group + 1); i++) {
        int at = samples.offset(i);
        vectors[i] =
            surface
                .combine(cell, samples.values(), at + SplineBasis.DU)
                .cross(surface.combine(cell, samples.values(), at + SplineBasis.DV));
      }
    }
    return vectors;
  }
}
