package org.planish.fit;

import java.util.stream.IntStream;
import org.planish.geometry.Vec3;
import org.planish.spline.Quadrature;
import org.planish.spline.Region;
import org.planish.spline.Samples;
import org.planish.spline.SplineBasis;
import org.planish.spline.SplineSurface;

/**
 * Finds where a fit pinches or doubles back, as it may on a deep detail like a nostril. Such a
 * place has no normal and no pattern, however close it is to the scan.
 */
final class Pinches {
  /** Parameters are roughly lengths, so a surface that moves slower than this is pinched. */
  private static final double LEAST_SPEED = 0.3;

  /** The least cosine between the normals of neighbouring samples. */
  private static final double LEAST_AGREEMENT = 0.5;

  private static final int PARTS = 5;

  private Pinches() {}

  /** The cells that hold a pinch. */
  static int[] of(SplineSurface surface, Region region) {
    SplineBasis basis = surface.basis();
    Quadrature points = region.insideAndBorder(basis, Quadrature.ends(PARTS));
    Samples samples = Samples.at(basis, points.parameters(), 1);
    return IntStream.range(0, samples.groupCount())
        .filter(group -> isPinched(surface, samples, group))
        .map(samples::cell)
        .toArray();
  }

  private static boolean isPinched(SplineSurface surface, Samples samples, int group) {
    int first = samples.start(group);
    Vec3[] normals = new Vec3[samples.start(group + 1) - first];
    for (int k = 0; k < normals.length; k++) {
      int at = samples.offset(first + k);
      Vec3 du = surface.combine(samples.cell(group), samples.values(), at + SplineBasis.DU);
      Vec3 dv = surface.combine(samples.cell(group), samples.values(), at + SplineBasis.DV);
      Vec3 area = du.cross(dv);
      if (area.length() < LEAST_SPEED * Math.sqrt(Math.max(du.dot(du), dv.dot(dv)))) {
        return true;
      }
      normals[k] = area.unit();
    }
    int row = PARTS + 1;
    for (int k = 1; normals.length == row * row && k < normals.length; k++) {
      if ((k % row > 0 && normals[k].dot(normals[k - 1]) < LEAST_AGREEMENT)
          || (k >= row && normals[k].dot(normals[k - row]) < LEAST_AGREEMENT)) {
        return true;
      }
    }
    return false;
  }
}
