package org.planish.energy;

import java.util.List;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.planish.geometry.Vec3;
import org.planish.spline.Curvature;
import org.planish.spline.SurfacePoint;

/**
 * The paper's first plane for the Gauss image of some samples (its optimisation problem 1): the one
 * that best holds their main principal directions, each weighted by how clearly it is the main one.
 * The plane that best fits the normals would flatten the patch instead.
 */
public final class GaussPlane {
  private static final double LEAST_CLARITY = 1e-6;

  private GaussPlane() {}

  /** What a surface point adds to a plane: its normal, and its main direction with its weight. */
  public record Sample(Vec3 normal, Vec3 direction, double clarity) {
    public static Sample of(SurfacePoint point) {
      Curvature curvature = point.curvature();
      double clarity = 1 - Math.abs(curvature.minor() / curvature.main());
      return new Sample(
          point.normal(),
          curvature.mainDirection(),
          clarity > LEAST_CLARITY ? clarity : LEAST_CLARITY);
    }
  }

  /** The plane's unit normal, of either sign. */
  public static Vec3 normal(List<Sample> samples) {
    DMatrixRMaj form = new DMatrixRMaj(3, 3);
    Vec3 mean = Vec3.ZERO;
    for (Sample sample : samples) {
      addSquare(sample.direction(), sample.clarity(), form);
      mean = mean.plus(sample.normal().times(1.0 / samples.size()));
    }
    // Where the patch is flat the directions are all alike; this picks a great circle there.
    addSquare(mean, 1e-10, form);
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
    if (!eigen.decompose(form)) {
      return mean.perpendicular();
    }
    int least = 0;
    for (int k = 1; k < 3; k++) {
      least = eigen.getEigenvalue(k).real < eigen.getEigenvalue(least).real ? k : least;
    }
    return Vec3.at(eigen.getEigenVector(least).data, 0).unit();
  }

  private static void addSquare(Vec3 vector, double weight, DMatrixRMaj form) {
    double[] parts = {vector.x(), vector.y(), vector.z()};
    for (int k = 0; k < 9; k++) {
      form.data[k] += weight * parts[k / 3] * parts[k % 3];
    }
  }
}
