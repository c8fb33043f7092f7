package org.planish.scan.cloud;

import java.util.function.Function;
import org.planish.geometry.KdTree;
import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Parts;
import org.planish.scan.repair.WorkingMesh;

/** Chooses the face side of a mesh that was made from points, part by part. */
public final class FaceSide {
  private static final int MOST_VOTES = 20_000;

  private FaceSide() {}

  /** The side that the normals point to; they are x, y, z for each of the points. */
  public static void byNormals(WorkingMesh working, double[] points, double[] normals) {
    KdTree tree = KdTree.of(points);
    face(working, at -> Vec3.at(normals, tree.nearest(at)));
  }

  public static void towards(WorkingMesh working, Vec3 direction) {
    face(working, at -> direction);
  }

  /** The side that bulges; for a flat sheet, the upper side. */
  public static void convex(WorkingMesh working) {
    Mesh mesh = working.mesh();
    Vec3 sum = Vec3.ZERO;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle++) {
      sum = sum.plus(mesh.corner(triangle, 0).times(mesh.area(triangle)));
    }
    Vec3 centre = sum.times(1 / mesh.area());
    Vec3 up = new Vec3(0.01, 0.1, 1).times(0.002 * mesh.bounds().diagonal());
    face(working, at -> at.minus(centre).plus(up));
  }

  private static void face(WorkingMesh working, Function<Vec3, Vec3> outwardAt) {
    Mesh mesh = working.mesh();
    Parts parts = working.parts();
    double[] votes = new double[parts.byArea().size()];
    int stride = 1 + mesh.triangleCount() / MOST_VOTES;
    for (int triangle = 0; triangle < mesh.triangleCount(); triangle += stride) {
      double vote = mesh.areaVector(triangle).dot(outwardAt.apply(mesh.corner(triangle, 0)));
      votes[parts.of(triangle).id()] += Double.isFinite(vote) ? vote : 0;
    }
    working.turnOver(triangle -> votes[parts.of(triangle).id()] < 0);
  }
}
