package org.planish.cut;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.SingularOps_DDRM;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.SingularValueDecomposition_F64;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/**
 * The straight lines on a cone or cylinder, round or not. All its tangent planes pass through one
 * apex, which for a cylinder lies at infinity.
 *
 * @param apex with the weight, the apex in homogeneous coordinates about the centre
 * @param misfit the root mean square angle by which the rulings leave the surface
 */
record Ruling(Vec3 centre, Vec3 apex, double weight, double misfit) {
  private static final double MOST_MISFIT = Math.toRadians(2.5);

  /** The rulings, if the surface has them. Noise spoils a fine mesh, and facets a coarse one. */
  static Optional<Ruling> of(Mesh fine, Mesh coarse) {
    return Stream.of(fit(fine), fit(coarse))
        .min(Comparator.comparingDouble(Ruling::misfit))
        .filter(ruling -> ruling.misfit() < MOST_MISFIT);
  }

  /** The ruling from a point of one rim to the other rim, if it stays on the surface. */
  Optional<Course> course(Vec3 start, List<Vec3> otherRim, MeshLocator surface, double reach) {
    Vec3 direction = directionAt(start);
    Vec3 end = start;
    double least = reach;
    for (int k = 0; k < otherRim.size(); k++) {
      Vec3 from = otherRim.get(k);
      Vec3 to = otherRim.get((k + 1) % otherRim.size());
      Vec3 fromAside = from.minus(start).cross(direction);
      Vec3 toAside = to.minus(start).cross(direction);
      Vec3 foot = Polyline.closestOnSegment(Vec3.ZERO, fromAside, toAside);
      if (foot.length() < least) {
        least = foot.length();
        double share = foot.distance(fromAside) / Math.max(toAside.distance(fromAside), 1e-300);
        end = from.plus(to.minus(from).times(share));
      }
    }
    List<Vec3> line = List.of(start, end);
    boolean onSurface =
        least < reach
            && Polyline.divided(line, reach).stream()
                .allMatch(point -> surface.closest(point).distance() < reach);
    return onSurface
        ? Optional.of(new Course(line, Course.End.EDGE, Course.End.EDGE, false))
        : Optional.empty();
  }

  private Vec3 directionAt(Vec3 point) {
    return apex.minus(point.minus(centre).times(weight)).unit();
  }

  private static Ruling fit(Mesh mesh) {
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
    Ruling ruling = new Ruling(centre, Vec3.at(least, 0), least[3] / size, 0);
    double squares = 0;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      Vec3 direction = ruling.directionAt(mesh.corner(triangle, 0));
      double sine = mesh.areaVector(triangle).unit().dot(direction);
      squares += mesh.area(triangle) * sine * sine;
    }
    return new Ruling(centre, ruling.apex(), ruling.weight(), Math.sqrt(squares / mesh.area()));
  }
}
