package org.planish.seam.plan.search;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.planish.geometry.Vec3;

/** A surface's centroid, and the axes of its second moments, the longest first. */
record PrincipalAxes(Vec3 centre, List<Vec3> axes) {
  static PrincipalAxes of(PlanSurface surface) {
    Vec3 centre = Vec3.ZERO;
    for (int vertex = 0; vertex < surface.vertexCount(); vertex++) {
      double share = surface.area(vertex) / (surface.size() * surface.size());
      centre = centre.plus(surface.mesh().vertex(vertex).times(share));
    }
    DMatrixRMaj moments = new DMatrixRMaj(3, 3);
    for (int vertex = 0; vertex < surface.vertexCount(); vertex++) {
      Vec3 arm = surface.mesh().vertex(vertex).minus(centre);
      double[] xyz = {arm.x(), arm.y(), arm.z()};
      for (int k = 0; k < 9; k++) {
        moments.data[k] += surface.area(vertex) * (xyz[k / 3] * xyz[k % 3]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
    eigen.decompose(moments);
    return new PrincipalAxes(
        centre,
        Stream.of(0, 1, 2)
            .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
            .map(k -> Vec3.at(eigen.getEigenVector(k).data, 0).unit())
            .toList());
  }
}
