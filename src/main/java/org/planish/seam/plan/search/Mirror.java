package org.planish.seam.plan.search;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.ejml.data.DMatrixRMaj;
import org.ejml.dense.row.factory.DecompositionFactory_DDRM;
import org.ejml.interfaces.decomposition.EigenDecomposition_F64;
import org.planish.geometry.Mesh;
import org.planish.geometry.MeshLocator;
import org.planish.geometry.Vec3;

/** A plane of symmetry: the points whose product with the unit normal is the offset. */
public record Mirror(Vec3 normal, double offset) {
  private static final int SAMPLES = 240;
  private static final int TURNS = 18;

  /** The plane in which a mesh, with its borders, is symmetric within a distance, if it has one. */
  static Optional<Mirror> of(PlanSurface surface, double within) {
    List<Vec3> axes = surface.axes();
    List<Vec3> normals = new ArrayList<>(List.of(axes.get(1), axes.get(0), axes.get(2)));
    // Where two moments are equal, as for a square, the axes say nothing of the plane.
    List<Vec3> turned = new ArrayList<>();
    for (int k = 0; k < 2 * TURNS; k++) {
      double angle = Math.PI * k / TURNS;
      turned.add(
          axes.get(1).times(Math.cos(angle)).plus(axes.get(k / TURNS * 2).times(Math.sin(angle))));
    }
    normals.add(
        Collections.min(
            turned, Comparator.comparingDouble(n -> through(surface, n).misfit(surface))));
    return normals.stream()
        .map(normal -> through(surface, normal))
        .filter(mirror -> mirror.misfit(surface) < within + surface.step())
        .map(mirror -> mirror.settled(surface, true))
        .filter(mirror -> mirror.misfit(surface) < within / 3)
        .findFirst();
  }

  /** The best plane with a given normal. */
  static Mirror across(PlanSurface surface, Vec3 normal) {
    return through(surface, normal).settled(surface, false);
  }

  /** The axes of a mesh's second moments about a point, the longest first. */
  static List<Vec3> axes(Mesh mesh, Vec3 centre) {
    DMatrixRMaj moments = new DMatrixRMaj(3, 3);
    for (int corner = 0; corner < mesh.triangles().length; corner++) {
      Vec3 arm = mesh.vertex(mesh.triangles()[corner]).minus(centre);
      double[] xyz = {arm.x(), arm.y(), arm.z()};
      for (int k = 0; k < 9; k++) {
        moments.data[k] += mesh.area(corner / 3) * (xyz[k / 3] * xyz[k % 3]);
      }
    }
    EigenDecomposition_F64<DMatrixRMaj> eigen = DecompositionFactory_DDRM.eig(3, true, true);
    eigen.decompose(moments);
    return Stream.of(0, 1, 2)
        .sorted(Comparator.comparingDouble(k -> -eigen.getEigenvalue(k).real))
        .map(k -> Vec3.at(eigen.getEigenVector(k).data, 0).unit())
        .toList();
  }

  double side(Vec3 point) {
    return normal.dot(point) - offset;
  }

  /** A point's image. */
  public Vec3 image(Vec3 point) {
    return point.minus(normal.times(2 * side(point)));
  }

  Vec3 turned(Vec3 direction) {
    return direction.minus(normal.times(2 * normal.dot(direction)));
  }

  private static Mirror through(PlanSurface surface, Vec3 normal) {
    return new Mirror(normal, normal.dot(surface.centre()));
  }

  /** A compass search for the least misfit. */
  private Mirror settled(PlanSurface surface, boolean turns) {
    Mirror best = this;
    double least = misfit(surface);
    Vec3 tilt = normal.perpendicular();
    for (double step = 0.03; step > 1e-3; step /= 1.5) {
      for (int move = 0; move < (turns ? 6 : 2); move++) {
        double by = move % 2 == 0 ? step : -step;
        Vec3 tilted =
            best.normal
                .plus((move < 4 ? tilt : normal.cross(tilt)).times(move < 2 ? 0 : by))
                .unit();
        double side = best.side(surface.centre()) + (move < 2 ? by * surface.size() / 3 : 0);
        Mirror trial = new Mirror(tilted, tilted.dot(surface.centre()) - side);
        double misfit = trial.misfit(surface);
        best = misfit < least ? trial : best;
        least = Math.min(least, misfit);
      }
    }
    return best;
  }

  /** The mean distance of the image. A flat sheet is not its own image, face down. */
  private double misfit(PlanSurface surface) {
    int count = surface.mesh().vertexCount();
    double sum = 0;
    for (int k = 0; k < SAMPLES; k++) {
      int vertex = k * count / SAMPLES;
      Vec3 image = image(surface.mesh().vertex(vertex));
      MeshLocator.Hit hit = surface.closest(image);
      double distance =
          Math.max(
              hit.distance(),
              surface.onBorder(vertex) ? surface.toBorder(image) - surface.step() : 0);
      boolean faces =
          turned(surface.normal(vertex)).dot(surface.normal(hit.triangle(), hit.point())) > -0.5;
      sum += faces || surface.onBorder(vertex) ? distance : distance + surface.step();
    }
    return sum / SAMPLES;
  }
}
