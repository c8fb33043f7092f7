package org.planish.seam.plan;

import java.util.List;
import java.util.Optional;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.planish.geometry.Mesh;
import org.planish.geometry.SpaceCurve;
import org.planish.geometry.Vec3;

/**
 * The straight lines on a cone or cylinder, round or not. All its tangent planes pass through one
 * apex, which for a cylinder lies at infinity.
 *
 * @param apex with the weight, the apex in homogeneous coordinates about the centre
 * @param misfit the root mean square angle by which the rulings leave the surface
 */
record ConeRulings(Vec3 centre, Vec3 apex, double weight, double misfit) {
  private static final double MOST_MISFIT = Math.toRadians(2.5);

  /** The rulings, if the surface has them. */
  static Optional<ConeRulings> of(Mesh mesh) {
    return Optional.of(fit(mesh)).filter(rulings -> rulings.misfit() < MOST_MISFIT);
  }

  /** The ruling from a point to where it passes nearest to some curves, if that is within reach. */
  Optional<SpaceCurve> from(Vec3 start, List<SpaceCurve> goals, double reach) {
    Vec3 direction = directionAt(start);
    Optional<SpaceCurve> ruling = Optional.empty();
    double least = reach;
    for (SpaceCurve goal : goals) {
      for (int k = 1; k < goal.points().size(); k++) {
        Vec3 from = goal.points().get(k - 1).minus(start);
        Vec3 to = goal.points().get(k).minus(start);
        double share =
            SpaceCurve.shareOnSegment(Vec3.ZERO, from.cross(direction), to.cross(direction));
        Vec3 step = from.times(1 - share).plus(to.times(share));
        if (step.cross(direction).length() < least) {
          least = step.cross(direction).length();
          ruling = Optional.of(SpaceCurve.through(List.of(start, start.plus(step))));
        }
      }
    }
    return ruling;
  }

  private Vec3 directionAt(Vec3 point) {
    return apex.minus(point.minus(centre).times(weight)).unit();
  }

  private static ConeRulings fit(Mesh mesh) {
    Vec3 centre = mesh.bounds().centre();
    double size = mesh.bounds().diagonal();
    DMatrixRMaj moments = new DMatrixRMaj(4, 4);
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 normal = mesh.areaVector(triangle).unit();
      double offset = normal.dot(mesh.corner(triangle, 0).minus(centre)) / size;
      double[] plane = {normal.x(), normal.y(), normal.z(), -offset};
      double area = mesh.area(triangle);
      for (int k = 0; k < 16; k++) {
        moments.data[k] += area * plane[k / 4] * plane[k % 4];
      }
    }
    SingularValueDecomposition_F64<DMatrixRMaj> svd =
        DecompositionFactory_DDRM.svd(4, 4, false, true, false);
    svd.decompose(moments);
    double[] least = SingularOps_DDRM.nullVector(svd, true, null).data;
    ConeRulings ruling = new ConeRulings(centre, Vec3.at(least, 0), least[3] / size, 0);
    double squares = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 direction = ruling.directionAt(mesh.corner(triangle, 0));
      double sine = mesh.areaVector(triangle).unit().dot(direction);
      squares += mesh.area(triangle) * sine * sine;
    }
    return new ConeRulings(
        centre, ruling.apex(), ruling.weight(), Math.sqrt(squares / mesh.area()));
  }
}
