package org.planish.scan.cloud;

import org.planish.geometry.Mesh;
import org.planish.geometry.Vec3;
import org.planish.scan.repair.Loop;
import org.planish.scan.repair.WorkingMesh;

/** Thinning leaves the outermost sites inside the cloud's edge. This moves them back out to it. */
final class CloudBorder {
  private CloudBorder() {}

  static void pushOut(WorkingMesh working, double[] cloud, double apart, Sampling sampling) {
    Mesh mesh = working.mesh();
    double[] normals = mesh.vertexNormals();
    double[] outward = new double[normals.length];
    for (Loop loop : Loop.all(working.topology())) {
      for (int i = 0; i < loop.size(); i++) {
        Vec3 along =
            loop.point(i + 1)
                .minus(loop.point(i))
                .unit()
                .plus(loop.point(i).minus(loop.point(i - 1)).unit());
        along.cross(Vec3.at(normals, loop.vertex(i))).unit().store(outward, loop.vertex(i));
      }
    }
    int[] owners = Sites.owners(mesh.points(), cloud);
    double[] farthest = new double[mesh.vertexCount()];
    int[] counts = new int[farthest.length];
    for (int point = 0; point < owners.length; point++) {
      int vertex = owners[point];
      double out = Vec3.at(cloud, point).minus(mesh.vertex(vertex)).dot(Vec3.at(outward, vertex));
      farthest[vertex] = Math.max(farthest[vertex], out);
      counts[vertex]++;
    }
    for (int vertex = 0; vertex < farthest.length; vertex++) {
      // The farthest of many noisy points lies beyond the edge.
      double excess = sampling.noise() * Math.min(1.5, 0.3 * Math.log(Math.max(1, counts[vertex])));
      double push = Math.max(0, Math.min(apart, farthest[vertex] - excess)) + sampling.shortfall();
      mesh.vertex(vertex).plus(Vec3.at(outward, vertex).times(push)).store(mesh.points(), vertex);
    }
  }
}
