package org.planish.develop;

import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;
import org.planish.spline.SplineSurface;
import org.planish.spline.SurfacePoint;
import org.planish.support.Parallel;

/**
 * The paper's first plane for a patch's Gauss image (its optimisation problem 1): the one that best
 * holds the patch's main principal directions, each weighted by how clearly it is the main one. The
 * plane that best fits the normals would flatten the patch instead.
 */
final class PlaneStart {
  private PlaneStart() {}

  /**
   * Writes each patch's unit normal v and offset d, of the plane v . n + d = 0, from an index on.
   */
  static void write(SplineSurface surface, Patches patches, double[] planes, int from) {
    double[] uv = patches.parameters();
    Vec3[] normals = new Vec3[uv.length / 2];
    Vec3[] directions = new Vec3[normals.length];
    Parallel.forRanges(
        normals.length,
        1024,
        (first, end) -> {
          for (int i = first; i < end; i++) {
            SurfacePoint point = surface.at(uv[2 * i], uv[2 * i + 1]);
            Curvature curvature = point.curvature();
            double clarity = 1 - Math.abs(curvature.minor() / curvature.main());
            normals[i] = point.normal();
            directions[i] =
                curvature.mainDirection().times(Math.sqrt(clarity > 1e-6 ? clarity : 1e-6));
          }
        });
    for (int patch = 0; patch < patches.count(); patch++) {
      int[] members = patches.members().get(patch);
      DMatrixRMaj form = new DMatrixRMaj(3, 3);
      Vec3 mean = Vec3.ZERO;
      for (int sample : members) {
        addSquare(directions[sample], form);
        mean = mean.plus(normals[sample].times(1.0 / members.length));
      }
      // Where the patch is flat the directions are all alike; this picks a great circle there.
      addSquare(mean.times(1e-5), form);
      Vec3 axis = leastDirection(form);
      planes[from + 4 * patch] = axis.x();
      planes[from + 4 * patch + 1] = axis.y();
      planes[from + 4 * patch + 2] = axis.z();
      planes[from + 4 * patch + 3] = -axis.dot(mean);
    }
  }

  private static void addSquare(Vec3 vector, DMatrixRMaj form) {
    double[] parts = {vector.x(), vector.y(), vector.z()};
    for (int k = 0; k < 9; k++) {
      form.data[k] += parts[k / 3] * parts[k % 3];
    }
  }

  private static Vec3 leastDirection(DMatrixRMaj form) {
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
    if (!eigen.decompose(form)) {
      return new Vec3(1, 0, 0);
    }
    int least = 0;
    for (int k = 1; k < 3; k++) {
      least = eigen.getEigenvalue(k).real < eigen.getEigenvalue(least).real ? k : least;
    }
    return Vec3.at(eigen.getEigenVector(least).data, 0).unit();
  }
}
